package org.pairwright.app.cli;

import org.pairwright.engine.pipeline.RunOptions;
import picocli.CommandLine.Option;

/** The {@code --best-coverage} option. */
final class BestCoverageOption {
    @Option(
            names = "--best-coverage",
            description = "Apply only the selection rules that cover the most words with the fewest rules. "
                    + "This is not what Apertium will do: it adds up the weights of all that match.")
    private boolean bestCoverage;

    RunOptions addTo(RunOptions options) {
        return options.withBestCoverage(bestCoverage);
    }
}
