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
record AutosavedText(String file, long kept, String text) {
    private static final int VERSION = 1;

    AutosavedText {
        Objects.requireNonNull(file);
        Objects.requireNonNull(text);
    }

    static StoredJson<AutosavedText> storedIn(Path json) {
        return new StoredJson<>(json, AutosavedText.class, VERSION);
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
