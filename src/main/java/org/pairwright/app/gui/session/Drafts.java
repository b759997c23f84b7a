package org.pairwright.app.gui.session;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;

/** The unsaved texts that run in place of their files. Use it on the UI thread. */
public final class Drafts {
    private final Map<Path, Supplier<String>> texts = new HashMap<>();
    private final ReadOnlyObjectWrapper<Set<Path>> files = new ReadOnlyObjectWrapper<>(Set.of());
    private final Runnable reload;
    private boolean isHolding;

    Drafts(Runnable reload) {
        this.reload = reload;
    }

    /** The files whose text in the editor is not what the disk holds. */
    public ReadOnlyObjectProperty<Set<Path>> filesProperty() {
        return files.getReadOnlyProperty();
    }

    public boolean isEmpty() {
        return files.get().isEmpty();
    }

    /** The texts as they are now, for a worker to build. */
    public Supplier<Map<Path, String>> texts() {
        Map<Path, Supplier<String>> now = unbuilt();
        return () -> now.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, draft -> draft.getValue().get()));
    }

    /** A file's supplier is the same object until its next edit. */
    public Map<Path, Supplier<String>> unbuilt() {
        return Map.copyOf(texts);
    }

    /** The text is asked for on a worker, and must always be the same. */
    public void set(Path file, Supplier<String> text) {
        texts.put(file, text);
        changed();
    }

    public void drop(Path file) {
        if (texts.remove(file) != null) {
            changed();
        }
    }

    /** Makes edits to several files count as one, so that the mode never loads with only some of them. */
    public void together(Runnable edits) {
        isHolding = true;
        try {
            edits.run();
        } finally {
            isHolding = false;
            changed();
        }
    }

    void clear() {
        texts.clear();
        files.set(Set.of());
    }

    private void changed() {
        if (!isHolding) {
            if (!files.get().equals(texts.keySet())) {
                files.set(Set.copyOf(texts.keySet()));
            }
            reload.run();
        }
    }
}
