package org.pairwright.app.cli;

import org.pairwright.pair.Pair;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "source", description = "Remembers which source gives a binary that no Makefile rule explains.")
final class SourceCommand extends Subcommand {
    @Mixin
    private PairOptions pairOptions = new PairOptions();

    @Option(names = "--rl", description = "Compile the dictionary from right to left, as for a generator.")
    private boolean backwards;

    @Option(names = "--variant", paramLabel = "NAME", description = "Keep the entries of this variant.")
    private String variant = "";

    @Parameters(index = "0", paramLabel = "BINARY", description = "As modes.xml names it.")
    private String binary = "";

    @Parameters(index = "1", paramLabel = "SOURCE", description = "A .dix or .lrx file, from the pair's folder.")
    private String source = "";

    @Override
    void run() {
        try (Pair pair = pairOptions.openFolder(console)) {

            pair.rememberSource(pair.folder().resolve(binary), pair.folder().resolve(source), backwards, variant);
        }
        print(binary + " is now compiled from " + source + ".");
    }
}
