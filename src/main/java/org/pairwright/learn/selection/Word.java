package org.pairwright.learn.selection;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.pair.edit.SelectionRule.Shape;

/**
 * A source word with its translations, as a rule can name them. Lemmas are in lower case, which fits any case.
 *
 * @param lemma empty if no rule can name it
 * @param tags joined by dots; empty for a word that no rule matches, such as an unknown one
 * @param choices the different lemmas among its translations, in the dictionary's order
 * @param isAmbiguous whether it has several choices, and a rule can make each of them
 */
record Word(
        String form,
        String lemma,
        String tags,
        Headword headword,
        List<String> translations,
        List<String> choices,
        boolean isAmbiguous) {
    private static final Pattern LEMMA_AND_TAGS = Pattern.compile("(?:\\\\.|[^<\\\\])++((?:<[^<>.*+?\\\\\\s]+>)++)");
    /** Apertium cannot select a lemma with a reserved character, nor match one beyond U+FFFF; and * is any lemma. */
    private static final Pattern NAMEABLE =
            Pattern.compile("(?!\\*$)[^\\[\\]\\\\/@<>^${}\\p{Cc}\\x{FFFE}-\\x{10FFFF}]+");

    private static final Set<String> OPEN_CLASSES = Set.of("n", "adj", "vblex", "v");

    /**
     * What a rule acts on.
     *
     * @param tags the category as a pattern: {@code n.*}, or {@code adj} for a word with no further tag
     */
    record Headword(String lemma, String tags) implements Comparable<Headword> {
        String category() {
            return tags.endsWith(".*") ? tags.substring(0, tags.length() - 2) : tags;
        }

        Shape shape() {
            return new Shape(lemma, tags);
        }

        /** Whether it is a noun, verb or adjective. */
        boolean isOpenClass() {
            return OPEN_CLASSES.contains(category());
        }

        @Override
        public int compareTo(Headword other) {
            return lemma.equals(other.lemma) ? tags.compareTo(other.tags) : lemma.compareTo(other.lemma);
        }
    }

    static Word parse(String form) {
        List<String> fields = LexicalUnit.fields(form);
        String tags = tagsOf(fields.get(0));
        String lemma = isNameable(fields.get(0)) ? lemmaOf(fields.get(0)) : "";
        List<String> translations = List.copyOf(fields.subList(1, fields.size()));
        List<String> choices =
                translations.stream().map(Word::lemmaOf).distinct().toList();
        boolean isAmbiguous =
                choices.size() > 1 && !lemma.isEmpty() && translations.stream().allMatch(Word::isNameable);
        int dot = tags.indexOf('.');
        Headword headword = new Headword(lemma, dot < 0 ? tags : tags.substring(0, dot) + ".*");
        return new Word(form, lemma, tags, headword, translations, choices, isAmbiguous);
    }

    /** The lemma of the translation that transfer will use. */
    String firstChoice() {
        return choices.isEmpty() ? "" : choices.get(0);
    }

    /** Whether rules can name it, and the bilingual dictionary has it. */
    boolean isTranslated() {
        return !lemma.isEmpty() && !choices.isEmpty() && !choices.get(0).startsWith("@");
    }

    /** Whether rules have dropped any of its translations, in making the other word of it. */
    boolean isDecidedAs(Word selected) {
        return selected.translations.size() < translations.size();
    }

    /** Its form with only the first translation that has this lemma. */
    String with(int choice) {
        String translation = translations.stream()
                .filter(each -> lemmaOf(each).equals(choices.get(choice)))
                .findFirst()
                .orElseThrow();
        return LexicalUnit.fields(form).get(0) + "/" + translation;
    }

    /** What stands before the tags, folded a letter at a time as selection folds it. */
    static String lemmaOf(String lexicalForm) {
        int tags = lexicalForm.indexOf('<');
        char[] letters = (tags < 0 ? lexicalForm : lexicalForm.substring(0, tags)).toCharArray();
        for (int i = 0; i < letters.length; i++) {
            if (LetterCase.isCapital(letters[i])) {
                letters[i] = Character.toLowerCase(letters[i]);
            }
        }
        return new String(letters);
    }

    static boolean isNameable(String lexicalForm) {
        return LEMMA_AND_TAGS.matcher(lexicalForm).matches()
                && NAMEABLE.matcher(lemmaOf(lexicalForm)).matches();
    }

    private static String tagsOf(String lexicalForm) {
        Matcher parts = LEMMA_AND_TAGS.matcher(lexicalForm);
        return parts.matches()
                ? parts.group(1).substring(1, parts.group(1).length() - 1).replace("><", ".")
                : "";
    }
}
