package org.pairwright.pair.language;

/** A stretch of a text, from the offset of its first character to the offset after its last. */
public record Span(int start, int end) {
    /** A caret at either edge counts. */
    public boolean touches(int caret) {
        return start <= caret && caret <= end;
    }

    boolean surrounds(int caret) {
        return start < caret && caret < end;
    }

    boolean overlaps(Span other) {
        return start < other.end && other.start < end;
    }

    Span union(Span other) {
        return new Span(Math.min(start, other.start), Math.max(end, other.end));
    }

    String in(String text) {
        return text.substring(start, end);
    }
}
