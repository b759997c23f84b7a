package org.pairwright.engine.dictionary;

import static java.util.Map.entry;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.pairwright.source.InputException;

/** Works out what a set of {@code lt-proc}'s flags means. Their order counts only when a number is given twice. */
record LookupFlags(List<LookupOptions.Flag> flags) {
    static final Map<String, Character> LETTER_OF_NAME = Map.ofEntries(
            entry("analysis", 'a'),
            entry("bilingual", 'b'),
            entry("case-sensitive", 'c'),
            entry("debugged-gen", 'd'),
            entry("decompose-nouns", 'e'),
            entry("generation", 'g'),
            entry("ignored-chars", 'i'),
            entry("restore-chars", 'r'),
            entry("tagged-gen", 'l'),
            entry("tagged-nm-gen", 'm'),
            entry("non-marked-gen", 'n'),
            entry("surf-bilingual", 'o'),
            entry("post-generation", 'p'),
            entry("inter-generation", 'x'),
            entry("transliteration", 't'),
            entry("null-flush", 'z'),
            entry("dictionary-case", 'w'),
            entry("careful-case", 'C'),
            entry("no-default-ignore", 'I'),
            entry("show-weights", 'W'),
            entry("analyses", 'N'),
            entry("weight-classes", 'L'),
            entry("compound-max-elements", 'M'));

    LookupOptions options() {
        for (LookupOptions.Flag flag : flags) {
            if (!LETTER_OF_NAME.containsValue(flag.letter())) {
                throw new InputException(
                        "The lt-proc option -" + flag.letter() + " is not supported.", "Remove it from the mode.");
            }
        }
        LookupOptions plain = LookupOptions.of(mode());
        return new LookupOptions(
                plain.mode(),
                style(),
                has("c"),
                has("w"),
                new LookupOptions.Weights(has("W"), count('N', Integer.MAX_VALUE), count('L', Integer.MAX_VALUE)),
                Spelling.read(files('i'), files('r'), !has("I")),
                count('M', plain.mostCompoundJoints()),
                has("z"));
    }

    private LookupMode mode() {
        int jobs = 0;
        for (String letters : List.of("a", "bog", "e", "p", "xt")) {
            jobs += has(letters) ? 1 : 0;
        }
        if (jobs > 1) {
            throw new InputException(
                    "The options of lt-proc ask for more than one kind of look-up.",
                    "Keep one of -a, -b, -e, -g, -p and -t; only -b and -g go together.");
        }
        if (has("bo")) {
            return has("o") ? LookupMode.BILINGUAL_AFTER_SURFACE : LookupMode.BILINGUAL;
        }
        if (has("pxt")) {
            return has("p") ? LookupMode.POST_GENERATION : LookupMode.TRANSLITERATION;
        }
        if (has("e")) {
            return LookupMode.COMPOUND_ANALYSIS;
        }
        return has("gdlmnC") && !has("a") ? LookupMode.GENERATION : LookupMode.ANALYSIS;
    }

    private GenerationStyle style() {
        if (has("C")) {
            return GenerationStyle.CAREFUL_CASE;
        }
        if (has("n")) {
            return GenerationStyle.UNMARKED;
        }
        if (has("lm")) {
            return has("m") ? GenerationStyle.TAGGED_UNMARKED : GenerationStyle.TAGGED;
        }
        return has("d") ? GenerationStyle.DEBUG : GenerationStyle.MARKED;
    }

    private boolean has(String anyOfLetters) {
        for (LookupOptions.Flag flag : flags) {
            if (anyOfLetters.indexOf(flag.letter()) >= 0) {
                return true;
            }
        }
        return false;
    }

    private List<Path> files(char letter) {
        List<Path> files = new ArrayList<>();
        for (LookupOptions.Flag flag : flags) {
            if (flag.letter() == letter) {
                files.add(Path.of(flag.value()));
            }
        }
        return files;
    }

    private int count(char letter, int otherwise) {
        int count = otherwise;
        for (LookupOptions.Flag flag : flags) {
            if (flag.letter() == letter) {
                String digits = flag.value().strip();
                count = digits.matches("\\+?[0-9]{1,9}") ? Integer.parseInt(digits) : 0;
            }
        }
        if (count < 1) {
            throw new InputException(
                    "The lt-proc option -" + letter + " has no valid count.", "Give it a whole number from 1.");
        }
        return count;
    }
}
