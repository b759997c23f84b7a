package org.pairwright.learn.review;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Relay;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/**
 * One line's translation, made in two halves so that the second can be run again alone.
 *
 * @param analysed what came to bilingual look-up
 * @param generated the words that came to generation and passed a test
 */
record Rendering(Tape analysed, String translation, List<String> generated) {
    static Tape analyse(Pipeline pipeline, String line) {
        return Tape.of(out -> pipeline.part(0, middleOf(pipeline)).sendLine(line, out));
    }

    static Rendering of(Pipeline pipeline, Tape analysed, Predicate<String> isNoted) {
        StringBuilder text = new StringBuilder();
        List<String> noted = new ArrayList<>(0);
        int generator = pipeline.layout().indexOf(StageKind.GENERATION);
        TokenSink sink = pipeline.ending(TextFormat.TXT, text);
        for (int i = pipeline.steps().size() - 1, middle = middleOf(pipeline); i >= middle; i--) {
            sink = pipeline.steps().get(i).stage().start(sink, TraceSink.OFF);
            sink = i == generator ? noting(sink, isNoted, noted) : sink;
        }
        analysed.play(sink);
        return new Rendering(analysed, text.toString().replace("\n", ""), List.copyOf(noted));
    }

    static List<String> wordsOf(Tape tape) {
        List<String> words = new ArrayList<>();
        tape.send(noting(new Tape.Recording(), word -> true, words));
        return words;
    }

    private static TokenSink noting(TokenSink next, Predicate<String> isNoted, List<String> noted) {
        return new Relay(next) {
            @Override
            public void word(String form, Origin origin) {
                if (isNoted.test(form)) {
                    noted.add(form);
                }
                super.word(form, origin);
            }
        };
    }

    /** A mode without bilingual look-up is all first half, but for its last stage. */
    private static int middleOf(Pipeline pipeline) {
        int bilingual = pipeline.layout().indexOf(StageKind.BILINGUAL);
        return bilingual < 0 ? pipeline.steps().size() - 1 : bilingual;
    }
}
