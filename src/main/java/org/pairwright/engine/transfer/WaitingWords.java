package org.pairwright.engine.transfer;

import java.util.Arrays;
import org.pairwright.engine.stream.Origin;

/** The words or chunks of the input that are not yet dealt with, counted from 0. Adding one allocates nothing. */
final class WaitingWords {
    private static final int FIRST_ROOM = 16;

    private InputWord[] entries = new InputWord[FIRST_ROOM];
    private String[] blanks = new String[FIRST_ROOM];
    private String[] boundBlanks = new String[FIRST_ROOM];
    private Origin[] origins = new Origin[FIRST_ROOM];
    private int start;
    private int end;

    /** The blank is the text between it and the word before, without its bound blank. */
    void add(InputWord entry, String blank, String boundBlank, Origin origin) {
        if (end == entries.length) {
            int limit = start + Math.max(FIRST_ROOM, 2 * size());
            entries = Arrays.copyOfRange(entries, start, limit);
            blanks = Arrays.copyOfRange(blanks, start, limit);
            boundBlanks = Arrays.copyOfRange(boundBlanks, start, limit);
            origins = Arrays.copyOfRange(origins, start, limit);
            end -= start;
            start = 0;
        }
        entries[end] = entry;
        blanks[end] = blank;
        boundBlanks[end] = boundBlank;
        origins[end++] = origin;
    }

    void drop(int count) {
        start += count;
        if (start == end) {
            start = 0;
            end = 0;
        }
    }

    int size() {
        return end - start;
    }

    boolean isEmpty() {
        return start == end;
    }

    InputWord entry(int index) {
        return entries[start + index];
    }

    String blank(int index) {
        return blanks[start + index];
    }

    String boundBlank(int index) {
        return boundBlanks[start + index];
    }

    Origin origin(int index) {
        return origins[start + index];
    }

    /** A copy for a rule to change. */
    MatchedWord word(int index) {
        return new MatchedWord(entry(index).word(), boundBlank(index), origin(index));
    }

    boolean haveBoundBlank(int count) {
        for (int i = 0; i < count; i++) {
            if (!boundBlank(i).isEmpty()) {
                return true;
            }
        }
        return false;
    }

    Origin originOfFirst(int count) {
        return Arrays.stream(origins, start, start + count).reduce(Origin.NONE, Origin::with);
    }
}
