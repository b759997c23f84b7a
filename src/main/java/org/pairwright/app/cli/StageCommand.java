package org.pairwright.app.cli;

import java.io.IOException;
import java.util.List;
import org.pairwright.engine.format.Deformatter;
import org.pairwright.engine.format.Reformatter;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.pair.Pair;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.InputException;
import org.pairwright.source.Suggestions;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "stage",
        description = {
            "Runs one stage as a filter, with the native program's arguments.",
            "A source file may stand for its binary: stage lrx-proc -z rules.lrx"
        })
final class StageCommand extends Subcommand {
    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Parameters(
            index = "0",
            paramLabel = "PROGRAM",
            description = "Such as lt-proc, apertium-tagger or apertium-transfer.")
    private String program = "";

    @Parameters(index = "1..*", paramLabel = "ARGS", description = "Its flags and files.")
    private List<String> arguments = List.of();

    @Override
    void run() throws IOException {
        if (program.equals("apertium-destxt") || program.equals("apertium-retxt")) {
            TextStreams.of(console, encoding, arguments)
                    .filter((in, out) -> TextStreams.pump(in, formatter(new StreamPrinter(out))));
            return;
        }
        ProgramCall call = new ProgramCall(program, arguments);
        StageCall parsed = StageTypes.parse(call);
        if (!StageTypes.all().contains(parsed.type())) {
            List<String> ours = StageTypes.all().stream()
                    .filter(BuiltInType.class::isInstance)
                    .map(type -> type.program().name())
                    .distinct()
                    .sorted()
                    .toList();
            throw new InputException(
                    "\"" + program + "\" is not a stage.",
                    Suggestions.didYouMean(program, ours, "Ours are " + String.join(", ", ours) + "."));
        }
        try (Pair files = Pair.installed(InstalledModes.find(console.environment()))) {
            LoadedMode loaded = files.loadStage(call);
            PairOptions.warn(loaded, console);
            TextStreams.of(console, encoding, parsed.builtIn().isPresent() ? parsed.streams() : List.of())
                    .filter((in, out) -> TextStreams.pump(in, loaded.pipeline().start(TextFormat.NONE, out)));
        }
    }

    private TextInput formatter(TokenSink printer) {
        return program.equals("apertium-destxt")
                ? new Deformatter(printer)
                : TextInput.ofStream(new Reformatter(printer), false);
    }
}
