package org.pairwright.app.gui.settings;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * Where the work on a pair stopped.
 *
 * @param folder null for an installed mode
 * @param mode null, in a folder, for its first mode
 * @param files the open files, each at its caret
 * @param front the file whose tab was in front
 */
public record RecentPair(
        @Nullable Path folder,
        @Nullable String mode,
        String sentence,
        List<String> preferences,
        List<SourceLocation> files,
        @Nullable Path front) {
    public RecentPair {
        Objects.requireNonNull(sentence);
        preferences = List.copyOf(preferences);
        files = List.copyOf(files);
    }

    /** A pair that has not been opened before. */
    public static RecentPair fresh(@Nullable Path folder, @Nullable String mode) {
        return new RecentPair(
                folder == null ? null : folder.toAbsolutePath().normalize(), mode, "", List.of(), List.of(), null);
    }

    public boolean isSamePair(RecentPair other) {
        return Objects.equals(folder, other.folder) && (folder != null || Objects.equals(mode, other.mode));
    }

    /** As the menu of recent pairs lists it. */
    public String title() {
        return folder == null ? mode + " (installed)" : folder.getFileName() + "  —  " + folder.getParent();
    }
}
