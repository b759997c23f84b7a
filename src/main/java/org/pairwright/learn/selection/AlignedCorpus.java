package org.pairwright.learn.selection;

import it.unimi.dsi.fastutil.ints.IntRBTreeSet;
import it.unimi.dsi.fastutil.ints.IntSortedSet;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.align.Links;
import org.pairwright.corpus.align.NumberedText;
import org.pairwright.corpus.align.Symmetrisation;
import org.pairwright.corpus.align.WordAligner;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.source.Parallel;
import org.pairwright.source.Progress;

/** A parallel corpus with its source words tagged, looked up, and linked to the words of the first reference. */
final class AlignedCorpus {
    private final TargetLanguage language;
    private final List<List<Word>> sources;
    private final List<String> targets;
    private final List<Links> links;

    private AlignedCorpus(TargetLanguage language, List<List<Word>> sources, List<String> targets, Progress progress) {
        this.language = language;
        this.sources = sources;
        this.targets = targets;
        // The dictionary's entries join the corpus, which helps most where that is small or a word is rare.
        List<List<String>> entries = sources.stream()
                .flatMap(List::stream)
                .filter(Word::isTranslated)
                .filter(Collections.newSetFromMap(new IdentityHashMap<>())::add)
                .flatMap(word -> word.choices().stream().map(choice -> List.of(word.lemma(), choice)))
                .distinct()
                .toList();
        NumberedText source = NumberedText.of(Stream.concat(
                sources.stream()
                        .map(words ->
                                words.stream().map(AlignedCorpus::alignedAs).toList()),
                entries.stream().map(entry -> entry.subList(0, 1))));
        NumberedText target = NumberedText.of(Stream.concat(
                targets.stream()
                        .map(text -> TargetLanguage.tokens(text).stream()
                                .map(language::alignedAs)
                                .toList()),
                entries.stream().map(entry -> List.of(TargetLanguage.firstWord(entry.get(1))))));
        links = WordAligner.WHOLE_WORDS.align(source, target, progress).links(Symmetrisation.GROW_DIAG_FINAL_AND);
    }

    static AlignedCorpus of(CutMode mode, ParallelCorpus corpus, Progress progress) {
        return new AlignedCorpus(
                new TargetLanguage(mode.pipeline()),
                mode.lookUp(corpus.sources(), progress),
                targets(corpus),
                progress);
    }

    /** Aligns more sentences together with a copy of these, and gives them alone. This corpus learns nothing of them. */
    AlignedCorpus alignAlso(List<List<Word>> moreSources, ParallelCorpus more, Progress progress) {
        AlignedCorpus both =
                new AlignedCorpus(language, joined(sources, moreSources), joined(targets, targets(more)), progress);
        return new AlignedCorpus(both, size());
    }

    private AlignedCorpus(AlignedCorpus whole, int from) {
        language = whole.language;
        sources = whole.sources.subList(from, whole.size());
        targets = whole.targets.subList(from, whole.size());
        links = whole.links.subList(from, whole.size());
    }

    int size() {
        return sources.size();
    }

    List<List<Word>> sources() {
        return sources;
    }

    TargetLanguage language() {
        return language;
    }

    List<Word> source(int sentence) {
        return sources.get(sentence);
    }

    List<String> target(int sentence) {
        return TargetLanguage.tokens(targets.get(sentence));
    }

    /** The places of the target's tokens that a source word is linked to. */
    int[] linked(int sentence, int place) {
        Links all = links.get(sentence);
        return IntStream.range(0, all.size())
                .filter(link -> all.source(link) == place)
                .map(all::target)
                .toArray();
    }

    /** The ambiguous words that are linked to one of their dictionary translations, and to no other. */
    List<Example> examples() {
        return Parallel.map(size(), this::examples).stream()
                .flatMap(List::stream)
                .toList();
    }

    List<Example> examples(int sentence) {
        List<Word> words = sources.get(sentence);
        List<Example> examples = new ArrayList<>();
        List<String> target = words.stream().anyMatch(Word::isAmbiguous) ? target(sentence) : List.of();
        for (int place = 0; place < words.size(); place++) {
            if (words.get(place).isAmbiguous()) {
                List<String> found = translations(words.get(place), target, linked(sentence, place));
                if (found.isEmpty()) {
                    found = translations(words.get(place), target, besideNeighbours(sentence, place, target));
                }
                if (found.size() == 1) {
                    examples.add(new Example(words, place, found.get(0), 1));
                }
            }
        }
        return examples;
    }

    /**
     * The word's choices that stand at any of the places. A multiword hides shorter choices: in "estoy de acuerdo" the last
     * word is no form of "acordar". A plain lemma hides one that extends it and shares its forms, such as "prepararse",
     * which a tagger would not give.
     */
    List<String> translations(Word word, List<String> target, int[] places) {
        List<String> found = word.choices().stream()
                .filter(choice -> IntStream.of(places).anyMatch(place -> language.isAt(choice, target, place)))
                .toList();
        if (found.size() < 2) {
            return found;
        }
        int longest = found.stream().mapToInt(language::length).max().orElseThrow();
        return found.stream()
                .filter(choice -> language.length(choice) == longest)
                .filter(choice -> longest > 1
                        || found.stream().noneMatch(other -> !other.equals(choice) && choice.startsWith(other)))
                .toList();
    }

    /**
     * The places that may hold the word's translation though it is not linked to them. A rare translation goes with
     * certain neighbours, so the aligner tends to give it to the neighbour, or to nothing. These are the places at and
     * beside a neighbour's links, if the dictionary finds the neighbour's own translation among them, less that.
     */
    private int[] besideNeighbours(int sentence, int place, List<String> target) {
        List<Word> words = sources.get(sentence);
        IntSortedSet places = new IntRBTreeSet();
        for (int other = place - 1;
                other <= place + 1 && words.get(place).headword().isOpenClass();
                other += 2) {
            if (other >= 0
                    && other < words.size()
                    && words.get(other).headword().isOpenClass()) {
                Word neighbour = words.get(other);
                Map<Boolean, List<Integer>> near = IntStream.of(linked(sentence, other))
                        .flatMap(at -> IntStream.of(at - 1, at, at + 1))
                        .filter(at -> at >= 0 && at < target.size())
                        .boxed()
                        .collect(Collectors.partitioningBy(at ->
                                translations(neighbour, target, new int[] {at}).isEmpty()));
                if (!near.getOrDefault(false, List.of()).isEmpty()) {
                    places.addAll(near.getOrDefault(true, List.of()));
                }
            }
        }
        return places.toIntArray();
    }

    static String alignedAs(Word word) {
        return word.lemma().isEmpty() ? Word.lemmaOf(word.form()).replaceAll("^\\*|/.*", "") : word.lemma();
    }

    private static List<String> targets(ParallelCorpus corpus) {
        return corpus.pairs().stream().map(pair -> pair.references().get(0)).toList();
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> all = new ArrayList<>(first);
        all.addAll(second);
        return all;
    }
}
