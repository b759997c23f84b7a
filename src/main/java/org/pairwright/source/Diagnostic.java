package org.pairwright.source;

import org.jspecify.annotations.Nullable;

/** A mistake in the user's input: where, what, and what to do. Both texts are whole sentences. */
public record Diagnostic(Severity severity, @Nullable SourceLocation at, String problem, String remedy) {
    public static Diagnostic error(@Nullable SourceLocation at, String problem, String remedy) {
        return new Diagnostic(Severity.ERROR, at, problem, remedy);
    }

    public static Diagnostic warning(@Nullable SourceLocation at, String problem, String remedy) {
        return new Diagnostic(Severity.WARNING, at, problem, remedy);
    }

    public boolean isError() {
        return severity == Severity.ERROR;
    }

    /** The problem and its remedy, without the place. */
    public String message() {
        return remedy.isEmpty() ? problem : problem + " " + remedy;
    }

    /** Gives, say, {@code rules.t1x:41:9: error: No category "nmo". Did you mean "nom"?} */
    public String format() {
        return (at == null ? "" : at.format() + ": ") + severity.label() + ": " + message();
    }
}
