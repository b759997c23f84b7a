package org.pairwright.engine.stage;

import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** The Apertium whose bytes a stage gives and whose compilers a build follows. */
public enum ApertiumRelease {
    /** Debian 12's: apertium 3.8.3, lttoolbox 3.7.1, lex-tools 0.4.2 and cg3 1.3.9. */
    V3_8("3.8"),
    /** Debian 13's: apertium 3.9.12, lttoolbox 3.8.0, lex-tools 0.5.0 and cg3 1.5.1. */
    V3_9("3.9");

    /** The environment variable that decides the release. */
    public static final String VARIABLE = "PAIRWRIGHT_APERTIUM";

    private final String number;

    ApertiumRelease(String number) {
        this.number = number;
    }

    public static Optional<ApertiumRelease> numbered(String number) {
        return Stream.of(values())
                .filter(release -> release.number.equals(number))
                .findFirst();
    }

    /** Such as {@code 3.9}. */
    public String number() {
        return number;
    }

    public boolean isAtLeast(ApertiumRelease other) {
        return compareTo(other) >= 0;
    }

    /** The warning, if any, for a use of something that came with 3.9. */
    public Optional<Diagnostic> warningAbout(@Nullable SourceLocation at, String feature) {
        return isAtLeast(V3_9)
                ? Optional.empty()
                : Optional.of(Diagnostic.warning(
                        at,
                        feature + " needs Apertium 3.9, and this pair follows " + number + ".",
                        "Choose Apertium 3.9 for the pair, or do without it."));
    }
}
