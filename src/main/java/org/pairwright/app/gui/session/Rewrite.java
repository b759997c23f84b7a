package org.pairwright.app.gui.session;

import java.util.function.BiConsumer;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.SourceLocation;

/**
 * Asks the editor to make an edit, opening those of its files that are not open. The changes are left unsaved, and one
 * undo in any of the files takes them all back. Send it through {@link Signals#rewritten()}.
 *
 * @param edit its first file is brought to the front. It is applied on a worker, and again if the user types meanwhile.
 *     If it throws, that is reported and no file changes.
 * @param then runs on the UI thread once the files have changed, with the last place at which the first one has, and
 *     what undoes it all
 */
public record Rewrite(PairEdit edit, BiConsumer<SourceLocation, Runnable> then) {
    public Rewrite(PairEdit edit) {
        this(edit, (place, undo) -> {});
    }
}
