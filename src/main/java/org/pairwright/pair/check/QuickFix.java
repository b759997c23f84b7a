package org.pairwright.pair.check;

import java.nio.file.Path;
import java.util.List;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;

/**
 * An edit of a file as it was checked.
 *
 * @param checkedHash the hash code of that text
 */
public record QuickFix(String title, Path file, TextEdit edit, int checkedHash) {
    /** Refuses any text but the one that was checked, since the edit would land elsewhere in it. */
    public String applyTo(String text) {
        if (text.hashCode() != checkedHash) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The file has changed since it was checked, so the fix was not made.",
                    "Try it again.");
        }
        return TextEdit.apply(text, List.of(edit));
    }
}
