package org.pairwright.app.cli;

import java.util.Optional;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.pair.Pair;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "release", description = "Shows or chooses the release of Apertium whose output a pair gives.")
final class ReleaseCommand extends Subcommand {
    private static final String AUTOMATIC = "auto";

    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Parameters(arity = "0..1", paramLabel = "RELEASE", description = "3.8, 3.9, or auto to forget the choice.")
    private String wanted = "";

    @Override
    void run() {
        Optional<ApertiumRelease> release = ApertiumRelease.numbered(wanted);
        if (release.isEmpty() && !wanted.isEmpty() && !wanted.equals(AUTOMATIC)) {
            throw PairOptions.namesPair(wanted)
                    ? PairOptions.lacksOption(wanted)
                    : new InputException(
                            "\"" + wanted + "\" is no release that Pairwright follows.", "Give 3.8, 3.9 or auto.");
        }
        try (Pair pair = pairOptions.open(console)) {
            if (!wanted.isEmpty()) {
                pair.rememberRelease(release.orElse(null));
            }
            print(pair.releaseChoice().readable());
        }
    }
}
