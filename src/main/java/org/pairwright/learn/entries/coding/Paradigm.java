package org.pairwright.learn.entries.coding;

import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/** What follows the stem in the lemma and in each form. A mark for the post-generator stays in front. */
record Paradigm(String lemmaEnding, Set<WordForm> endings, Set<String> sharedTags) {
    static Paradigm of(String lemma, List<WordForm> forms) {
        List<WordForm> unmarked = forms.stream()
                .map(form -> new WordForm(form.surface().substring(markOf(form).length()), form.lexical()))
                .toList();
        int stem = new NewWord(lemma, lemma, unmarked).stem().length();
        Set<WordForm> endings = new LinkedHashSet<>();
        forms.forEach(form -> endings.add(new WordForm(
                markOf(form) + form.surface().substring(markOf(form).length() + stem),
                form.lexical().substring(stem))));
        Set<List<String>> tags = Lemmas.tagsOf(forms);
        Set<String> shared = new HashSet<>(tags.iterator().next());
        tags.forEach(shared::retainAll);
        return new Paradigm(lemma.substring(stem), endings, shared);
    }

    boolean fits(String lemma) {
        return lemma.endsWith(lemmaEnding) && lemma.length() > lemmaEnding.length();
    }

    List<WordForm> formsOf(String lemma) {
        String stem = Escapes.escape(lemma.substring(0, lemma.length() - lemmaEnding.length()));
        return endings.stream()
                .map(ending -> new WordForm(
                        markOf(ending)
                                + stem
                                + ending.surface().substring(markOf(ending).length()),
                        stem + ending.lexical()))
                .toList();
    }

    /** The lemmas of which this would be a form. */
    Stream<String> lemmasOf(String surface) {
        return endings.stream()
                .map(Lemmas::spelling)
                .filter(ending -> surface.endsWith(ending) && surface.length() > ending.length())
                .map(ending -> surface.substring(0, surface.length() - ending.length()) + lemmaEnding);
    }

    private static String markOf(WordForm form) {
        return Lemmas.isMarked(form) ? "~" : "";
    }
}
