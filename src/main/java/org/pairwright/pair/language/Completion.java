package org.pairwright.pair.language;

import java.util.Locale;
import org.pairwright.source.TextSpan;

/** One thing that could be written at the caret. The detail says what it is or holds. */
public record Completion(String label, String detail, Insertion insertion) {
    public static Completion replacing(TextSpan word, String text, String detail) {
        return new Completion(text, detail, Insertion.plain(word.start(), word.end(), text));
    }

    /** Whether this is still worth offering once so much of it has been typed. */
    public boolean matches(String typed) {
        return rank(label, typed) >= 0;
    }

    /** Lower is better: 0 for the word itself, 1 for its beginning, 2 for that in another case, 3 for a part; -1 for no match. */
    static int rank(String label, String typed) {
        int found = label.toLowerCase(Locale.ROOT).indexOf(typed.toLowerCase(Locale.ROOT));
        if (found != 0) {
            return found < 0 ? -1 : 3;
        }
        return label.equals(typed) ? 0 : label.startsWith(typed) ? 1 : 2;
    }
}
