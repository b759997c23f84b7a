package org.pairwright.corpus.align;

/** Where a phrase and its translation lie in their sentences. Each end is the place after the last word. */
public record PhraseSpan(int sourceStart, int sourceEnd, int targetStart, int targetEnd) {
    public int sourceLength() {
        return sourceEnd - sourceStart;
    }

    public int targetLength() {
        return targetEnd - targetStart;
    }
}
