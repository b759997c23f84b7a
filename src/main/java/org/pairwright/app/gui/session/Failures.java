package org.pairwright.app.gui.session;

import java.util.List;
import java.util.Objects;
import java.util.logging.Level;
import java.util.logging.Logger;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/** Puts any failure into words for the user. A stack trace goes to the log alone. */
public final class Failures {
    private static final Logger LOG = Logger.getLogger(Failures.class.getName());

    private Failures() {}

    public static List<Diagnostic> explain(Throwable failure) {
        if (failure instanceof InputException refusal) {
            return refusal.diagnostics();
        }
        LOG.log(Level.FINE, "Unexpected failure", failure);
        if (failure instanceof OutOfMemoryError) {
            return List.of(Diagnostic.error(null, "Pairwright ran out of memory.", "Save, then close large files."));
        }
        String reason = Objects.requireNonNullElse(
                failure.getMessage(), failure.getClass().getSimpleName());
        return List.of(Diagnostic.error(
                null,
                "Pairwright could not finish that: "
                        + reason.lines().findFirst().orElse("no reason given") + ".",
                "Your edits are still here. If it happens again, please report it."));
    }
}
