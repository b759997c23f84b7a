package org.pairwright.corpus.read;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.Reader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.StrictReader;

/**
 * Streams the lines of a user's text. They end at LF or CRLF, as for sacreBLEU and {@code wc}, and a stray CR is a space.
 * Only in a file from an old Mac, which has far more of them than LFs, does a CR end a line.
 */
public final class LineReader implements Closeable {
    private static final int BUFFER = 1 << 16;
    private static final Pattern LONE_RETURNS = Pattern.compile("(?<!\r)\r++(?!\n)");

    private final Reader in;
    private final Path name;
    private final String remedy;
    private final char[] buffer = new char[BUFFER];
    private int position;
    private int limit;
    private int number;
    private boolean returnEnds;
    private boolean afterReturn;

    /**
     * Reads bytes that are unpacked already.
     *
     * @param unmarked the encoding if there is no byte-order mark
     * @param remedy for bytes that are not in it
     */
    public LineReader(InputStream bytes, Path name, Charset unmarked, String remedy) {
        this.in = new StrictReader(bytes, name, unmarked, remedy);
        this.name = name;
        this.remedy = remedy;
    }

    /** Whether the whole file is text in that encoding. A pipe, which can be read only once, is not tried. */
    public static boolean decodes(Path file, Charset unmarked) {
        if (!Files.isRegularFile(file)) {
            return false;
        }
        try (LineReader lines = new LineReader(Packed.open(file), file, unmarked, "")) {
            while (lines.next() != null) {
                Progress.stopIfCancelled();
            }
            return true;
        } catch (IOException | InputException e) {
            return false;
        }
    }

    /** The next line without its end or a byte-order mark, or null after the last. */
    public @Nullable String next() throws IOException {
        if (number++ == 0) {
            begin();
        }
        StringBuilder line = new StringBuilder();
        while (position < limit || fill()) {
            char c = buffer[position++];
            boolean restOfEnd = afterReturn && c == '\n';
            afterReturn = returnEnds && c == '\r';
            if (c == '\0') {
                throw new InputException(
                        new SourceLocation(name, number, 1),
                        "This line has a NUL in it, as UTF-16 has when it is read as something else.",
                        remedy.replace("windows-1252", "UTF-16LE"));
            }
            if ((c == '\n' && !restOfEnd) || afterReturn) {
                return finished(line);
            }
            // Files that were joined keep their marks at the start of a line.
            if (!restOfEnd && (c != '\uFEFF' || !line.isEmpty())) {
                line.append(c);
            }
        }
        return line.isEmpty() ? null : finished(line);
    }

    /** Whether more has arrived. */
    public boolean ready() throws IOException {
        return position < limit || in.ready();
    }

    @Override
    public void close() throws IOException {
        in.close();
    }

    /** Finds out what ends a line, waiting for no more than the first. */
    private void begin() throws IOException {
        boolean hasLineFeed = false;
        // The decoder needs room for both halves of a surrogate pair.
        while (limit < BUFFER - 1 && (!hasLineFeed || in.ready())) {
            int count = in.read(buffer, limit, BUFFER - limit);
            if (count < 0) {
                break;
            }
            hasLineFeed |= new String(buffer, limit, count).contains("\n");
            limit += count;
        }
        String head = new String(buffer, 0, limit);
        long lineFeeds = head.chars().filter(c -> c == '\n').count();
        returnEnds = LONE_RETURNS.matcher(head).results().count() > 2 * lineFeeds;
    }

    private boolean fill() throws IOException {
        position = 0;
        limit = Math.max(0, in.read(buffer));
        return limit > 0;
    }

    private static String finished(StringBuilder line) {
        int end = line.length();
        while (end > 0 && line.charAt(end - 1) == '\r') {
            end--;
        }
        return line.substring(0, end).replace('\r', ' ');
    }
}
