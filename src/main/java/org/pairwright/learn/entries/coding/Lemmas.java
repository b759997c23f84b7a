package org.pairwright.learn.entries.coding;

import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Reading;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/** Small things done to lemmas and forms. */
public final class Lemmas {
    private static final Memo<List<String>> TAGS =
            new Memo<>(tags -> Reading.parse(tags).tags());

    private Lemmas() {}

    public static Reading reading(String lemma, List<String> tags) {
        return new Reading(Reading.Mark.NONE, List.of(new Reading.Morpheme(lemma, tags)));
    }

    /** The tags of its first morpheme. */
    public static List<String> tagsOf(WordForm form) {
        String lexical = form.lexical();
        int start = Escapes.indexOf(lexical, '<', 0);
        return start < 0 ? List.of() : TAGS.get(lexical.substring(start, lexical.lastIndexOf('>') + 1));
    }

    /** Whether it has no other word joined on, such as an enclitic. */
    public static boolean standsAlone(WordForm form) {
        return !form.lexical().contains(">+");
    }

    /** All the forms, if none stands alone. */
    static List<WordForm> withoutJoined(List<WordForm> forms) {
        List<WordForm> simple = forms.stream().filter(Lemmas::standsAlone).toList();
        return simple.isEmpty() ? forms : simple;
    }

    static String categoryOf(WordForm form) {
        return tagsOf(form).stream().findFirst().orElse("");
    }

    /** Whether the post-generator looks at it. */
    static boolean isMarked(WordForm form) {
        return form.surface().startsWith("~");
    }

    /** The same forms under another lemma. */
    public static NewWord renamed(NewWord word, String lemma) {
        if (lemma.equals(word.lemma())) {
            return word;
        }
        String head = Escapes.escape(lemma.replaceFirst("#.*", ""));
        String queue = Escapes.escape(lemma).substring(head.length());
        List<WordForm> forms = word.forms().stream()
                .map(form -> {
                    String lexical = form.lexical();
                    String tags = lexical.substring(Escapes.indexOf(lexical, '<', 0), lexical.lastIndexOf('>') + 1);
                    return new WordForm(form.surface(), head + tags + queue);
                })
                .toList();
        return new NewWord(lemma, word.model(), forms);
    }

    /** A form of a word, with the capitals of the model as far as the two are spelt alike. */
    static String casedLike(String model, String form) {
        if (!hasCapital(model) || form.isEmpty()) {
            return form;
        }
        int same = 0;
        while (same < form.length() && model.regionMatches(true, same, form, same, 1)) {
            same++;
        }
        return same == 0 ? capitalised(form) : model.substring(0, same) + form.substring(same);
    }

    /** As stream text. */
    public static String lexical(String lemma, List<String> tags) {
        return Escapes.escape(lemma) + tags.stream().map(tag -> "<" + tag + ">").collect(Collectors.joining());
    }

    /** The tags of each form's first morpheme, which is what the bilingual dictionary sees. */
    public static Set<List<String>> tagsOf(List<WordForm> forms) {
        return forms.stream().map(Lemmas::tagsOf).collect(Collectors.toCollection(LinkedHashSet::new));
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
        return tagsOf(form).contains(tag);
    }

    static boolean spells(NewWord word, String surface) {
        return word.forms().stream().anyMatch(form -> spelling(form).equalsIgnoreCase(surface));
    }

    /** Without escapes and the post-generator's mark. */
    public static String spelling(WordForm form) {
        return Escapes.unescape(form.surface().replace("~", ""));
    }

    public static String lower(String word) {
        return word.toLowerCase(Locale.ROOT);
    }

    public static String capitalised(String word) {
        int second = word.offsetByCodePoints(0, 1);
        return word.substring(0, second).toUpperCase(Locale.ROOT) + word.substring(second);
    }

    public static boolean hasCapital(String word) {
        return !word.equals(lower(word));
    }

    public static boolean isAllCapitals(String word) {
        return word.length() > 1 && hasCapital(word) && word.equals(word.toUpperCase(Locale.ROOT));
    }

    public static int commonPrefix(String one, String other) {
        int mismatch = Arrays.mismatch(one.toCharArray(), other.toCharArray());
        return mismatch < 0 ? one.length() : mismatch;
    }
}
