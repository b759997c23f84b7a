package org.pairwright.engine.transfer;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Severity;
import org.pairwright.source.Suggester;
import org.pairwright.source.XmlElement;

/** Gathers what is wrong with a rule file. Errors are what Apertium's compiler refuses; warnings, what it lets by. */
final class TransferDiagnostics {
    private final Suggester suggester = new Suggester();
    private final List<Diagnostic> all = new ArrayList<>();

    private final boolean checking;

    private TransferDiagnostics(boolean checking) {
        this.checking = checking;
    }

    static TransferDiagnostics forLoading() {
        return new TransferDiagnostics(false);
    }

    /** Nothing is thrown, and slips count as errors. */
    static TransferDiagnostics forChecking() {
        return new TransferDiagnostics(true);
    }

    boolean isChecking() {
        return checking;
    }

    Suggester suggester() {
        return suggester;
    }

    void add(Diagnostic finding) {
        all.add(finding);
    }

    /** A mistake that Apertium's compiler lets by. */
    Diagnostic slip(XmlElement at, String problem, String remedy) {
        return new Diagnostic(checking ? Severity.ERROR : Severity.WARNING, at.at(), problem, remedy);
    }

    void error(XmlElement at, String problem, String remedy) {
        all.add(Diagnostic.error(at.at(), problem, remedy));
    }

    void warn(XmlElement at, String problem, String remedy) {
        all.add(Diagnostic.warning(at.at(), problem, remedy));
    }

    /** Gives the warnings in the order of their lines, or throws them with the errors if there is one. */
    List<Diagnostic> warningsOrThrow() {
        all.sort(Comparator.comparingInt(
                finding -> Objects.requireNonNull(finding.at()).line()));
        for (Diagnostic finding : all) {
            if (finding.isError() && !checking) {
                throw new InputException(all);
            }
        }
        return List.copyOf(all);
    }
}
