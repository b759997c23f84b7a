package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.hybrid.model.Export;
import org.pairwright.source.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Writes a model's tables in Moses's text format, and its language model as ARPA.")
final class HybridExportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private HybridModelOptions modelOptions = new HybridModelOptions();

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Parameters(index = "1", paramLabel = "FOLDER", description = "Where to write the files.")
    @Output
    private Path folder = Path.of("");

    @Option(
            names = "--text",
            paramLabel = "FILE",
            description = "Also write " + Export.FOR_TEXT + ": all phrases for this text, the pair's among them.")
    private @Nullable Path text;

    HybridExportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (HybridModelOptions.Opened opened = modelOptions.open(console)) {
            Export.files(opened.model().parts(), folder, text != null).forEach(opened.guard()::check);
            Progress progress = new StepsTold(console);
            if (text != null) {
                List<String> scores =
                        Export.forText(opened.translator(), encoding.read(text).sentences(), folder, progress);
                console.out().println("The scores of " + Export.FOR_TEXT + ": " + String.join(" ", scores));
            }
            Export.trained(opened.model().parts(), folder, progress);
        }
        return 0;
    }
}
