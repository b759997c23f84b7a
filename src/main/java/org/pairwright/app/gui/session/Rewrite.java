package org.pairwright.app.gui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/**
 * Asks the editor to change files, opening those that are not open. The changes are left unsaved, and one undo in any
 * of the files takes them all back. Send it through {@link Signals#rewritten()}.
 *
 * @param files the first is brought to the front
 * @param change gets each file's text as the editor has it, and gives the new texts of those that change. It runs on a
 *     worker, and again if the user types meanwhile. If it throws, that is reported and no file changes.
 * @param then runs on the UI thread once the files have changed
 */
public record Rewrite(List<Path> files, UnaryOperator<Map<Path, String>> change, Runnable then) {
    public Rewrite {
        files = List.copyOf(files);
    }

    public static Rewrite of(Path file, UnaryOperator<String> change) {
        return new Rewrite(
                List.of(file), texts -> Map.of(file, change.apply(Objects.requireNonNull(texts.get(file)))), () -> {});
    }
}
