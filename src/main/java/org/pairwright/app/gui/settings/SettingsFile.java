package org.pairwright.app.gui.settings;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** The settings as JSON, under a format version. */
public final class SettingsFile {
    private static final int VERSION = 1;

    private final ObjectMapper json = new ObjectMapper();
    private final Path file;
    private volatile boolean newer;

    public SettingsFile(Path file) {
        this.file = file;
    }

    /** Gives the defaults if there is no file, and throws an {@link InputException} if it cannot be used. */
    public Settings read() {
        if (!Files.exists(file)) {
            return Settings.DEFAULT;
        }
        try {
            JsonNode root = json.readTree(AtomicFiles.read(file));
            newer = root.path("version").asInt() > VERSION;
            if (newer) {
                throw new InputException(
                        SourceLocation.of(file),
                        "A newer Pairwright wrote these settings, so they are left alone and the defaults are used.",
                        "Update Pairwright to use them.");
            }
            return Optional.ofNullable(json.treeToValue(root.required("settings"), Settings.class))
                    .orElse(Settings.DEFAULT);
        } catch (IOException | IllegalArgumentException e) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The window's settings are damaged, so the defaults are used.",
                    "Your pairs are not affected.");
        }
    }

    /** Never writes over the settings of a newer version. */
    public synchronized void write(Settings settings) {
        if (!newer) {
            ObjectNode root = json.createObjectNode().put("version", VERSION);
            root.set("settings", json.valueToTree(settings));
            AtomicFiles.write(file, root.toPrettyString() + "\n");
        }
    }
}
