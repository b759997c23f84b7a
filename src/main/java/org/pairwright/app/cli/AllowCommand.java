package org.pairwright.app.cli;

import java.util.List;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.load.Need;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "allow", description = "Lets a pair folder run the commands of a mode that are not Apertium's own.")
final class AllowCommand extends Subcommand {
    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Parameters(paramLabel = "MODE", description = "The mode whose commands you trust.")
    private String mode = "";

    @Override
    void run() {
        try (Pair pair = pairOptions.openFolder(console)) {
            List<Need> needs = pair.snapshot(mode, RunOptions.DEFAULT).loaded().needs();
            for (Need need : needs) {
                if (need instanceof Need.Consent consent) {
                    pair.allow(consent);
                    print("Allowed: " + consent.command());
                }
            }
            if (needs.stream().noneMatch(Need.Consent.class::isInstance)) {
                print("Nothing in " + mode + " waits for consent.");
            }
        }
    }
}
