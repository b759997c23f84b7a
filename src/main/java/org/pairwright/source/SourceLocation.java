package org.pairwright.source;

import java.nio.file.Path;
import java.util.Comparator;

/** A place in a file. Lines and columns count from 1; line 0 means the file as a whole. */
public record SourceLocation(Path file, int line, int column) {
    /** For places in one file. */
    public static final Comparator<SourceLocation> ORDER =
            Comparator.comparingInt(SourceLocation::line).thenComparingInt(SourceLocation::column);

    public static SourceLocation of(Path file) {
        return new SourceLocation(file, 0, 0);
    }

    /** Gives {@code file:line:column}, or the file alone. */
    public String format() {
        return line == 0 ? file.toString() : file + ":" + line + ":" + column;
    }
}
