package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pairwright.pair.check.CheckFinding;
import org.pairwright.pair.check.Checker;
import org.pairwright.pair.check.PairChecker;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(name = "check", description = "Lists the problems in a pair's sources, or in files. Exits 1 on an error.")
final class CheckCommand extends Subcommand {
    @Mixin
    private PairOptions pair = new PairOptions();

    @Parameters(paramLabel = "FILE", description = "Transfer or selection rules, a dictionary or a modes.xml.")
    private List<Path> files = new ArrayList<>();

    @Override
    void run() {
        Optional<Path> folder = pair.folder();
        Usage.require(folder.isPresent() || !files.isEmpty(), "Name a pair folder with -d, or the files to check.");
        if (folder.isEmpty()
                && files.size() == 1
                && PairOptions.namesPair(files.get(0).toString())) {
            throw PairOptions.lacksOption(files.get(0).toString());
        }
        List<Diagnostic> found = folder.map(this::checkPair).orElseGet(this::checkFiles);
        found.forEach(diagnostic -> print(diagnostic.format().replaceAll("\\R", " ")));
        console.out().flush();
        long errors = found.stream().filter(Diagnostic::isError).count();
        note("Errors: " + errors + ". Warnings: " + (found.size() - errors) + ".");
        failIf(errors > 0);
    }

    private List<Diagnostic> checkFiles() {
        return files.stream()
                .distinct()
                .flatMap(file -> Checker.check(file, InstalledModes.find(console.environment())).stream())
                .map(CheckFinding::diagnostic)
                .toList();
    }

    private List<Diagnostic> checkPair(Path folder) {
        Path real = PairChecker.real(folder);
        Map<Path, Path> named =
                files.stream().collect(Collectors.toMap(PairChecker::real, file -> file, (first, again) -> first));
        UnaryOperator<Path> asNamed =
                file -> named.getOrDefault(file, file.startsWith(real) ? folder.resolve(real.relativize(file)) : file);
        return PairChecker.check(folder, InstalledModes.find(console.environment()), files).stream()
                .map(finding -> moved(finding.diagnostic(), asNamed))
                .toList();
    }

    private static Diagnostic moved(Diagnostic diagnostic, UnaryOperator<Path> path) {
        SourceLocation at = diagnostic.at();
        return at == null
                ? diagnostic
                : new Diagnostic(
                        diagnostic.severity(),
                        new SourceLocation(path.apply(at.file()), at.line(), at.column()),
                        diagnostic.problem(),
                        diagnostic.remedy());
    }
}
