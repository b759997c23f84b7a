package org.pairwright.learn.review;

import it.unimi.dsi.fastutil.HashCommon;
import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntArrays;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Tape;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;

/** A corpus as a pipeline translates it, each line alone, with an index of where its words occur. Threads may share it. */
public final class Baseline {
    /** Where in the pipeline a word was seen. */
    public enum Place {
        TEXT,
        BILINGUAL_INPUT,
        /** It came to generation, which failed. */
        UNGENERATED
    }

    /** A word as the index knows it: in lower case, and a lexical form by its lemma. */
    public record Key(Place place, String word) {
        public static Key of(Place place, String word) {
            int tags = word.indexOf('<');
            String lemma = tags < 0 ? word : word.substring(0, tags) + word.substring(word.lastIndexOf('>') + 1);
            return new Key(place, lemma.replace("\\", "").toLowerCase(Locale.ROOT));
        }
    }

    private record Line(Rendering rendering, Counts counts) {}

    /** What does not change when the pipeline does. */
    private record Corpus(ParallelCorpus text, Scorer scorer, WordIndex words, Map<Key, IntList> lemmas) {}

    private final Pipeline pipeline;
    private final Corpus corpus;
    private final Predicate<String> fails;
    private final AtomicReferenceArray<Line> lines;
    private final Counts total;

    public Baseline(Pipeline pipeline, ParallelCorpus text, Progress progress) {
        this.pipeline = pipeline;
        Scorer scorer = Scorer.of(Metric.BLEU, text.references());
        corpus = new Corpus(text, scorer, new WordIndex(text.sources()), new HashMap<>());
        fails = failing(pipeline);
        lines = new AtomicReferenceArray<>(text.size());
        List<Integer> all = IntStream.range(0, text.size()).boxed().toList();
        progress.inBatches("Translating the corpus", all, this::line, done -> {});
        Memo<IntList> analysed = new Memo<>(word -> placesOf(Key.of(Place.BILINGUAL_INPUT, word)));
        for (int sentence : all) {
            Rendering rendering = line(sentence).rendering();
            Rendering.wordsOf(rendering.analysed())
                    .forEach(word -> analysed.get(word).add(sentence));
            rendering
                    .generated()
                    .forEach(word -> placesOf(Key.of(Place.UNGENERATED, word)).add(sentence));
        }
        total = scorer.sum(all.stream().map(sentence -> line(sentence).counts()).toList());
    }

    private Baseline(Baseline earlier, Pipeline pipeline) {
        this.pipeline = pipeline;
        corpus = earlier.corpus;
        fails = failing(pipeline);
        lines = new AtomicReferenceArray<>(earlier.lines.length());
        total = earlier.total;
    }

    /**
     * The same corpus under a pipeline with other entries or rules. It costs nothing, since a line is translated when it
     * is first needed. Changes in BLEU are still taken from the first corpus total.
     */
    public Baseline rebased(Pipeline now) {
        return new Baseline(this, now);
    }

    /** The same, where only the given sentences can have changed. */
    public Baseline rebased(Pipeline now, BitSet changed) {
        Baseline next = rebased(now);
        for (int i = changed.nextClearBit(0); i < lines.length(); i = changed.nextClearBit(i + 1)) {
            next.lines.set(i, lines.get(i));
        }
        return next;
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    /** The indices of the sentences that have the word. Lemmas are where the first pipeline had them. */
    public BitSet sentencesWith(Key word) {
        BitSet sentences = new BitSet();
        find(word, sentences);
        return sentences;
    }

    /** Adds the sentences that have the word, and tells whether there are any. */
    public boolean find(Key word, BitSet sentences) {
        if (word.place() == Place.TEXT) {
            return corpus.words().find(word.word(), sentences);
        }
        IntList places = corpus.lemmas().getOrDefault(word, IntList.of());
        places.intStream().forEach(sentences::set);
        return !places.isEmpty();
    }

    public String translation(int sentence) {
        return line(sentence).rendering().translation();
    }

    /** What comes to bilingual look-up in a sentence. */
    public List<String> wordsOf(int sentence) {
        return Rendering.wordsOf(line(sentence).rendering().analysed());
    }

    /** Translates again the sentences in which the change fires. */
    public Measurement measure(Trial trial, Sampling sampling, String state, String today) {
        int[] order = trial.sentences().stream().toArray();
        IntArrays.unstableSort(order, (one, other) -> Integer.compare(HashCommon.mix(one), HashCommon.mix(other)));
        List<SentenceChange> changes = new ArrayList<>();
        Predicate<String> stillFails = fails.and(trial.mends().negate());
        Counts sum = total;
        int seen = 0;
        int tried = 0;
        int better = 0;
        int worse = 0;
        int marked = 0;
        for (; seen < order.length && !sampling.isEnough(tried, better, worse); seen++) {
            int i = order[seen];
            Line before = line(i);
            Optional<Tape> analysed = whereFires(trial, i, before.rendering());
            if (analysed.isEmpty()) {
                continue;
            }
            tried++;
            Rendering after = Rendering.of(trial.pipeline(), analysed.get(), stillFails);
            marked += after.generated().size() > before.rendering().generated().size() ? 1 : 0;
            if (!after.translation().equals(before.rendering().translation())) {
                Counts now = corpus.scorer().counts(i, after.translation());
                sum = sum.minus(before.counts()).plus(now);
                SentencePair pair = corpus.text().pairs().get(i);
                SentenceChange change = new SentenceChange(
                        i + 1,
                        pair.source(),
                        pair.references(),
                        before.rendering().translation(),
                        after.translation(),
                        now.sentenceScore() - before.counts().sentenceScore());
                changes.add(change);
                better += change.isBetter() ? 1 : 0;
                worse += change.isWorse() ? 1 : 0;
            }
        }
        double scale = seen == 0 ? 1 : (double) order.length / seen;
        double gain = scale * (sum.corpusScore() - total.corpusScore());
        int occurrences = (int) Math.ceil(scale * tried);
        return new Measurement(
                new Effect(state, today, occurrences, tried, changes.size(), better, worse, marked, gain, ""), changes);
    }

    /** What the trial brings to bilingual look-up; empty if it cannot change the sentence. */
    private Optional<Tape> whereFires(Trial trial, int sentence, Rendering before) {
        Tape analysed = trial.reanalysed().get(sentence)
                ? Rendering.analyse(
                        trial.pipeline(), corpus.text().pairs().get(sentence).source())
                : before.analysed();
        boolean fires = !analysed.isSameAs(before.analysed())
                || Rendering.wordsOf(analysed).stream().anyMatch(trial.concerns())
                || before.generated().stream().anyMatch(trial.mends());
        return fires ? Optional.of(analysed) : Optional.empty();
    }

    /** Two threads may both translate a line, with the same result. */
    private Line line(int sentence) {
        Line line = lines.get(sentence);
        if (line == null) {
            String source = corpus.text().pairs().get(sentence).source();
            Rendering rendering = Rendering.of(pipeline, Rendering.analyse(pipeline, source), fails);
            line = new Line(rendering, corpus.scorer().counts(sentence, rendering.translation()));
            lines.set(sentence, line);
        }
        return line;
    }

    private IntList placesOf(Key key) {
        return corpus.lemmas().computeIfAbsent(key, none -> new IntArrayList(2));
    }

    /** Whether a word that comes to generation would get a {@code #} or {@code @}. */
    private static Predicate<String> failing(Pipeline pipeline) {
        Optional<Lexicon> generator = pipeline.lexicon(StageKind.GENERATION);
        return new Memo<>(word -> word.startsWith("@")
                || (!word.isEmpty()
                        && !word.startsWith("*")
                        && generator
                                .filter(known -> known.surfaces(word).isEmpty())
                                .isPresent()))::get;
    }
}
