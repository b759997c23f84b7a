package org.pairwright.engine.dictionary;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.source.InputException;

/** Works out what a set of {@code lt-proc}'s flags means. Their order counts only when a number is given twice. */
record LookupFlags(Arguments arguments) {
    /** Reads the files that {@code -i} and {@code -r} name, and refuses flags that do not go together. */
    LookupOptions options(ApertiumRelease release) {
        checkOneJob();
        LookupOptions plain = LookupOptions.of(mode());
        return new LookupOptions(
                plain.mode(),
                style(),
                has("c"),
                has("w"),
                new LookupOptions.Weights(has("W"), count('N', Integer.MAX_VALUE), count('L', Integer.MAX_VALUE)),
                CharacterOptions.read(files('i'), files('r'), !has("I")),
                count('M', plain.mostCompoundJoints()),
                has("z"),
                release);
    }

    private void checkOneJob() {
        int jobs = 0;
        for (String letters : List.of("a", "boOg", "e", "p", "xt")) {
            jobs += has(letters) ? 1 : 0;
        }
        if (jobs > 1) {
            throw new InputException(
                    "The options of lt-proc ask for more than one kind of look-up.",
                    "Keep one of -a, -b, -e, -g, -p and -t; only -b and -g go together.");
        }
    }

    LookupMode mode() {
        if (has("O")) {
            return LookupMode.BILINGUAL_KEEPING_SURFACE;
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
        if (has("d")) {
            return GenerationStyle.DEBUG;
        }
        return has("g") && has("boO") ? GenerationStyle.WHOLE_MATCH : GenerationStyle.MARKED;
    }

    private boolean has(String anyOfLetters) {
        return arguments.hasAnyOf(anyOfLetters);
    }

    private List<Path> files(char letter) {
        return arguments.values(letter).stream().map(Path::of).toList();
    }

    private int count(char letter, int otherwise) {
        String digits = arguments.value(letter).strip();
        int count =
                !arguments.has(letter) ? otherwise : digits.matches("\\+?[0-9]{1,9}") ? Integer.parseInt(digits) : 0;
        if (count < 1) {
            throw new InputException(
                    "The lt-proc option -" + letter + " has no valid count.", "Give it a whole number from 1.");
        }
        return count;
    }
}
