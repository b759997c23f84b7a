package org.pairwright.app.cli;

import java.util.List;
import java.util.concurrent.Callable;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.load.Need;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "allow", description = "Lets a pair folder run the commands of a mode that are not Apertium's own.")
final class AllowCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Parameters(paramLabel = "MODE", description = "The mode whose commands you trust.")
    private String mode = "";

    AllowCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (Pair pair = pairOptions.openFolder(console)) {
            List<Need.Consent> consents = pair.snapshot(mode, RunOptions.DEFAULT).loaded().needs().stream()
                    .filter(Need.Consent.class::isInstance)
                    .map(Need.Consent.class::cast)
                    .toList();
            for (Need.Consent consent : consents) {
                pair.allow(consent);
                console.out().println("Allowed: " + consent.command());
            }
            if (consents.isEmpty()) {
                console.out().println("Nothing in " + mode + " waits for consent.");
            }
        }
        return 0;
    }
}
