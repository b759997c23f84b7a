package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.pairwright.engine.stage.Stage;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.source.Parallel;

/**
 * A word for which the pair's present rules and the learnt ones choose differently in the corpus.
 *
 * @param theirs what the present rules choose most often in those places
 */
record Disagreement(Headword word, String theirs, int times) {
    /** The commonest first. A word that the pair leaves to the dictionary's order is none. */
    static List<Disagreement> find(CutMode mode, Stage learnt, List<List<Word>> text) {
        List<List<Word>> ambiguous = text.stream()
                .filter(sentence ->
                        !mode.selection().isEmpty() && sentence.stream().anyMatch(Word::isAmbiguous))
                .toList();
        List<Example> differing = Parallel.map(ambiguous, sentence -> differing(mode, learnt, sentence)).stream()
                .flatMap(List::stream)
                .toList();
        List<Disagreement> found = new ArrayList<>();
        Example.byHeadword(differing)
                .forEach((word, places) -> found.add(new Disagreement(word, Example.commonest(places), places.size())));
        found.sort(Comparator.comparingInt(each -> -each.times));
        return found;
    }

    String inBrief() {
        return "differs " + (times == 1 ? "once" : times + " times") + " from the pair's rules, which choose " + theirs;
    }

    private static List<Example> differing(CutMode mode, Stage learnt, List<Word> sentence) {
        List<Word> theirs = mode.select(mode.selection(), sentence);
        List<Word> ours = theirs.equals(sentence) ? sentence : mode.select(List.of(learnt), sentence);
        return IntStream.range(0, sentence.size())
                .filter(i -> sentence.get(i).isDecidedAs(theirs.get(i))
                        && sentence.get(i).isDecidedAs(ours.get(i)))
                .filter(i -> !theirs.get(i).choices().contains(ours.get(i).firstChoice()))
                .mapToObj(i -> new Example(sentence, i, theirs.get(i).firstChoice(), 1))
                .toList();
    }
}
