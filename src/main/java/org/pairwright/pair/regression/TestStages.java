package org.pairwright.pair.regression;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.Step;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.ProgramCall;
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
    private static final Map<String, String> NAMES = Map.ofEntries(
            Map.entry("lt-proc", "morph"),
            Map.entry("hfst-proc", "morph"),
            Map.entry("cg-proc", "disam"),
            Map.entry("vislcg3", "disam"),
            Map.entry("cg-conv", "convert"),
            Map.entry("apertium-tagger", "tagger"),
            Map.entry("apertium-pretransfer", "pretransfer"),
            Map.entry("lrx-proc", "lex"),
            Map.entry("apertium-transfer", "chunker"),
            Map.entry("apertium-interchunk", "interchunk"),
            Map.entry("apertium-postchunk", "postchunk"),
            Map.entry("lsx-proc", "autoseq"),
            Map.entry("rtx-proc", "transfer"),
            Map.entry("apertium-anaphora", "anaph"),
            Map.entry("apertium-extract-caps", "decase"),
            Map.entry("apertium-restore-caps", "recase"));
    /** The first flag that a look-up has gives its name. */
    private static final List<Map.Entry<String, String>> LOOKUP_NAMES =
            List.of(Map.entry("-g", "generator"), Map.entry("-p", "postgen"), Map.entry("-b", "biltrans"));

    private static final Set<String> WITHOUT_NULL_FLUSH = Set.of("cg-conv", "vislcg3");
    private static final String UNKNOWN = "unknown";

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
        boolean flushesByCommand =
                steps.stream().anyMatch(step -> step.call().program().equals("vislcg3"));
        return new Pipeline(steps, List.of())
                .translate(TextFormat.NONE, flushesByCommand ? stream.replace("\0", "\n<STREAMCMD:FLUSH>\n") : stream);
    }

    private static ProgramCall asRun(ProgramCall call) {
        boolean nullFlush = NAMES.containsKey(call.program()) && !WITHOUT_NULL_FLUSH.contains(call.program());
        return Mode.withOptions(call, new RunOptions(true, nullFlush, List.of()));
    }

    private static String nameOf(ProgramCall call) {
        String name = NAMES.getOrDefault(call.program(), UNKNOWN);
        return LOOKUP_NAMES.stream()
                .filter(flag -> name.equals("morph") && call.arguments().contains(flag.getKey()))
                .map(Map.Entry::getValue)
                .findFirst()
                .orElse(name);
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
