package org.pairwright.engine.tagger.perceptron;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.tagger.StrictWord;
import org.pairwright.engine.tagger.TaggerOptions;

/** A word, a reading or a morpheme. It keeps what the model's features have said of it alone. */
abstract class Described {
    /** What a feature's part gives. It is immutable, so threads may race to store it. */
    @SuppressWarnings("ArrayRecordComponent")
    record Values(int[] numbers) {}

    final @Nullable Values[] known;

    private Described(int parts) {
        known = new Values[parts];
    }

    /** A word with all its readings. */
    static final class Word extends Described {
        final StrictWord source;
        final List<Analysis> readings;
        final boolean endsSentence;
        /** How it is written with each reading chosen. */
        final List<String> written;

        Word(StrictWord source, TaggerOptions options, int parts) {
            super(parts);
            this.source = source;
            readings = source.readings().stream()
                    .map(reading -> new Analysis(reading, parts))
                    .toList();
            endsSentence = readings.size() == 1
                    && source.readings().get(0).size() == 1
                    && source.readings().get(0).get(0).tags().equals(List.of("sent"));
            written = IntStream.range(0, Math.max(1, readings.size()))
                    .mapToObj(i -> source.written(i, options))
                    .toList();
        }

        /** One that stands in for a word beyond the sentence, or for the reading of an unknown word. */
        static Word standIn(String surface, String lemma, String tag, int parts) {
            return new Word(
                    new StrictWord(surface, List.of(List.of(new StrictWord.Morpheme(lemma, List.of(tag))))),
                    TaggerOptions.PLAIN,
                    parts);
        }
    }

    /** One reading. */
    static final class Analysis extends Described {
        final List<Part> morphemes;

        Analysis(List<StrictWord.Morpheme> source, int parts) {
            super(parts);
            morphemes =
                    source.stream().map(morpheme -> new Part(morpheme, parts)).toList();
        }
    }

    /** One morpheme of a reading. */
    static final class Part extends Described {
        final StrictWord.Morpheme source;
        /** Found when first asked for. */
        @Nullable
        String coarseTag;

        Part(StrictWord.Morpheme source, int parts) {
            super(parts);
            this.source = source;
        }
    }
}
