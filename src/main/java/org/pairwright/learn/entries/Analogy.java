package org.pairwright.learn.entries;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordForm;

/** Guesses how a word inflects, gender included, from the known words of its category that end as it does. */
final class Analogy {
    private static final int VOTERS = 12;
    private static final int MOST_LOOKED_AT = 3_000;

    /** Each further letter in common multiplies a vote by this, so that one close word beats a few distant ones. */
    private static final double CLOSENESS = 3;

    /** More letters in common than this are chance, and would let one odd word decide. */
    private static final int LONGEST_ENDING = 5;

    /** What follows the stem in the lemma and in each form. A mark for the post-generator stays in front. */
    private record Paradigm(String lemmaEnding, Set<WordForm> endings, Set<String> sharedTags) {
        static Paradigm of(String lemma, List<WordForm> forms) {
            List<WordForm> unmarked = forms.stream()
                    .map(form ->
                            new WordForm(form.surface().substring(markOf(form).length()), form.lexical()))
                    .toList();
            int stem = new NewWord(lemma, lemma, unmarked).stem().length();
            Set<WordForm> endings = new LinkedHashSet<>();
            forms.forEach(form -> endings.add(new WordForm(
                    markOf(form) + form.surface().substring(markOf(form).length() + stem),
                    form.lexical().substring(stem))));
            Set<List<String>> tags = Words.tagsOf(forms);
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

        private static String markOf(WordForm form) {
            return form.surface().startsWith("~") ? "~" : "";
        }
    }

    private final Morphology language;
    private final String category;

    /** Spelt backwards and sorted, so that words which end alike are neighbours. */
    private final List<String> backwards;

    private final boolean isCapitalised;
    private final Map<String, Optional<Paradigm>> paradigms = new ConcurrentHashMap<>();
    private final Map<Paradigm, Paradigm> distinct = new ConcurrentHashMap<>();

    Analogy(Morphology language, String category, Stream<String> lemmas) {
        this.language = language;
        this.category = category;
        backwards = lemmas.filter(lemma -> !lemma.isEmpty() && !lemma.contains(" "))
                .map(Analogy::reversed)
                .distinct()
                .sorted()
                .toList();
        isCapitalised = 2 * backwards.stream().filter(Words::hasCapital).count() > backwards.size();
    }

    /** Whether the category's lemmas take capitals, as names do, and nouns in some languages. */
    boolean isCapitalised() {
        return isCapitalised;
    }

    /** Follows the words that have the wanted tags in all their forms, if there are any. */
    Optional<NewWord> guess(String lemma, List<String> wanted) {
        return vote(lemma, wanted).or(() -> wanted.isEmpty() ? Optional.empty() : vote(lemma, List.of()));
    }

    Optional<NewWord> vote(String lemma, List<String> wanted) {
        String key = reversed(lemma);
        int found = Collections.binarySearch(backwards, key);
        int above = found < 0 ? -found - 1 : found;
        int below = above - 1;
        IdentityHashMap<Paradigm, Double> votes = new IdentityHashMap<>();
        Map<String, Paradigm> voters = new LinkedHashMap<>();
        int lastShared = -1;
        while (above - below <= Math.min(backwards.size(), MOST_LOOKED_AT)) {
            int next = shared(key, below) > shared(key, above) ? below-- : above++;
            int shared = Math.min(shared(key, next), LONGEST_ENDING);
            // Words that are as close as the last voter vote too, so that the alphabet's order decides nothing.
            if (voters.size() >= VOTERS && (shared < lastShared || voters.size() >= VOTERS * VOTERS)) {
                break;
            }
            lastShared = shared;
            String model = reversed(backwards.get(next));
            paradigmOf(model)
                    .filter(paradigm ->
                            paradigm.fits(lemma) && paradigm.sharedTags().containsAll(wanted))
                    .ifPresent(paradigm -> {
                        voters.put(model, paradigm);
                        votes.merge(paradigm, Math.pow(CLOSENESS, shared), Double::sum);
                    });
        }
        return voters.entrySet().stream()
                .max(Comparator.comparingDouble(voter -> votes.getOrDefault(voter.getValue(), 0.0)))
                .map(best -> new NewWord(lemma, best.getKey(), best.getValue().formsOf(lemma)));
    }

    private int shared(String key, int index) {
        return index < 0 || index >= backwards.size() ? -1 : Words.commonPrefix(key, backwards.get(index));
    }

    private Optional<Paradigm> paradigmOf(String model) {
        return paradigms.computeIfAbsent(
                model,
                lemma -> Optional.of(language.forms(lemma, category))
                        .filter(forms -> !forms.isEmpty())
                        .map(forms -> distinct.computeIfAbsent(Paradigm.of(lemma, forms), Function.identity())));
    }

    private static String reversed(String word) {
        return new StringBuilder(word).reverse().toString();
    }
}
