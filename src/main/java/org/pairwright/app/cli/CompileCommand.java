package org.pairwright.app.cli;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.dictionary.dix.DixCompilation;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "compile", description = "Compiles a dictionary as lt-comp does. Native lt-proc reads the result.")
final class CompileCommand extends Subcommand {
    /** As lt-comp spells them. */
    enum CompileDirection {
        LR,
        RL,
        U
    }

    @Option(
            names = {"-v", "--var"},
            paramLabel = "VAR",
            description = "Keep the entries of this variant.")
    private String variant = "";

    @Option(
            names = {"-a", "--alt"},
            paramLabel = "ALT",
            description = "Keep the entries of this alternative.")
    private String alternative = "";

    @Option(
            names = {"-l", "--var-left"},
            paramLabel = "VAR",
            description = "The left side's variant.")
    private String leftVariant = "";

    @Option(
            names = {"-r", "--var-right"},
            paramLabel = "VAR",
            description = "The right side's variant.")
    private String rightVariant = "";

    @Option(
            names = {"-m", "--keep-boundaries"},
            description = "Keep morpheme boundaries.")
    private boolean keepBoundaries;

    @Option(
            names = {"-j", "--jobs"},
            description = "Start a new section every 50,000 entries.")
    private boolean splitSections;

    @Parameters(
            index = "0",
            paramLabel = "lr|rl",
            description = "Left to right (analysis) or right to left (generation).")
    private CompileDirection sides = CompileDirection.LR;

    @Parameters(index = "1", paramLabel = "DIX", description = "The dictionary.")
    private Path dix = Path.of("");

    @Parameters(index = "2", paramLabel = "OUT", description = "The binary to write.")
    @OutputFile(mayReplace = ".bin")
    private Path out = Path.of("");

    @Parameters(index = "3", arity = "0..1", paramLabel = "ACX", description = "Equivalent characters.")
    private @Nullable Path acx;

    @Override
    void run() {
        DixDirection direction = switch (sides) {
            case LR -> DixDirection.LEFT_TO_RIGHT;
            case RL -> DixDirection.RIGHT_TO_LEFT;
            case U -> DixDirection.UNRESTRICTED;
        };
        XmlElement source = Xml.read(dix);

        EquivalentCharacters equivalents =
                acx == null ? EquivalentCharacters.NONE : EquivalentCharacters.read(Xml.read(acx));
        DixCompilation compiled = DixCompiler.compile(
                source,
                new DixOptions(
                        direction,
                        variant,
                        alternative,
                        leftVariant,
                        rightVariant,
                        keepBoundaries,
                        splitSections,
                        equivalents));
        compiled.warnings().forEach(console::warn);
        AtomicFiles.write(out, compiled.dictionary().toBytes());
        compiled.dictionary()
                .sections()
                .forEach((name, section) -> print(name + " " + section.stateCount() + " " + section.arcCount()));
    }
}
