package org.pairwright.pair.effect;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrays;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;
import org.pairwright.source.Progress;

/** Tries one changed pipeline on sentences of a corpus. It is used once, by one thread. */
final class CorpusTrial {
    private final TranslatedCorpus corpus;
    private final PipelineChange change;
    private final WordPlaces earlierPlaces;
    private final WordPlaces places;
    private final Predicate<String> failed;
    private final Predicate<String> fails;

    private final List<SentenceChange> changes = new ArrayList<>();
    private final Set<String> newWords = new HashSet<>();
    private final Map<Integer, Set<Integer>> newRules = new HashMap<>();
    private Counts counts = Counts.zero(Metric.BLEU);
    private int tried;
    private int better;
    private int worse;
    private int marked;

    CorpusTrial(TranslatedCorpus corpus, PipelineChange change) {
        this.corpus = corpus;
        this.change = change;
        earlierPlaces = WordPlaces.of(change.earlier());
        places = WordPlaces.of(change.pipeline());
        failed = corpus.index().fails();
        fails = failing();
    }

    /** The sentences come in a fixed, shuffled order, so that the first of them are a sample. */
    TrialResult on(BitSet sentences, Sampling sampling) {
        int[] order = sentences.stream().toArray();
        IntArrays.unstableSort(order, (one, other) -> Integer.compare(HashCommon.mix(one), HashCommon.mix(other)));
        int seen = 0;
        for (; seen < order.length && !sampling.isEnough(tried, better, worse); seen++) {
            Progress.stopIfCancelled();
            translate(order[seen]);
        }
        double scale = seen == 0 ? 1 : (double) order.length / seen;
        return new TrialResult(
                (int) Math.ceil(scale * tried),
                tried,
                marked,
                changes,
                new Footprint(newWords, newRules, counts.values(), scale));
    }

    private void translate(int sentence) {
        TranslatedLine before = corpus.line(sentence);
        LineRun run = new LineRun(before, change, true);
        for (int step = 0; step < change.reaches().size(); step++) {
            run.pass(step);
        }
        // A new reading that is not chosen has not fired.
        if (!run.hasRunFrom(places.lookUp())) {
            return;
        }
        tried++;
        TranslatedLine after = run.finish(translation -> corpus.count(sentence, translation), tapes -> {});
        noteWords(before, earlierPlaces.analysed(), after, places.analysed(), '/');
        noteWords(before, earlierPlaces.lookUp(), after, places.lookUp(), '<');
        noteWords(before, earlierPlaces.generation(), after, places.generation(), '<');
        noteRules(before, after);
        if (count(after.tape(places.generation(), change.pipeline()), fails)
                > count(before.tape(earlierPlaces.generation(), change.earlier()), failed)) {
            marked++;
        }
        if (!after.translation.equals(before.translation)) {
            SentenceChange found = corpus.change(sentence, after);
            changes.add(found);
            counts = TranslatedCorpus.replaced(counts, before, after);
            better += found.isBetter() ? 1 : 0;
            worse += found.isWorse() ? 1 : 0;
        }
    }

    private void noteWords(TranslatedLine before, int earlierPlace, TranslatedLine after, int place, char end) {
        Tape was = before.tape(earlierPlace, change.earlier());
        Tape now = after.tape(place, change.pipeline());
        if (now.equals(was)) {
            return;
        }
        List<String> known = was.words();
        for (String word : now.words()) {
            if (!known.remove(word)) {
                int length = Escapes.indexOf(word, end, 0);
                newWords.add(length < 0 ? word : word.substring(0, length));
            }
        }
    }

    private void noteRules(TranslatedLine before, TranslatedLine after) {
        for (int step = 0; step < after.rules.length; step++) {
            int earlier = change.earlierPlaces().getInt(step);
            BitSet ran = after.rules[step];
            for (int rule = ran.nextSetBit(0);
                    rule >= 0 && earlier >= 0 && earlier < before.rules.length;
                    rule = ran.nextSetBit(rule + 1)) {
                if (!before.rules[earlier].get(rule)) {
                    newRules.computeIfAbsent(earlier, none -> new HashSet<>()).add(rule);
                }
            }
        }
    }

    /** A changed generator that offers no lexicon is taken to make the words that its change reaches. */
    private Predicate<String> failing() {
        int generator = places.generation();
        Reach reach = generator < change.reaches().size() ? change.reaches().get(generator) : Reach.NOWHERE;
        if (reach == Reach.NOWHERE) {
            return failed;
        }
        return change.pipeline().lexicon(StageRole.GENERATION).isPresent()
                ? CorpusIndex.failing(change.pipeline())
                : failed.and(word -> !EditReach.includes(reach, word));
    }

    private static int count(Tape tape, Predicate<String> test) {
        int count = 0;
        for (int i = 0; i < tape.size(); i++) {
            count += tape.isWord(i) && test.test(tape.text(i)) ? 1 : 0;
        }
        return count;
    }
}
