package org.pairwright.pair.explain;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;

/**
 * A word at the stage that could not handle it.
 *
 * @param form what that stage was given, as stream text
 */
public record MarkedWord(Reading.Mark mark, String form, Origin origin) {
    /** In the order of the source. It needs nothing but the trace, and is cheap. */
    public static List<MarkedWord> allIn(Trace trace) {
        return Stream.of(unknown(trace), untranslated(trace), ungenerated(trace))
                .flatMap(words -> words)
                .sorted(Comparator.comparing(
                        word -> word.origin.words().stream().findFirst().orElse(Integer.MAX_VALUE)))
                .toList();
    }

    /** As in the result: the mark and the lemma. */
    public String shown() {
        return mark.sign() + reading().lemma().replace("#", "");
    }

    Reading reading() {
        return Reading.parse(form);
    }

    private static Stream<MarkedWord> unknown(Trace trace) {
        return markedAt(trace.stage(StageRole.ANALYSIS), Reading.Mark.UNKNOWN);
    }

    /** Where transfer looks words up itself, the mark first shows in what the generator is given. */
    private static Stream<MarkedWord> untranslated(Trace trace) {
        Optional<StageTrace> lookup = trace.stage(StageRole.BILINGUAL);
        return lookup.isPresent()
                ? markedAt(lookup, Reading.Mark.UNTRANSLATED)
                : TraceWords.inputWords(trace.stage(StageRole.GENERATION))
                        .filter(word -> Reading.parse(word.text()).mark() == Reading.Mark.UNTRANSLATED)
                        .map(word -> new MarkedWord(
                                Reading.Mark.UNTRANSLATED, word.text().substring(1), word.origin()));
    }

    private static Stream<MarkedWord> markedAt(Optional<StageTrace> stage, Reading.Mark mark) {
        return TraceWords.outputWords(stage)
                .filter(word ->
                        LexicalUnit.parse(word.text(), word.origin()).first().mark() == mark)
                .map(word -> new MarkedWord(mark, TraceWords.fields(word).get(0), word.origin()));
    }

    private static Stream<MarkedWord> ungenerated(Trace trace) {
        Optional<StageTrace> generation = trace.stage(StageRole.GENERATION);
        List<LexicalUnit> failed = generation.stream()
                .flatMap(stage -> stage.words().stream())
                .filter(word -> word.first().mark() == Reading.Mark.UNGENERATED)
                .toList();
        return TraceWords.inputWords(generation)
                .filter(word -> failed.stream().anyMatch(output -> isOutputOf(word, output)))
                .map(word -> new MarkedWord(Reading.Mark.UNGENERATED, word.text(), word.origin()));
    }

    /** The generator prints a failed word up to its first tag. */
    private static boolean isOutputOf(Token word, LexicalUnit output) {
        return output.origin().words().equals(word.origin().words())
                && TraceWords.head(Reading.parse(word.text()).lemma())
                        .equalsIgnoreCase(TraceWords.head(output.first().lemma()));
    }
}
