package org.pairwright.pair;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.pair.modes.Modes;
import org.pairwright.source.InputException;
import org.pairwright.source.ScratchFolder;
import org.pairwright.source.SourceLocation;

/** Fills a new or empty folder. A failure leaves nothing behind, and {@code modes.xml}, which makes it a pair, comes last. */
final class NewFolder {
    private NewFolder() {}

    static void write(Path folder, Map<String, byte[]> files) {
        Path target = folder.toAbsolutePath().normalize();
        boolean exists = Files.exists(target);
        try {
            if (exists) {
                requireEmpty(target, files.keySet());
            }
            // An existing folder must stay itself, since a shell may be standing in it.
            Path parent = exists ? target : Objects.requireNonNull(target.getParent());
            try (ScratchFolder draft = new ScratchFolder(parent.resolve(".pairwright-new-" + System.nanoTime()))) {
                for (Map.Entry<String, byte[]> file : files.entrySet()) {
                    Path path = draft.path().resolve(file.getKey());
                    Files.createDirectories(path.getParent());
                    Files.write(path, file.getValue());
                }
                if (exists) {
                    moveContents(draft.path(), target);
                } else {
                    Files.move(draft.path(), target, StandardCopyOption.ATOMIC_MOVE);
                }
            }
        } catch (IOException e) {
            throw InputException.cannotWrite(folder, e);
        }
    }

    /** Hidden things, such as a fresh git repository, may be there already. */
    private static void requireEmpty(Path folder, Set<String> names) throws IOException {
        if (!Files.isDirectory(folder)
                || list(folder).stream()
                        .map(file -> file.getFileName().toString())
                        .anyMatch(name -> !name.startsWith(".") || names.contains(name))) {
            throw new InputException(
                    SourceLocation.of(folder),
                    "It exists and is not an empty folder.",
                    "Choose a new or empty one; nothing was changed.");
        }
    }

    private static void moveContents(Path from, Path to) throws IOException {
        List<Path> files = new ArrayList<>(list(from));
        files.sort(Comparator.comparing(file -> file.endsWith(Modes.FILE_NAME)));
        for (Path file : files) {
            Files.move(file, to.resolve(file.getFileName()));
        }
    }

    private static List<Path> list(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
