package org.pairwright.engine.programs;

import static org.pairwright.engine.stage.StageTrait.NEEDS_CONTEXT;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.pairwright.engine.outside.WordForms;
import org.pairwright.engine.outside.WordLinks;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;

/** {@code lsx-proc}. */
public final class SeparableType extends StageType {
    public SeparableType() {
        super(
                new Program("lsx-proc", "p r w,dictionary-case z,null-flush", "apertium-separable"),
                StageDescription.of("separable", "Separable words", StageRole.OTHER, NEEDS_CONTEXT),
                ToolNames.of("autoseq", "autoseq"));
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.plain("dictionary"));
    }

    @Override
    public List<CompanionProgram> companions() {
        return List.of(new CompanionProgram("lsx-comp", "lttoolbox-dev", CompanionProgram.Writes.LAST_FILE));
    }

    @Override
    public List<String> includedRules() {
        return List.of(
                "%.autoseq.bin: $(BASENAME).%.lsx; lsx-comp lr $< $@",
                "%.revautoseq.bin: $(BASENAME).%.lsx; lsx-comp rl $< $@");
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

    /** The program tells nothing, so words count as joined where one lemma has a piece of each. */
    private static void report(List<TracedWord> words, String output, TraceSink trace) {
        List<String> written = WordLinks.forms(StreamParser.parse(output, false));
        List<List<Integer>> links =
                WordLinks.between(words.stream().map(TracedWord::form).toList(), written);
        for (int i = 0; i < written.size(); i++) {
            Set<String> pieces = WordForms.pieces(written.get(i));
            List<TracedWord> joined = links.get(i).stream()
                    .sorted()
                    .map(words::get)
                    .filter(word -> !Collections.disjoint(WordForms.pieces(word.form()), pieces))
                    .toList();
            if (joined.size() > 1) {
                trace.accept(new TraceEvent.Link(
                        joined.get(0),
                        "is joined with",
                        joined.stream()
                                .skip(1)
                                .map(TraceEvent.Link.Target::chosen)
                                .toList(),
                        null));
            }
        }
    }
}
