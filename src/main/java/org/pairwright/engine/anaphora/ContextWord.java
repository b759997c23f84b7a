package org.pairwright.engine.anaphora;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;

/** A word after bilingual look-up, with all that the rules can ask of it answered once. */
final class ContextWord {
    /** An anaphor has this tag too while its own antecedent is sought. */
    private static final String ANAPHOR_TAG = "anaphor";

    /** The word as it is written when it gets no antecedent. */
    final String withoutAntecedent;
    /** Its first translation. A word with none takes no part. */
    final String translation;

    final List<String> tags;
    final String caselessLemma;
    final boolean endsSentence;
    /** The place of the first parameter that it is an anaphor of, or -1. */
    final int parameter;

    final BitSet categories = new BitSet();
    /** The places of the parameters that it can be an antecedent of. */
    final BitSet antecedentOf = new BitSet();

    /** For an anaphor, the same word with its extra tag, and otherwise itself. */
    final ContextWord asAnaphor;

    private ContextWord(
            String form, String translation, List<String> tags, String lemma, AnaphoraRules rules, boolean isTagged) {
        withoutAntecedent = form + "/";
        this.translation = translation;
        this.tags = tags;
        caselessLemma = lemma;
        endsSentence = fits(rules.delimiters());
        int first = -1;
        for (int i = rules.parameters().size() - 1; i >= 0; i--) {
            first = fits(rules.parameters().get(i).anaphors()) ? i : first;
            antecedentOf.set(i, fits(rules.parameters().get(i).antecedents()));
        }
        parameter = first;
        for (int i = 0; i < rules.categories().size(); i++) {
            categories.set(i, fits(rules.categories().get(i).tests()));
        }
        asAnaphor = first < 0 || isTagged
                ? this
                : new ContextWord(
                        form,
                        translation,
                        Stream.concat(tags.stream(), Stream.of(ANAPHOR_TAG)).toList(),
                        lemma,
                        rules,
                        true);
    }

    /** The lemma is all that stands outside tags, escapes and queue included. A slash counts inside a tag too. */
    static ContextWord parse(String form, AnaphoraRules rules) {
        List<String> sides = Escapes.split(inSixteenBits(form), '/');
        String source = sides.get(0);
        List<String> tags = new ArrayList<>();
        StringBuilder lemma = new StringBuilder();
        StringBuilder tag = new StringBuilder();
        int depth = 0;
        for (int i = 0; i < source.length(); ) {
            char c = source.charAt(i);
            int end = Math.min(source.length(), i + (c == '\\' ? 2 : 1));
            if (c == '<') {
                depth++;
            } else if (c == '>' && depth == 1) {
                depth--;
                tags.add(tag.toString());
                tag.setLength(0);
            } else {
                (depth == 1 ? tag : lemma).append(source, i, end);
            }
            i = end;
        }
        return new ContextWord(
                form,
                sides.size() > 1 ? sides.get(1) : "",
                tags,
                WordCondition.caseless(lemma.toString()),
                rules,
                false);
    }

    boolean fits(List<WordCondition> tests) {
        return WordCondition.anyFits(tests, tags, caselessLemma);
    }

    /** Native remembers only the low half of a character beyond the basic plane. */
    private static String inSixteenBits(String form) {
        if (form.codePointCount(0, form.length()) == form.length()) {
            return form;
        }
        StringBuilder cut = new StringBuilder();
        form.codePoints().forEach(c -> cut.append((char) c));
        return cut.toString();
    }
}
