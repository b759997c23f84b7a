package org.pairwright.pair.language;

import org.pairwright.source.TextEdit;

/** An edit, and the offset in its text where the caret goes. */
public record Insertion(TextEdit edit, int caret) {
    public static Insertion plain(int start, int end, String text) {
        return new Insertion(new TextEdit(start, end, text), text.length());
    }
}
