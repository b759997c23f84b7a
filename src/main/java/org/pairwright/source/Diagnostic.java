package org.pairwright.source;

import java.util.Collection;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A mistake in the user's input: where, what, and what to do. Both texts are whole sentences. */
public record Diagnostic(
        Severity severity, @Nullable SourceLocation at, String problem, String remedy, List<Repair> repairs) {
    public Diagnostic {
        repairs = List.copyOf(repairs);
    }

    public Diagnostic(Severity severity, @Nullable SourceLocation at, String problem, String remedy) {
        this(severity, at, problem, remedy, List.of());
    }

    public static Diagnostic error(@Nullable SourceLocation at, String problem, String remedy) {
        return new Diagnostic(Severity.ERROR, at, problem, remedy);
    }

    public static Diagnostic warning(@Nullable SourceLocation at, String problem, String remedy) {
        return new Diagnostic(Severity.WARNING, at, problem, remedy);
    }

    /** The same, with one more way to mend it. */
    public Diagnostic with(Repair repair) {
        return new Diagnostic(
                severity,
                at,
                problem,
                remedy,
                Stream.concat(repairs.stream(), Stream.of(repair)).toList());
    }

    /** Where a known name is close to the wrong one, changing to it becomes the remedy and a repair. */
    public Diagnostic suggesting(String name, Collection<String> known) {
        return Suggestions.closest(name, known)
                .map(meant -> new Diagnostic(severity, at, problem, Suggestions.didYouMean(meant), repairs)
                        .with(new Repair.ChangeValue(name, meant)))
                .orElse(this);
    }

    /** The same, for a mistake that one file may make thousands of times. */
    public Diagnostic suggesting(String name, Collection<String> known, Suggester suggester) {
        return suggesting(name, suggester.closest(problem, name, known));
    }

    public Diagnostic as(Severity other) {
        return new Diagnostic(other, at, problem, remedy, repairs);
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
