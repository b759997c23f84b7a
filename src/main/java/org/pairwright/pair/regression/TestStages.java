package org.pairwright.pair.regression;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.stage.Step;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.Mode;
import org.pairwright.pair.modes.Modes;
import org.pairwright.pair.modes.ShellLine;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** A mode's programs as apertium-regtest names and runs them: as written, each with null flush where it has that. */
final class TestStages {
    private static final String UNKNOWN = StageType.ToolNames.UNKNOWN.regtest();

    /** A stage as a function from the whole corpus's stream to the next. */
    record Named(String name, UnaryOperator<String> run) {}

    private TestStages() {}

    static List<Named> of(Pair pair, String modeName, Map<Path, String> drafts) {
        Mode mode = pair.mode(modeName);
        List<ProgramCall> calls =
                mode.programs().stream().map(TestStages::asRun).toList();
        List<Step> steps = pair.loadAsWritten(new Mode(modeName, calls, false, mode.at()), drafts)
                .pipeline()
                .steps();
        List<Named> stages = new ArrayList<>();
        Map<String, Integer> uses = new HashMap<>();
        int next = 0;
        for (XmlElement program : programs(pair, mode)) {
            List<Step> own = steps.subList(next, Math.min(steps.size(), next + callsIn(program)));
            next += own.size();
            String name = program.attribute("debug-suff", UNKNOWN);
            name = name.equals(UNKNOWN) && !own.isEmpty() ? nameOf(own.get(0).call()) : name;
            int use = uses.merge(name, 1, Integer::sum);
            stages.add(new Named(use == 1 ? name : name + use, stream -> run(own, stream)));
        }
        return stages;
    }

    private static String run(List<Step> steps, String stream) {
        Pipeline pipeline = new Pipeline(steps, List.of());
        return pipeline.translate(
                TextFormat.NONE,
                pipeline.has(StageTrait.FLUSHES_BY_COMMAND) ? stream.replace("\0", "\n<STREAMCMD:FLUSH>\n") : stream);
    }

    private static ProgramCall asRun(ProgramCall call) {
        boolean takesNullFlush = StageCall.of(StageTypes.parse(call).type(), ProgramCall.of(call.program(), "-z"))
                .arguments()
                .has('z');
        return Mode.withOptions(
                call, new RunOptions(true, takesNullFlush && !nameOf(call).equals(UNKNOWN), List.of()));
    }

    private static String nameOf(ProgramCall call) {
        StageCall parsed = StageTypes.parse(call);
        return parsed.type().toolNames(parsed).regtest();
    }

    /** A program's name may hold a pipe. */
    private static int callsIn(XmlElement program) {
        return ShellLine.parse(program.attribute("name", "")).stream()
                .flatMap(List::stream)
                .mapToInt(List::size)
                .sum();
    }

    private static List<XmlElement> programs(Pair pair, Mode mode) {
        Path file = pair.folder().resolve(Modes.FILE_NAME);
        return Xml.read(file).children("mode").stream()
                .filter(written -> mode.name().equals(written.attribute("name")))
                .reduce((earlier, later) -> later)
                .orElseThrow(() -> new InputException(
                        SourceLocation.of(file),
                        "The mode " + mode.name() + " is not written out here.",
                        "Tests need a <mode> of that name."))
                .children("pipeline")
                .stream()
                .flatMap(pipeline -> pipeline.children("program").stream())
                .toList();
    }
}
