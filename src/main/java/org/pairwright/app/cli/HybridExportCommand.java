package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.model.ModelExport;
import org.pairwright.source.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "export",
        description = "Writes a model's tables in Moses's text format, and its language model as ARPA.")
final class HybridExportCommand extends HybridModelCommand {

    @Parameters(index = "1", paramLabel = "FOLDER", description = "Where to write the files.")
    @OutputFile
    private Path folder = Path.of("");

    @Option(
            names = "--text",
            paramLabel = "FILE",
            description = "Also write " + ModelExport.FOR_TEXT + ": all phrases for this text, the pair's among them.")
    private @Nullable Path text;

    @Override
    void run(Model model) {
        ModelExport.files(model.parts(), folder, text != null).forEach(outputGuard(model)::check);
        Progress progress = new ConsoleProgress(console);
        if (text != null) {
            List<String> scores =
                    ModelExport.forText(translator(model), encoding.read(text).sentences(), folder, progress);
            print("The scores of " + ModelExport.FOR_TEXT + ": " + String.join(" ", scores));
        }
        ModelExport.trained(model.parts(), folder, progress);
    }
}
