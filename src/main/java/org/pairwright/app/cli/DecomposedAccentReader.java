package org.pairwright.app.cli;

import java.io.FilterReader;
import java.io.IOException;
import java.io.Reader;
import java.nio.file.Path;
import org.pairwright.source.Accents;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Passes text on as it is, and says once that it has accents apart from their letters, which analysis cuts words at. */
final class DecomposedAccentReader extends FilterReader {
    private final Path name;
    private final Console console;
    private int line = 1;
    private char before = ' ';
    private boolean told;

    DecomposedAccentReader(Reader in, Path name, Console console) {
        super(in);
        this.name = name;
        this.console = console;
    }

    @Override
    public int read(char[] into, int offset, int length) throws IOException {
        int count = in.read(into, offset, length);
        for (int i = offset; i < offset + count && !told; i++) {
            char c = into[i];
            line += c == '\n' ? 1 : 0;
            if (Accents.joins(before, c)) {
                told = true;
                console.warn(Diagnostic.warning(
                        new SourceLocation(name, line, 1),
                        "The text has decomposed accents (NFD), apart from their letters. As in Apertium, such a word is not"
                                + " found in a dictionary that has composed ones.",
                        "Compose the text first, as with: uconv -x any-nfc"));
            }
            before = c;
        }
        return count;
    }
}
