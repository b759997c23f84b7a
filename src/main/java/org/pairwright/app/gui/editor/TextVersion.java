package org.pairwright.app.gui.editor;

import java.util.List;
import java.util.function.Supplier;
import org.fxmisc.richtext.model.PlainTextChange;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Once;

/**
 * A file's text after one edit, built once, by the first worker that asks. Joining the lines of eng-spa's rules took a
 * fifth of the workers' time for a key, so a version is spliced from the one before it where that has been built.
 */
final class TextVersion implements Supplier<String> {
    private final Once<String> text;
    private volatile @Nullable String built;

    TextVersion(Supplier<String> maker) {
        text = new Once<>(maker);
    }

    /** {@code joined} gives the same text the slow way. */
    TextVersion after(List<PlainTextChange> changes, Supplier<String> joined) {
        String before = built;
        if (before == null || changes.size() != 1) {
            return new TextVersion(joined);
        }
        PlainTextChange change = changes.get(0);
        return new TextVersion(() -> before.substring(0, change.getPosition())
                + change.getInserted()
                + before.substring(change.getRemovalEnd()));
    }

    @Override
    public String get() {
        String now = text.get();
        built = now;
        return now;
    }
}
