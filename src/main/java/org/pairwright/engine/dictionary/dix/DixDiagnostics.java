package org.pairwright.engine.dictionary.dix;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Suggester;
import org.pairwright.source.XmlElement;

/** Collects the mistakes in a dictionary, so that all are reported at once. */
final class DixDiagnostics {
    /** A missing list of tags makes every entry wrong; nobody reads past this many errors. */
    private static final int MOST_ERRORS = 100;

    private final Suggester suggester = new Suggester();
    private final List<Diagnostic> found = new ArrayList<>();
    private final int mostErrors;
    private int errors;

    private DixDiagnostics(int mostErrors) {
        this.mostErrors = mostErrors;
    }

    static DixDiagnostics forCompiling() {
        return new DixDiagnostics(MOST_ERRORS);
    }

    static DixDiagnostics forChecking() {
        return new DixDiagnostics(Integer.MAX_VALUE);
    }

    void error(XmlElement at, String problem, String remedy) {
        add(Diagnostic.error(at.at(), problem, remedy));
    }

    Suggester suggester() {
        return suggester;
    }

    void add(Diagnostic problem) {
        found.add(problem);
        if (problem.isError() && ++errors == mostErrors) {
            throw new InputException(found);
        }
    }

    void warning(XmlElement at, String problem, String remedy) {
        found.add(Diagnostic.warning(at.at(), problem, remedy));
    }

    void misplaced(XmlElement element, XmlElement parent, String allowed) {
        error(element, "<" + element.name() + "> cannot stand in <" + parent.name() + ">.", "Use " + allowed + ".");
    }

    List<Diagnostic> soFar() {
        return found;
    }

    int errorCount() {
        return errors;
    }

    /** Gives the warnings, or throws everything if there was an error. */
    List<Diagnostic> finish() {
        if (errors > 0) {
            throw new InputException(found);
        }
        return found;
    }
}
