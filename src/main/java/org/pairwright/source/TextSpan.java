package org.pairwright.source;

/** A stretch of a text, from the offset of its first character to the offset after its last. */
public record TextSpan(int start, int end) {
    /** A caret at either edge counts. */
    public boolean touches(int caret) {
        return start <= caret && caret <= end;
    }

    public boolean surrounds(int caret) {
        return start < caret && caret < end;
    }

    public boolean overlaps(TextSpan other) {
        return start < other.end && other.start < end;
    }

    public TextSpan union(TextSpan other) {
        return new TextSpan(Math.min(start, other.start), Math.max(end, other.end));
    }

    public String in(String text) {
        return text.substring(start, end);
    }
}
