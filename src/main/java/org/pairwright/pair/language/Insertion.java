package org.pairwright.pair.language;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.source.TextEdit;

/** An edit, and the offset in its text where the caret goes. */
public record Insertion(TextEdit edit, int caret) {
    /** An empty value, or the start of an entry's side with no letters yet. */
    private static final Pattern BLANK = Pattern.compile("=\"(?=\")|<[ilr]>(?=<(?:/|s n=\"\"))");

    static Insertion plain(int start, int end, String text) {
        return new Insertion(new TextEdit(start, end, text), text.length());
    }

    /** Leaves the caret in the first blank, or else between a lone pair of tags, or else at the end. */
    static Insertion toFill(int start, int end, String text) {
        int between = text.indexOf("></");
        return new Insertion(
                new TextEdit(start, end, text), firstBlank(text).orElse(between < 0 ? text.length() : between + 1));
    }

    /** The first place in this markup that is waiting to be filled in. */
    public static OptionalInt firstBlank(String markup) {
        Matcher blank = BLANK.matcher(markup);
        return blank.find() ? OptionalInt.of(blank.end()) : OptionalInt.empty();
    }
}
