package org.pairwright.engine.anaphora;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.whynot.Mismatch;
import org.pairwright.source.XmlElement;

/**
 * A {@code <cat-item>} or a {@code <parameter-item>}. The order of tags does not matter.
 *
 * @param lemma in the form that {@link #caseless} gives; empty for any
 */
record WordCondition(List<String> required, List<String> excluded, String lemma) {
    static WordCondition of(XmlElement item) {
        List<String> required = new ArrayList<>(tags(item.attribute("has-tags", "")));
        required.removeIf("*"::equals);
        return new WordCondition(
                required, tags(item.attribute("exclude-tags", "")), caseless(item.attribute("lemma", "")));
    }

    static boolean anyFits(List<WordCondition> tests, List<String> tags, String caselessLemma) {
        for (WordCondition test : tests) {
            if (tags.containsAll(test.required)
                    && Collections.disjoint(tags, test.excluded)
                    && (test.lemma.isEmpty() || test.lemma.equals(caselessLemma))) {
                return true;
            }
        }
        return false;
    }

    /** Equal for texts that Unicode's case folding makes equal, which leaves the dotless i alone. */
    static String caseless(String text) {
        return LetterCase.upper(LetterCase.lower(text.replace('ı', '\0')));
    }

    /** Says how a word fails the nearest of the tests, none of which it fits. */
    static Mismatch mismatch(int word, List<WordCondition> tests, List<String> tags, String caselessLemma) {
        return tests.stream()
                .map(test -> test.mismatch(word, tags, caselessLemma))
                .max(Comparator.comparingInt(Mismatch::closeness))
                .orElse(new Mismatch(word, 0, "no word does, since it has no items"));
    }

    private Mismatch mismatch(int word, List<String> tags, String caselessLemma) {
        int closeness = (int) required.stream().filter(tags::contains).count();
        Optional<String> lacking = required.stream()
                .filter(tag -> !tags.contains(tag))
                .findFirst()
                .map(tag ->
                        tag.isEmpty() ? "has-tags has a needless space, which no word fits" : "it lacks <" + tag + ">");
        String reason = lacking.or(() -> excluded.stream()
                        .filter(tags::contains)
                        .findFirst()
                        .map(tag -> "it has <" + tag + ">, which is excluded"))
                .orElse("its lemma is not \"" + LetterCase.lower(lemma).replace('\0', 'ı') + "\"");
        return new Mismatch(word, closeness + (lemma.equals(caselessLemma) ? 2 : 0), reason);
    }

    /** Each space ends a tag, so two in a row give an empty one. */
    private static List<String> tags(String written) {
        List<String> tags = Escapes.split(written, ' ');
        return tags.get(tags.size() - 1).isEmpty() ? tags.subList(0, tags.size() - 1) : tags;
    }
}
