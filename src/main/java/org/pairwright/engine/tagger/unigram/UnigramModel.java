package org.pairwright.engine.tagger.unigram;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.tagger.SerialInput;
import org.pairwright.engine.tagger.StrictWord;

/** Scores a reading by how often it, or its parts, occurred in training. Every count is raised by one. */
public final class UnigramModel {
    /** A fraction, so that ties are exact. */
    record Score(BigInteger above, BigInteger below) {
        Score times(Score other) {
            return new Score(above.multiply(other.above), below.multiply(other.below));
        }

        boolean isAbove(Score other) {
            return above.multiply(other.below).compareTo(other.above.multiply(below)) > 0;
        }

        String readable() {
            return new BigDecimal(above)
                    .divide(new BigDecimal(below), new MathContext(4))
                    .stripTrailingZeros()
                    .toPlainString();
        }
    }

    /** How often each of some things was seen with one other. The total is already raised. */
    private record Counts(Map<?, BigInteger> counts, BigInteger total) {
        static final Counts NONE = new Counts(Map.of(), BigInteger.ONE);

        static Counts read(SerialInput in, Supplier<?> key) {
            Map<?, BigInteger> counts = in.readMap(key, () -> new BigInteger(Long.toUnsignedString(in.readNumber())));
            return new Counts(counts, counts.values().stream().reduce(BigInteger.ONE, BigInteger::add));
        }

        BigInteger count(Object key) {
            return counts.getOrDefault(key, BigInteger.ZERO).add(BigInteger.ONE);
        }

        Score chance(Object key) {
            return new Score(
                    count(key), total.add(BigInteger.valueOf(counts.size() + (counts.containsKey(key) ? 0L : 1L))));
        }

        /** The chance, weighed by how often the other thing was seen at all. */
        Score weighedChance(Object key) {
            return chance(key).times(new Score(total, BigInteger.ONE));
        }
    }

    private final Function<List<StrictWord.Morpheme>, Score> scorer;

    private UnigramModel(Function<List<StrictWord.Morpheme>, Score> scorer) {
        this.scorer = scorer;
    }

    /** The kind is 1 for whole readings, 2 for a lemma given the rest, and 3 for a chain of lemmas and tags. */
    public static UnigramModel read(BinaryInput file, int kind) {
        SerialInput in = new SerialInput(file);
        Supplier<List<String>> tags = () -> in.readList(in::readText);
        Supplier<List<StrictWord.Morpheme>> morphemes =
                () -> in.readList(() -> new StrictWord.Morpheme(in.readText(), tags.get()));
        Supplier<Counts> lemmas = () -> Counts.read(in, in::readText);
        if (kind == 1) {
            Counts readings = Counts.read(in, morphemes);
            return new UnigramModel(reading -> new Score(readings.count(reading), BigInteger.ONE));
        }
        if (kind == 2) {
            Map<List<?>, Counts> byRest = in.readMap(() -> List.of(tags.get(), morphemes.get()), lemmas);
            return new UnigramModel(reading -> byRest.getOrDefault(
                            List.of(reading.get(0).tags(), reading.subList(1, reading.size())), Counts.NONE)
                    .weighedChance(reading.get(0).lemma()));
        }
        Map<List<String>, Counts> firstLemmas = in.readMap(tags, lemmas);
        Map<List<String>, Counts> nextLemmas = in.readMap(tags, lemmas);
        Map<String, Counts> nextTags = in.readMap(in::readText, () -> Counts.read(in, tags));
        return new UnigramModel(reading -> {
            Score score = firstLemmas
                    .getOrDefault(reading.get(0).tags(), Counts.NONE)
                    .weighedChance(reading.get(0).lemma());
            for (int i = 1; i < reading.size(); i++) {
                StrictWord.Morpheme next = reading.get(i);
                score = score.times(nextLemmas
                                .getOrDefault(reading.get(i - 1).tags(), Counts.NONE)
                                .chance(next.lemma()))
                        .times(nextTags.getOrDefault(next.lemma(), Counts.NONE).chance(next.tags()));
            }
            return score;
        });
    }

    Score score(List<StrictWord.Morpheme> reading) {
        return scorer.apply(reading);
    }
}
