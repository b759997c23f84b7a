package org.pairwright.engine.programs;

import static org.pairwright.engine.stage.StageTrait.NEEDS_CONTEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pairwright.engine.outside.WordLinks;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;

/** {@code apertium-anaphora}. */
public final class AnaphoraType extends StageType {
    public AnaphoraType() {
        super(
                new Program("apertium-anaphora", "d z,null-flush", "apertium-anaphora"),
                StageDescription.of("anaphora", "Anaphora", StageRole.OTHER, NEEDS_CONTEXT),
                ToolNames.of("anaph", "anaph"));
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.source("rules", "arx"));
    }

    @Override
    public boolean forgetsAtNul(Arguments arguments) {
        return true;
    }

    @Override
    public Optional<OutsideTracer> tracer(StageCall call, List<Path> sources) {
        return Optional.of(
                new OutsideTracer(call, false, (words, output, errors, trace) -> report(words, output, trace)));
    }

    /** The program adds the antecedent's first translation to a word, and does not tell which of two like words it took. */
    private static void report(List<TracedWord> words, String output, TraceSink trace) {
        List<List<String>> written = WordLinks.forms(StreamParser.parse(output, false)).stream()
                .map(LexicalUnit::fields)
                .toList();
        if (written.size() != words.size()) {
            return;
        }
        for (int i = 0; i < words.size(); i++) {
            String antecedent = written.get(i).get(written.get(i).size() - 1);
            List<TraceEvent.Link.Target> like = IntStream.range(0, antecedent.isEmpty() ? 0 : i)
                    .filter(earlier -> written.get(earlier).size() > 2
                            && written.get(earlier).get(1).equals(antecedent))
                    .mapToObj(earlier -> TraceEvent.Link.Target.chosen(words.get(earlier)))
                    .toList();
            if (!like.isEmpty()) {
                trace.accept(new TraceEvent.Link(
                        words.get(i), like.size() == 1 ? "refers to" : "refers to one of", like, null));
            }
        }
    }
}
