package org.pairwright.app.gui.recovery;

import java.nio.file.Path;
import java.util.Objects;
import org.pairwright.source.InputException;
import org.pairwright.source.StoredJson;
import org.pairwright.source.TextFile;

/**
 * The unsaved text of one file.
 *
 * @param kept when, in milliseconds since 1970
 */
record KeptEdit(String file, long kept, String text) {
    private static final int VERSION = 1;

    KeptEdit {
        Objects.requireNonNull(file);
        Objects.requireNonNull(text);
    }

    static StoredJson<KeptEdit> storedIn(Path json) {
        return new StoredJson<>(json, KeptEdit.class, VERSION);
    }

    Path path() {
        return Path.of(file);
    }

    /** True if the edit was saved after all. */
    boolean isOnDisk() {
        try {
            return TextFile.read(path()).text().equals(text);
        } catch (InputException unreadable) {
            return false;
        }
    }

    boolean isOlderThanItsFile() {
        return path().toFile().lastModified() > kept;
    }
}
