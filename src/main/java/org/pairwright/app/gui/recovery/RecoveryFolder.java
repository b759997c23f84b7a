package org.pairwright.app.gui.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/**
 * One window's copies of its unsaved edits to one pair, in a folder that it keeps locked. The system frees the lock of
 * a process that dies, so a folder that can be locked was left by a crash.
 */
final class RecoveryFolder {
    private static final String LOCK = "lock";

    /** Closing any channel to a file frees the process's lock on it, so it must not try the locks that it holds. */
    private static final Set<Path> HELD = ConcurrentHashMap.newKeySet();

    private final Path folder;
    private final FileChannel lock;

    private RecoveryFolder(Path folder, FileChannel lock) {
        this.folder = folder;
        this.lock = lock;
    }

    /** The folder that holds all of a pair's recovery folders. */
    static Path parentFor(Path home, Path pairFolder) {
        return home.resolve(nameFor(pairFolder));
    }

    static RecoveryFolder createIn(Path parent) {
        Path folder = parent.resolve(UUID.randomUUID().toString());
        try {
            Files.createDirectories(folder);
            return take(folder, StandardOpenOption.CREATE)
                    .orElseThrow(() -> new IOException("another window holds it"));
        } catch (IOException e) {
            throw InputException.cannotWrite(folder, e);
        }
    }

    static List<Path> foldersIn(Path parent) {
        return filesIn(parent).stream()
                .filter(folder -> Files.exists(folder.resolve(LOCK)))
                .toList();
    }

    /** Empty if a window that is still open holds it. */
    static Optional<RecoveryFolder> takeOver(Path folder) {
        try {
            return take(folder, StandardOpenOption.WRITE);
        } catch (IOException justCleared) {
            return Optional.empty();
        }
    }

    void put(Path file, String text) {
        AutosavedText.storedIn(placeOf(file))
                .write(new AutosavedText(file.toString(), System.currentTimeMillis(), text));
    }

    void remove(Path file) {
        delete(placeOf(file));
    }

    /** A copy that cannot be read stays where it is, and the refusal goes to {@code unreadable}. */
    List<AutosavedText> edits(Consumer<List<Diagnostic>> unreadable) {
        List<AutosavedText> edits = new ArrayList<>();
        for (Path json : copies()) {
            try {
                AutosavedText.storedIn(json).read().ifPresent(edits::add);
            } catch (InputException refusal) {
                unreadable.accept(refusal.diagnostics());
            }
        }
        return edits;
    }

    /** Lets go of the folder, and deletes it if no copy is left in it. */
    void release() {
        try {
            lock.close();
        } catch (IOException e) {
            throw InputException.cannotWrite(folder, e);
        } finally {
            HELD.remove(folder);
        }
        if (copies().isEmpty()) {
            filesIn(folder).forEach(RecoveryFolder::delete);
            delete(folder);
        }
    }

    private static Optional<RecoveryFolder> take(Path folder, StandardOpenOption how) throws IOException {
        if (!HELD.add(folder)) {
            return Optional.empty();
        }
        FileChannel channel = null;
        boolean locked = false;
        try {
            channel = FileChannel.open(folder.resolve(LOCK), how, StandardOpenOption.WRITE);
            locked = channel.tryLock() != null;
            return locked ? Optional.of(new RecoveryFolder(folder, channel)) : Optional.empty();
        } finally {
            if (!locked) {
                HELD.remove(folder);
                if (channel != null) {
                    channel.close();
                }
            }
        }
    }

    private List<Path> copies() {
        return filesIn(folder).stream()
                .filter(file -> file.toString().endsWith(".json"))
                .toList();
    }

    private Path placeOf(Path file) {
        return folder.resolve(nameFor(file) + ".json");
    }

    private static String nameFor(Path path) {
        return UUID.nameUUIDFromBytes(path.toString().getBytes(UTF_8)).toString();
    }

    private static List<Path> filesIn(Path folder) {
        try (Stream<Path> files = Files.list(folder)) {
            return files.sorted().toList();
        } catch (IOException none) {
            return List.of();
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }
}
