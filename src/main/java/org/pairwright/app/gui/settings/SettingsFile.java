package org.pairwright.app.gui.settings;

import java.nio.file.Path;
import org.pairwright.source.StoredJson;

/** Where the settings are kept. A file that could not be read, such as a newer version's, is never written over. */
public final class SettingsFile {
    private static final int VERSION = 1;

    private final StoredJson<Settings> stored;
    private volatile boolean unreadable;

    public SettingsFile(Path file) {
        stored = new StoredJson<>(file, Settings.class, VERSION);
    }

    /** A neighbour of the file, for what else the window keeps. */
    public Path sibling(String name) {
        return stored.file().resolveSibling(name);
    }

    /** Gives the defaults if there is no file, and throws an {@link InputException} if it cannot be used. */
    public Settings read() {
        unreadable = true;
        Settings settings = stored.read().orElse(Settings.DEFAULT);
        unreadable = false;
        return settings;
    }

    public void write(Settings settings) {
        if (!unreadable) {
            stored.write(settings);
        }
    }
}
