package org.pairwright.app.gui.recovery;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.Diagnostic;

/** Copies one window's unsaved edits of a pair to a recovery folder, and finds the folders that crashes left. Its work is for a worker. */
final class Autosave {
    /** The edits that one crash left, and that their files do not hold. */
    record CrashEdits(RecoveryFolder copies, List<AutosavedText> edits, boolean filesChangedSince) {
        long kept() {
            return edits.stream().mapToLong(AutosavedText::kept).max().orElse(0);
        }
    }

    /** What was there when the window came. The newest edits come first. */
    record Leftovers(List<CrashEdits> left, boolean otherWindow, List<Diagnostic> unreadable) {}

    private final Path parent;
    private final List<RecoveryFolder> takenOver = new ArrayList<>();
    private final Map<Path, Supplier<String>> kept = new HashMap<>();
    private @Nullable RecoveryFolder own;
    private boolean closed;

    Autosave(Path home, Path pairFolder) {
        parent = RecoveryFolder.parentFor(home, pairFolder);
    }

    synchronized Leftovers look() {
        List<CrashEdits> left = new ArrayList<>();
        List<Diagnostic> unreadable = new ArrayList<>();
        boolean otherWindow = false;
        for (Path folder : closed ? List.<Path>of() : RecoveryFolder.foldersIn(parent)) {
            Optional<RecoveryFolder> copies = RecoveryFolder.takeOver(folder);
            otherWindow |= copies.isEmpty();
            copies.flatMap(taken -> leftIn(taken, unreadable::addAll)).ifPresent(left::add);
        }
        left.sort(Comparator.comparingLong(CrashEdits::kept).reversed());
        return new Leftovers(left, otherWindow, unreadable);
    }

    /** Makes the window's folder hold these texts and no others. Those that it has already are not written again. */
    synchronized void keep(Map<Path, Supplier<String>> drafts) {
        if (closed) {
            return;
        }
        if (own == null) {
            own = RecoveryFolder.createIn(parent);
        }
        for (Path file : List.copyOf(kept.keySet())) {
            if (!drafts.containsKey(file)) {
                own.remove(file);
                kept.remove(file);
            }
        }
        for (Map.Entry<Path, Supplier<String>> draft : drafts.entrySet()) {
            if (!draft.getValue().equals(kept.get(draft.getKey()))) {
                own.put(draft.getKey(), draft.getValue().get());
                kept.put(draft.getKey(), draft.getValue());
            }
        }
    }

    synchronized void discard(CrashEdits left) {
        if (takenOver.remove(left.copies())) {
            left.edits().forEach(edit -> left.copies().remove(edit.path()));
            left.copies().release();
        }
    }

    /** The window's own edits have been saved or given up. What a crash left stays, to be offered again. */
    synchronized void close() {
        closed = true;
        takenOver.forEach(RecoveryFolder::release);
        takenOver.clear();
        if (own != null) {
            kept.keySet().forEach(own::remove);
            own.release();
            own = null;
        }
    }

    private Optional<CrashEdits> leftIn(RecoveryFolder copies, Consumer<List<Diagnostic>> unreadable) {
        List<AutosavedText> edits = new ArrayList<>();
        for (AutosavedText edit : copies.edits(unreadable)) {
            if (edit.isOnDisk()) {
                copies.remove(edit.path());
            } else {
                edits.add(edit);
            }
        }
        if (edits.isEmpty()) {
            copies.release();
            return Optional.empty();
        }
        takenOver.add(copies);
        return Optional.of(new CrashEdits(copies, edits, edits.stream().anyMatch(AutosavedText::isOlderThanItsFile)));
    }
}
