package org.pairwright.engine.cg.run;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.NumericComparison;
import org.pairwright.engine.cg.model.Regex;
import org.pairwright.engine.cg.model.Tag;

/**
 * Numbers those of the grammar's tags that a symbol fits or not by its text alone, and finds the ones that it does. A
 * feature's lowest bit tells whether it is lexical, that is, asks about the lemma or the word form.
 */
final class TagFeatures {
    private static final int[] NONE = {};
    /** Expressions that end in a literal are filed under its last letter modulo this, and the others after those. */
    private static final int ENDINGS = 128;

    private final char mappingPrefix;
    private final Map<String, Integer> plain;
    private final Map<String, Integer> caseless = new HashMap<>();
    private final Map<Tag, Integer> others = new HashMap<>();
    private final List<Search> onEveryTag = new ArrayList<>();
    private final List<List<Search>> onTextualTags = new ArrayList<>();
    private int count;

    private record Search(Tag tag, @Nullable Regex regex, int feature) {}

    TagFeatures(char mappingPrefix, int expected) {
        plain = new HashMap<>(expected);
        this.mappingPrefix = mappingPrefix;
        for (int i = 0; i <= ENDINGS; i++) {
            onTextualTags.add(new ArrayList<>(0));
        }
    }

    static boolean isLexical(int feature) {
        return (feature & 1) != 0;
    }

    /** Only while the grammar is being prepared. */
    int number(Tag tag) {
        int next = count << 1 | (tag.text().charAt(0) == '"' || tag.text().equals("<<<") ? 1 : 0);
        Integer known = tag.isPlain()
                ? plain.putIfAbsent(tag.text(), next)
                : tag.kind() == Tag.Kind.CASELESS
                        ? caseless.putIfAbsent(Regex.fold(tag.text()), next)
                        : others.putIfAbsent(tag, next);
        if (known != null) {
            return known;
        }
        if (!tag.isPlain() && tag.kind() != Tag.Kind.CASELESS) {
            Regex regex = tag.regex();
            boolean anywhere = regex != null && !isBracketed(tag.text());
            int ending = regex == null ? ENDINGS : lastLetter(Regex.fold(regex.ending()));
            (anywhere ? onEveryTag : onTextualTags.get(ending)).add(new Search(tag, regex, next));
        }
        count++;
        return next;
    }

    int count() {
        return count;
    }

    static boolean isBracketed(String text) {
        return Tag.isBetween(text, '"', '"') || Tag.isBetween(text, '<', '>');
    }

    private static int lastLetter(String text) {
        int end = text.length() - 1;
        while (end >= 0 && (text.charAt(end) == '"' || text.charAt(end) == '>')) {
            end--;
        }
        return end < 0 ? ENDINGS : text.charAt(end) % ENDINGS;
    }

    InternedTag symbol(String text) {
        IntArrayList found = new IntArrayList(4);
        String folded = caseless.isEmpty() && others.isEmpty() ? text : Regex.fold(text);
        Integer feature = caseless.get(folded);
        if (feature != null) {
            found.add(feature.intValue());
        }
        NumericComparison comparison = text.charAt(0) == '<' ? NumericComparison.of(text) : null;
        search(onEveryTag, text, folded, comparison, found);
        boolean textual = isBracketed(text) || !found.isEmpty();
        if (textual) {
            int ending = lastLetter(folded);
            search(onTextualTags.get(ENDINGS), text, folded, comparison, found);
            search(ending == ENDINGS ? List.of() : onTextualTags.get(ending), text, folded, comparison, found);
        }
        feature = plain.get(text);
        if (feature != null) {
            found.add(feature.intValue());
        }
        return new InternedTag(
                text, mappingPrefix, feature != null, textual, comparison, found.isEmpty() ? NONE : found.toIntArray());
    }

    private static void search(
            List<Search> searches,
            String text,
            String folded,
            @Nullable NumericComparison comparison,
            IntArrayList found) {
        for (int i = 0; i < searches.size(); i++) {
            Search search = searches.get(i);
            if (search.regex != null ? search.regex.occursIn(text, folded) : fits(search.tag, text, comparison)) {
                found.add(search.feature);
            }
        }
    }

    private static boolean fits(Tag tag, String text, @Nullable NumericComparison found) {
        if (tag.kind() == Tag.Kind.NUMERIC) {
            NumericComparison wanted = found == null ? null : NumericComparison.of(tag.text());
            return found != null && wanted != null && wanted.fits(wanted.value(), found);
        }
        return !Tag.isBetween(text, '"', '"');
    }
}
