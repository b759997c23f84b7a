package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.pair.language.SourceIndex;

/** One version of a document's text, indexed by the first worker that needs it. */
public final class LazyIndex {
    private final Path file;
    private final Supplier<String> text;
    private @Nullable SourceIndex index;

    LazyIndex(Path file, Supplier<String> text) {
        this.file = file;
        this.text = text;
    }

    public synchronized SourceIndex get() {
        if (index == null) {
            index = new SourceIndex(file, text.get());
        }
        return index;
    }
}
