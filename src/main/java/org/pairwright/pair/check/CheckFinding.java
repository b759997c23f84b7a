package org.pairwright.pair.check;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** A diagnostic, with the edits that would mend it; the likeliest comes first. */
public record CheckFinding(Diagnostic diagnostic, List<PairEdit> fixes) {
    public CheckFinding {
        fixes = List.copyOf(fixes);
    }

    public static CheckFinding of(Diagnostic diagnostic) {
        return new CheckFinding(diagnostic, List.of());
    }

    static List<CheckFinding> of(InputException failure) {
        return failure.diagnostics().stream().map(CheckFinding::of).toList();
    }

    public boolean isError() {
        return diagnostic.isError();
    }

    public boolean isIn(Path file) {
        SourceLocation at = diagnostic.at();
        return at != null && at.file().equals(file);
    }

    /** 0 if it is about no line. */
    public int line() {
        SourceLocation at = diagnostic.at();
        return at == null ? 0 : at.line();
    }
}
