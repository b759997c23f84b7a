package org.pairwright.app.cli;

import org.pairwright.pair.Pair;
import picocli.CommandLine.Option;

/** The {@code --shared} option of every command that writes in a pair's sources. */
final class SharedOption {
    @Option(names = "--shared", description = "Allows writing to a language package outside the pair's folder.")
    private boolean isGiven;

    void applyTo(Pair pair) {
        if (isGiven) {
            pair.sharedFiles().allowAll();
        }
    }
}
