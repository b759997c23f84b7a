package org.pairwright.learn.entries;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.edit.WordForm;

/** Small things done to lemmas and forms. */
final class Words {
    private Words() {}

    /** As stream text. */
    static String lexical(String lemma, List<String> tags) {
        return Escapes.escape(lemma) + tags.stream().map(tag -> "<" + tag + ">").collect(Collectors.joining());
    }

    /** The tags of each form's first morpheme, which is what the bilingual dictionary sees. */
    static Set<List<String>> tagsOf(List<WordForm> forms) {
        return forms.stream()
                .map(form -> Reading.parse(form.lexical()).tags())
                .collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** The forms with the wanted tags, as far as the word has them. */
    static List<WordForm> narrowed(List<WordForm> forms, List<String> wanted) {
        List<WordForm> kept = forms;
        for (String tag : wanted) {
            if (has(kept, tag)) {
                kept = kept.stream().filter(form -> hasTag(form, tag)).toList();
            }
        }
        return kept;
    }

    static boolean has(List<WordForm> forms, String tag) {
        return forms.stream().anyMatch(form -> hasTag(form, tag));
    }

    static boolean hasTag(WordForm form, String tag) {
        return Reading.parse(form.lexical()).tags().contains(tag);
    }

    /** Without escapes and the post-generator's mark. */
    static String spelling(WordForm form) {
        return Escapes.unescape(form.surface().replace("~", ""));
    }

    static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    static String capitalised(String word) {
        int second = word.offsetByCodePoints(0, 1);
        return word.substring(0, second).toUpperCase(Locale.ROOT) + word.substring(second);
    }

    static boolean hasCapital(String word) {
        return !word.equals(lower(word));
    }

    static boolean isAllCapitals(String word) {
        return word.length() > 1 && hasCapital(word) && word.equals(word.toUpperCase(Locale.ROOT));
    }

    static int commonPrefix(String one, String other) {
        int mismatch = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return mismatch < 0 ? one.length() : mismatch;
    }
}
