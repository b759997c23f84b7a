package org.pairwright.pair.check;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.language.FileUsage;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceLanguage;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Repair;
import org.pairwright.source.Severity;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/** Checks one source, and what it includes, as its language does. Interrupting the thread cancels the work. */
public final class Checker {
    private Checker() {}

    /** Checks a file without its pair, for the installed Apertium or else the newest. The findings come in the order of their lines. */
    public static List<CheckFinding> check(Path file, InstalledModes installed) {
        FileUsage usage = installed
                .forcedRelease()
                .or(installed::installedRelease)
                .map(FileUsage::alone)
                .orElse(FileUsage.UNKNOWN);
        List<CheckFinding> findings = new ArrayList<>();
        if (needsOutsideCompiler(file) && Files.exists(file)) {
            findings.add(CheckFinding.of(Diagnostic.warning(
                    new SourceLocation(file, 1, 1),
                    "Only its own compiler can check this file.",
                    "Check it with its pair: pairwright check -d DIR")));
        }
        findings.addAll(
                check(file, usage, List.of(), each -> TextFile.read(each).text()));
        return findings;
    }

    /** {@code texts} gives each file that is read, as the editor or the disk has it. */
    static List<CheckFinding> check(
            Path file, FileUsage usage, Collection<Path> sources, Function<Path, String> texts) {
        try {
            String text = texts.apply(file);
            SourceLanguage language = SourceLanguages.of(file, text);
            if (!SourceLanguages.isCheckable(language)) {
                throw new InputException(
                        new SourceLocation(file, 1, 1),
                        "This is not a source in any of Apertium's languages.",
                        "Name a dictionary, a file of rules or a modes.xml.");
            }
            return check(language.index(file, text), usage, sources, texts);
        } catch (InputException unreadable) {

            boolean mayCompile = Files.isReadable(file)
                    && SourceLanguages.ofSource(file)
                            .filter(SourceLanguage::toleratesStrayBytes)
                            .isPresent();
            return needsOutsideCompiler(file) && mayCompile
                    ? List.of()
                    : unreadable.diagnostics().stream()
                            .map(found -> CheckFinding.of(mayCompile ? found.as(Severity.WARNING) : found))
                            .toList();
        }
    }

    static boolean needsOutsideCompiler(Path file) {
        return SourceLanguages.ofSource(file)
                .filter(SourceLanguage::needsOutsideCompiler)
                .isPresent();
    }

    /** A file that others include is checked as a part of those. */
    static List<CheckFinding> check(
            SourceIndex index, FileUsage usage, Collection<Path> sources, Function<Path, String> texts) {
        SourceUnit unit = new SourceUnit(index, sources, texts);
        List<Path> files = List.copyOf(unit.files().keySet());
        Comparator<SourceLocation> order = Comparator.comparingInt((SourceLocation at) -> files.indexOf(at.file()))
                .thenComparing(SourceLocation.ORDER);
        return unit.outermost().stream()
                .flatMap(whole -> index.language().check(whole, usage).stream()
                        .filter(found -> whole.equals(unit) || files.stream().anyMatch(CheckFinding.of(found)::isIn)))
                .distinct()
                .sorted(Comparator.comparing(Diagnostic::at, Comparator.nullsFirst(order)))
                .map(diagnostic -> new CheckFinding(diagnostic, fixes(diagnostic, unit)))
                .toList();
    }

    /** A repair that cannot be placed, as in what a macro made, is left out. */
    private static List<PairEdit> fixes(Diagnostic diagnostic, SourceUnit unit) {
        SourceLocation at = diagnostic.at();
        SourceIndex index = at == null ? null : unit.files().get(at.file());
        List<PairEdit> fixes = new ArrayList<>();
        if (at != null && index != null) {
            for (Repair repair : diagnostic.repairs()) {
                index.editFor(repair, index.lines().offsetOf(at))
                        .ifPresent(edit -> fixes.add(PairEdit.exact(at.file(), "", index.text(), List.of(edit))
                                .titled(repair.title())));
            }
        }
        return fixes;
    }
}
