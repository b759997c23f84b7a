package org.pairwright.pair.effect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Tape;
import org.pairwright.source.Once;
import org.pairwright.source.Progress;

/**
 * A corpus as a pipeline translates it, each line alone. It remembers what passed between the stages, so that a changed
 * pipeline runs only its changed stages, on the sentences that the edit can reach, and the later stages whose input then
 * changes. It is immutable, so threads share it.
 */
public final class TranslatedCorpus {
    /** All of a line's tapes take up to about 100 bytes for each character of the source, and may fill an eighth of the heap. */
    private static final long CHARACTERS_TAPED = Runtime.getRuntime().maxMemory() / 800;

    /** A batch's lines go through a stage together, while its tables are in the processor's cache. */
    private static final int LARGEST_BATCH = 256;

    /** Enough to show progress by. */
    private static final int BATCHES = 160;

    /**
     * What stays the same whatever the pipeline.
     *
     * @param fullLines so many lines keep all their tapes, and the others those at the {@link WordPlaces}
     * @param forms gives one string for equal forms, which transfer makes anew each time
     */
    private record Text(
            Sentences sentences, @Nullable Scorer scorer, Once<WordIndex> words, int fullLines, Memo<String> forms) {}

    private final Text text;
    private final Pipeline pipeline;

    /** The same pipeline, with what its stages' earlier versions remembered. */
    private final Pipeline warmed;

    private final List<TranslatedLine> lines = new ArrayList<>();
    private final Counts total;
    private final Once<CorpusIndex> index;

    /** Only the lines that {@code mayChange} are looked at. */
    private TranslatedCorpus(
            Text text,
            Pipeline pipeline,
            PipelineChange change,
            List<TranslatedLine> earlier,
            IntPredicate mayChange,
            Counts earlierTotal,
            Progress progress) {
        this.text = text;
        this.pipeline = pipeline;
        warmed = change.pipeline();
        int size = Math.min(LARGEST_BATCH, 1 + earlier.size() / BATCHES);
        Progress inLines = (task, done, batches) -> progress.at(task, done * size, earlier.size());
        inLines.inBatches(
                "Translating the corpus",
                IntStream.iterate(0, from -> from < earlier.size(), from -> from + size)
                        .boxed()
                        .toList(),
                from -> translate(
                        earlier.subList(from, Math.min(from + size, earlier.size())), from, change, mayChange),
                batches -> batches.forEach(lines::addAll));
        Counts sum = earlierTotal;
        for (int i = 0; i < lines.size(); i++) {
            sum = replaced(sum, earlier.get(i), lines.get(i));
        }
        total = sum;
        index = new Once<>(() -> new CorpusIndex(this, text.words()));
    }

    /** For following edits of any stage as they are typed. */
    public static TranslatedCorpus of(Pipeline pipeline, Sentences sentences, Progress progress) {
        return of(pipeline, sentences, CHARACTERS_TAPED, progress);
    }

    /** In a tenth of the memory. An edit of transfer rules takes longer, as its sentences start again at look-up. */
    public static TranslatedCorpus lean(Pipeline pipeline, Sentences sentences, Progress progress) {
        return of(pipeline, sentences, -1, progress);
    }

    static TranslatedCorpus of(Pipeline pipeline, Sentences sentences, long charactersTaped, Progress progress) {
        int full = 0;
        for (long left = charactersTaped;
                full < sentences.size() && sentences.sources().get(full).length() <= left;
                full++) {
            left -= sentences.sources().get(full).length();
        }
        Text text = new Text(
                sentences,
                sentences.hasReferences() ? Scorer.of(Metric.BLEU, sentences.references()) : null,
                new Once<>(() -> new WordIndex(sentences.sources())),
                full,
                new Memo<>(form -> form));
        List<TranslatedLine> lines =
                sentences.sources().stream().map(TranslatedLine::untranslated).toList();
        return new TranslatedCorpus(
                text,
                pipeline,
                PipelineChange.whole(pipeline),
                lines,
                line -> true,
                Counts.zero(Metric.BLEU),
                progress);
    }

    /** The same corpus through another pipeline. */
    public TranslatedCorpus again(Pipeline changed, Progress progress) {
        return again(changed, line -> true, progress);
    }

    /** The same, for a caller who knows that the other sentences go through every stage as they did. */
    public TranslatedCorpus again(Pipeline changed, IntPredicate mayChange, Progress progress) {
        return changed.equals(pipeline)
                ? this
                : new TranslatedCorpus(text, changed, changeTo(changed), lines, mayChange, total, progress);
    }

    /** What another pipeline does to some of the sentences, on the caller's thread. Nothing is kept. */
    public TrialResult trying(Pipeline changed, BitSet sentences, Sampling sampling) {
        return new CorpusTrial(this, changeTo(changed)).on(sentences, sampling);
    }

    /** Where the other pipeline may differ from this one; empty if that is anywhere. Nothing is translated. */
    public Optional<EditReach> reachOf(Pipeline other) {
        return EditReach.of(this, changeTo(other));
    }

    /** The earlier one is of the same sentences. */
    public CorpusChanges changesSince(TranslatedCorpus earlier) {
        return new CorpusChanges(
                lines.size(),
                IntStream.range(0, lines.size())
                        .filter(i -> !translation(i).equals(earlier.translation(i)))
                        .mapToObj(i -> earlier.change(i, lines.get(i)))
                        .toList(),
                Optional.of(new CorpusChanges.Bleu(earlier.bleu(), bleu())).filter(bleu -> text.scorer() != null));
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    public Sentences sentences() {
        return text.sentences();
    }

    public String translation(int sentence) {
        return lines.get(sentence).translation;
    }

    public List<String> translations() {
        return lines.stream().map(line -> line.translation).toList();
    }

    public double bleu() {
        return total.corpusScore();
    }

    /** Each sentence's counts for BLEU; none without references. */
    public List<Counts> counts() {
        return lines.stream().flatMap(line -> Stream.ofNullable(line.counts)).toList();
    }

    /** The change in this corpus's BLEU, from a trial whose sentences are as they were. */
    public double gain(Footprint trial) {
        return trial.scale()
                * (total.plus(Counts.of(Metric.BLEU, trial.counts())).corpusScore() - bleu());
    }

    /** It is made when first asked for. */
    public CorpusIndex index() {
        return index.get();
    }

    /** What comes to the step of that index in a sentence. */
    public Tape input(int sentence, int step) {
        return lines.get(sentence).tape(step, warmed);
    }

    TranslatedLine line(int sentence) {
        return lines.get(sentence);
    }

    @Nullable
    Counts count(int sentence, String translation) {
        return text.scorer() == null ? null : text.scorer().counts(sentence, translation);
    }

    SentenceChange change(int sentence, TranslatedLine after) {
        TranslatedLine before = lines.get(sentence);
        return new SentenceChange(
                sentences().numbers().get(sentence),
                before.source,
                sentences().referencesOf(sentence),
                before.translation,
                after.translation,
                before.counts == null || after.counts == null
                        ? 0
                        : after.counts.sentenceScore() - before.counts.sentenceScore());
    }

    /** The sum with one line's counts in place of another's. */
    static Counts replaced(Counts sum, TranslatedLine before, TranslatedLine after) {
        if (after.counts == null || after.counts.equals(before.counts)) {
            return sum;
        }
        return (before.counts == null ? sum : sum.minus(before.counts)).plus(after.counts);
    }

    private PipelineChange changeTo(Pipeline other) {
        return PipelineChange.between(pipeline, warmed, other);
    }

    private List<TranslatedLine> translate(
            List<TranslatedLine> batch, int first, PipelineChange change, IntPredicate mayChange) {
        List<LineRun> runs = IntStream.range(0, batch.size())
                .mapToObj(i -> new LineRun(batch.get(i), change, mayChange.test(first + i)))
                .toList();
        for (int step = 0; step < change.reaches().size(); step++) {
            for (LineRun run : runs) {
                run.pass(step);
            }
        }
        WordPlaces places = WordPlaces.of(change.pipeline());
        return IntStream.range(first, first + runs.size())
                .mapToObj(i -> runs.get(i - first)
                        .finish(
                                translation -> count(i, translation),
                                i < text.fullLines()
                                        ? tapes -> {}
                                        : tapes -> thin(tapes, places, batch.get(i - first))))
                .toList();
    }

    private void thin(@Nullable Tape[] tapes, WordPlaces places, TranslatedLine before) {
        for (int place = 0; place < tapes.length; place++) {
            Tape tape = places.has(place) ? tapes[place] : null;
            tapes[place] = tape != null
                            && place == places.generation()
                            && !Arrays.asList(before.tapes).contains(tape)
                    ? tape.sharing(text.forms())
                    : tape;
        }
    }
}
