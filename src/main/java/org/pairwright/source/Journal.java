package org.pairwright.source;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;

/**
 * Replaces several files of a pair, all or none, even if the process is killed.
 *
 * <p>The files are listed in {@code planned.json}, and each one's new content is written as a draft beside it. Renaming
 * the list to {@code committed.json} is the moment of the save; the drafts then take their files' places. Whoever comes
 * next deletes the drafts of a planned save, or finishes a committed one. Since a list can only move a draft that
 * already lies beside its file, one that comes with a stranger's pair cannot write anywhere.
 */
public final class Journal {
    private static final int VERSION = 1;
    private static final String NEW_FILE = "";

    /** The path is relative to the pair's folder where it can be. {@code replaces} is the old content's SHA-256. */
    record Entry(String path, String replaces) {
        Entry {
            Objects.requireNonNull(Path.of(path).getFileName());
            Objects.requireNonNull(replaces);
        }
    }

    record Save(long id, List<Entry> files) {
        Save {
            files = List.copyOf(files);
        }
    }

    private final Path folder;
    private final Path own;
    private final StoredJson<Save> planned;
    private final StoredJson<Save> committed;

    public Journal(Path pairFolder) {
        folder = pairFolder.toAbsolutePath();
        own = PairFolder.store(folder).resolve("saving");
        planned = new StoredJson<>(own.resolve("planned.json"), Save.class, VERSION);
        committed = new StoredJson<>(own.resolve("committed.json"), Save.class, VERSION);
    }

    /** Finishes or undoes a save that was cut short. Without one it writes nothing. */
    public void recover() {
        if (Files.exists(planned.file()) || Files.exists(committed.file())) {
            exclusively(() -> true);
        }
    }

    /** Runs work that reads files and then saves them, while no other thread or process saves this pair. */
    public <T> T exclusively(Supplier<T> work) {

        PairFolder.confine(folder, own);
        return SaveLock.holding(PairFolder.confine(folder, own.resolve("lock")), () -> {
            planned.read().ifPresent(this::undo);
            committed.read().ifPresent(this::finish);
            return work.get();
        });
    }

    public void write(Map<Path, byte[]> contents) {
        exclusively(() -> {
            Save save = prepare(contents);
            commit(save);
            finish(save);
            return true;
        });
    }

    /** All that needs room or permission happens here, where a failure changes nothing. */
    Save prepare(Map<Path, byte[]> contents) {
        Map<Entry, byte[]> entries = new LinkedHashMap<>();
        contents.forEach((file, bytes) -> entries.put(entryFor(file), bytes));
        Save save = new Save(System.nanoTime() & Long.MAX_VALUE, List.copyOf(entries.keySet()));
        planned.write(save);
        entries.forEach((entry, bytes) -> {
            try {
                AtomicFiles.writeDraft(draft(save, entry), target(entry), out -> out.write(bytes));
                AtomicFiles.syncFolderOf(target(entry));
            } catch (IOException e) {
                undo(save);
                throw InputException.cannotWrite(target(entry).normalize(), e);
            }
        });
        return save;
    }

    void commit(Save save) {
        try {
            Files.move(planned.file(), committed.file(), StandardCopyOption.ATOMIC_MOVE);
            AtomicFiles.syncFolderOf(committed.file());
        } catch (IOException e) {
            undo(save);
            throw InputException.cannotWrite(committed.file(), e);
        }
    }

    private void undo(Save save) {
        save.files().stream()
                .map(entry -> draft(save, entry))
                .filter(Files::exists)
                .forEach(Journal::delete);
        delete(planned.file());
    }

    private void finish(Save save) {
        List<Diagnostic> conflicts = new ArrayList<>();
        for (Entry entry : save.files()) {
            Path draft = draft(save, entry);
            Path target = target(entry);
            if (!Files.exists(draft)) {
                continue;
            }
            if (digest(target).equals(entry.replaces())) {
                move(draft, target);
            } else {
                Path aside = target.resolveSibling(target.getFileName() + ".saved-" + save.id());
                move(draft, aside);
                conflicts.add(Diagnostic.error(
                        SourceLocation.of(target.normalize()),
                        "Another program changed this file before a save of it could finish, so it was left as it is.",
                        "What was being saved is beside it in " + aside.getFileName() + ". Merge the two, and go on."));
            }
        }
        delete(committed.file());
        if (!conflicts.isEmpty()) {
            throw new InputException(conflicts);
        }
    }

    private Entry entryFor(Path file) {
        try {
            Path target = AtomicFiles.targetOf(file);
            Path base = folder.toRealPath();
            Path named = Objects.equals(base.getRoot(), target.getRoot()) ? base.relativize(target) : target;
            return new Entry(named.toString().replace(File.separatorChar, '/'), digest(target));
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    private Path target(Entry entry) {
        return folder.resolve(entry.path());
    }

    private Path draft(Save save, Entry entry) {
        Path target = target(entry);
        return target.resolveSibling("." + target.getFileName() + "." + save.id() + ".new");
    }

    private static void move(Path draft, Path target) {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
            AtomicFiles.syncFolderOf(target);
        } catch (IOException e) {
            throw new InputException(
                    SourceLocation.of(target.normalize()),
                    "A save cannot finish, because the system refuses to replace this file.",
                    "Close what holds it or make its folder writable, and open the pair again. Nothing is lost.");
        }
    }

    private static void delete(Path file) {
        try {
            Files.deleteIfExists(file);
        } catch (IOException e) {
            throw InputException.cannotWrite(file, e);
        }
    }

    private static String digest(Path file) {
        return Files.isRegularFile(file)
                ? HexFormat.of().formatHex(Sha256.start().digest(AtomicFiles.read(file)))
                : NEW_FILE;
    }
}
