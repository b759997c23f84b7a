package org.pairwright.app.cli;

import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import picocli.CommandLine.Parameters;

/** The pair, and the MODE that comes first among a command's parameters. */
class ModeOptions extends PairOptions {
    @Parameters(index = "0", paramLabel = "MODE", description = "The direction, such as eng-spa.")
    private String mode = "";

    String mode() {
        return mode;
    }

    @Override
    Pair open(Console console) {
        Pair pair = super.open(console);
        if (pair.isInstalled() && namesPair(mode) && !pair.modeNames().contains(mode)) {
            pair.close();
            throw lacksOption(mode);
        }
        return pair;
    }

    Pipeline load(Pair pair, RunOptions options, Console console) {
        return load(pair, mode, options, console);
    }
}
