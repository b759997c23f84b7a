package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.pair.PairInit;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.pair.modes.ShellLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "init", description = "Makes an editable pair folder from an installed mode.")
final class InitCommand extends Subcommand {
    @Option(names = "-d", required = true, paramLabel = "DIR", description = "The folder to make; new or empty.")
    private Path folder = Path.of("");

    @Parameters(paramLabel = "MODE", description = "An installed mode, such as eng-spa.")
    private String mode = "";

    @Override
    void run() {
        List<String> notes = PairInit.create(folder, mode, InstalledModes.find(console.environment()));
        print("Made an editable copy of " + mode + ". Open it with: pairwright -d "
                + ShellLine.quote(folder.toString()));
        notes.forEach(this::print);
    }
}
