package org.pairwright.source;

import java.util.ArrayList;
import java.util.List;

/** Puts a text in the place of a stretch of another. Edits that go together are in order, and do not overlap. */
public record TextEdit(int start, int end, String text) {
    /** Long enough that finding it again in another version of a file is seldom chance. */
    private static final int ANCHOR = 160;

    public static TextEdit insert(int at, String text) {
        return new TextEdit(at, at, text);
    }

    public static String apply(String before, List<TextEdit> edits) {
        StringBuilder after = new StringBuilder();
        int copied = 0;
        for (TextEdit edit : edits) {
            after.append(before, copied, edit.start).append(edit.text);
            copied = edit.end;
        }
        return after.append(before, copied, before.length()).toString();
    }

    /** One edit that does the work of all these. */
    public static TextEdit merge(String before, List<TextEdit> edits) {
        int start = edits.get(0).start;
        int end = edits.get(edits.size() - 1).end;
        String after = apply(before, edits);
        return new TextEdit(start, end, after.substring(start, after.length() - (before.length() - end)));
    }

    /** Where an offset lies after the edits. One inside a stretch that is replaced keeps its distance from its start. */
    public static int follow(int offset, List<TextEdit> edits) {
        int shift = 0;
        for (TextEdit edit : edits) {
            if (offset <= edit.start) {
                break;
            }
            if (offset < edit.end) {
                return shift + edit.start + Math.min(offset - edit.start, edit.text.length());
            }
            shift += edit.text.length() - (edit.end - edit.start);
        }
        return offset + shift;
    }

    /**
     * Edits that turn one text into the other, and leave long unchanged stretches alone. They need not be the smallest:
     * an exact diff takes quadratic time when a large file has changed throughout.
     */
    public static List<TextEdit> between(String before, String after) {
        List<TextEdit> edits = new ArrayList<>();
        addBetween(before, after, 0, edits);
        return edits;
    }

    private static void addBetween(String before, String after, int offset, List<TextEdit> edits) {
        int shortest = Math.min(before.length(), after.length());
        int head = 0;
        while (head < shortest && before.charAt(head) == after.charAt(head)) {
            head++;
        }
        int tail = 0;
        while (head + tail < shortest
                && before.charAt(before.length() - 1 - tail) == after.charAt(after.length() - 1 - tail)) {
            tail++;
        }
        String removed = before.substring(head, before.length() - tail);
        String added = after.substring(head, after.length() - tail);
        int middle = removed.length() / 2;
        int found = middle < ANCHOR ? -1 : added.indexOf(removed.substring(middle, middle + ANCHOR));
        if (found >= 0) {
            addBetween(removed.substring(0, middle), added.substring(0, found), offset + head, edits);
            addBetween(removed.substring(middle), added.substring(found), offset + head + middle, edits);
        } else if (!removed.isEmpty() || !added.isEmpty()) {
            edits.add(new TextEdit(offset + head, offset + head + removed.length(), added));
        }
    }
}
