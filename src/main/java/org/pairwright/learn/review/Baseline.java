package org.pairwright.learn.review;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.Step;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Relay;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;

/** A corpus as a pipeline translates it, each line alone, with an index of where its words occur. */
public final class Baseline {
    private static final Pattern LETTERS = Pattern.compile("[\\p{L}\\p{M}]+");

    /** Where in the pipeline a word was seen. */
    public enum Place {
        TEXT,
        BILINGUAL_INPUT,
        GENERATOR_INPUT
    }

    /** A word as the index knows it: by its first run of letters, in lower case, which finds too much but never less. */
    public record Key(Place place, String letters) {
        public static Key of(Place place, String word) {
            int tags = word.indexOf('<');
            Matcher first = LETTERS.matcher(tags < 0 ? word : word.substring(0, tags));
            return new Key(place, first.find() ? first.group().toLowerCase(Locale.ROOT) : "");
        }
    }

    private record Line(String translation, Counts counts, Set<Key> keys) {}

    private final ParallelCorpus corpus;
    private final Scorer scorer;
    private final List<String> translations = new ArrayList<>();
    private final List<Counts> counts = new ArrayList<>();
    private final Map<Key, IntList> index = new HashMap<>();
    private final Counts total;

    public Baseline(Pipeline pipeline, ParallelCorpus corpus, Progress progress) {
        this.corpus = corpus;
        scorer = Scorer.of(Metric.BLEU, corpus.references());
        progress.inBatches(
                "Translating the corpus",
                IntStream.range(0, corpus.size()).boxed().toList(),
                sentence -> translate(pipeline, sentence),
                lines -> lines.forEach(this::add));
        total = scorer.sum(counts);
    }

    /** The indices of the sentences that have any of the words. */
    public BitSet sentencesWith(Collection<Key> words) {
        BitSet sentences = new BitSet();
        words.forEach(word -> index.getOrDefault(word, IntList.of()).intStream().forEach(sentences::set));
        return sentences;
    }

    /** Translates these sentences again with the changed pipeline. */
    public Measurement measure(Pipeline changed, BitSet sentences, String state, String today) {
        List<SentenceChange> changes = new ArrayList<>();
        Counts sum = total;
        for (int i : sentences.stream().toArray()) {
            SentencePair pair = corpus.pairs().get(i);
            String after = changed.translateLine(pair.source());
            if (!after.equals(translations.get(i))) {
                Counts now = scorer.counts(i, after);
                sum = sum.minus(counts.get(i)).plus(now);
                double gain = now.sentenceScore() - counts.get(i).sentenceScore();
                changes.add(
                        new SentenceChange(i + 1, pair.source(), pair.references(), translations.get(i), after, gain));
            }
        }
        Effect effect = new Effect(
                state,
                today,
                sentences.cardinality(),
                changes.size(),
                (int) changes.stream().filter(SentenceChange::isBetter).count(),
                (int) changes.stream().filter(SentenceChange::isWorse).count(),
                sum.corpusScore() - total.corpusScore(),
                "");
        return new Measurement(effect, changes);
    }

    private void add(Line line) {
        line.keys()
                .forEach(key ->
                        index.computeIfAbsent(key, none -> new IntArrayList(2)).add(translations.size()));
        translations.add(line.translation());
        counts.add(line.counts());
    }

    private Line translate(Pipeline pipeline, int sentence) {
        String source = corpus.pairs().get(sentence).source();
        // The empty key stands for words without letters. Analysis reads past soft hyphens.
        Set<Key> keys = new HashSet<>(Set.of(new Key(Place.TEXT, "")));
        LETTERS.matcher(source.replace("\u00AD", ""))
                .results()
                .forEach(word -> keys.add(Key.of(Place.TEXT, word.group())));
        List<Step> steps = pipeline.steps().stream()
                .map(step -> switch (step.kind()) {
                    case BILINGUAL -> watched(step, Place.BILINGUAL_INPUT, keys);
                    case GENERATION -> watched(step, Place.GENERATOR_INPUT, keys);
                    default -> step;
                })
                .toList();
        String translation = new Pipeline(steps, pipeline.preferences()).translateLine(source);
        return new Line(translation, scorer.counts(sentence, translation), keys);
    }

    private static Step watched(Step step, Place place, Set<Key> keys) {
        return step.withStage((after, trace) -> new Relay(step.stage().start(after, trace)) {
            @Override
            public void word(String form, Origin origin) {
                keys.add(Key.of(place, form));
                super.word(form, origin);
            }
        });
    }
}
