package org.pairwright.source;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.Arrays;

/** Where the lines of a text begin. Lines count from 0 here, and from 1 in a {@link SourceLocation}. */
public final class LineIndex {
    private final String text;
    private final IntArrayList starts = IntArrayList.of(0);

    public LineIndex(String text) {
        this.text = text;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            starts.add(end + 1);
        }
    }

    public int lineOf(int offset) {
        int found = Arrays.binarySearch(starts.elements(), 0, starts.size(), offset);
        return found < 0 ? -found - 2 : found;
    }

    public SourceLocation locate(Path file, int offset) {
        int line = lineOf(offset);
        return new SourceLocation(file, line + 1, offset - starts.getInt(line) + 1);
    }

    /** Gives -1 if the text has no such line. */
    public int offsetOf(SourceLocation at) {
        return at.line() < 1 || at.line() > starts.size() ? -1 : starts.getInt(at.line() - 1) + at.column() - 1;
    }

    /** Without its line end. */
    public TextSpan lineAt(int offset) {
        int line = lineOf(offset);
        return new TextSpan(
                starts.getInt(line), line + 1 < starts.size() ? starts.getInt(line + 1) - 1 : text.length());
    }

    /** The selected lines, without white space at either end. A selection that stops at the start of a line leaves it out. */
    public TextSpan linesOf(TextSpan selection) {
        int start = lineAt(selection.start()).start();
        String lines = text.substring(
                start, lineAt(Math.max(selection.start(), selection.end() - 1)).end());
        start += lines.length() - lines.stripLeading().length();
        return new TextSpan(start, start + lines.strip().length());
    }

    /** The white space that begins the line of this offset. */
    public String indentAt(int offset) {
        int start = lineAt(offset).start();
        return text.substring(start, pastBlanks(start));
    }

    /** The line break and indentation before this offset; empty if something else is on its line first. */
    public String breakBefore(int offset) {
        int start = lineAt(offset).start();
        return start > 0 && pastBlanks(start) >= offset ? text.substring(start - 1, offset) : "";
    }

    /** Removes the stretch, and with it the lines that hold nothing else. */
    public TextEdit removal(TextSpan stretch) {
        int start = lineAt(stretch.start()).start();
        int end = pastBlanks(stretch.end());
        return pastBlanks(start) == stretch.start() && end == lineAt(end).end()
                ? new TextEdit(start, Math.min(end + 1, text.length()), "")
                : new TextEdit(stretch.start(), stretch.end(), "");
    }

    private int pastBlanks(int from) {
        int end = from;
        while (end < text.length() && text.charAt(end) != '\n' && Character.isWhitespace(text.charAt(end))) {
            end++;
        }
        return end;
    }
}
