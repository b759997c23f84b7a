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

/** A window's stay on one pair: its own shelf, and the shelves that crashes left. Its work is for a worker. */
final class Keeper {
    /** The edits that one crash left, and that their files do not hold. */
    record Left(Shelf shelf, List<KeptEdit> edits, boolean filesChangedSince) {
        long kept() {
            return edits.stream().mapToLong(KeptEdit::kept).max().orElse(0);
        }
    }

    /** What was there when the window came. The newest edits come first. */
    record Found(List<Left> left, boolean otherWindow, List<Diagnostic> unreadable) {}

    private final Path cupboard;
    private final List<Shelf> takenOver = new ArrayList<>();
    private final Map<Path, Supplier<String>> kept = new HashMap<>();
    private @Nullable Shelf own;
    private boolean closed;

    Keeper(Path home, Path pairFolder) {
        cupboard = Shelf.cupboard(home, pairFolder);
    }

    synchronized Found look() {
        List<Left> left = new ArrayList<>();
        List<Diagnostic> unreadable = new ArrayList<>();
        boolean otherWindow = false;
        for (Path folder : closed ? List.<Path>of() : Shelf.foldersIn(cupboard)) {
            Optional<Shelf> shelf = Shelf.takeOver(folder);
            otherWindow |= shelf.isEmpty();
            shelf.flatMap(taken -> leftOn(taken, unreadable::addAll)).ifPresent(left::add);
        }
        left.sort(Comparator.comparingLong(Left::kept).reversed());
        return new Found(left, otherWindow, unreadable);
    }

    /** Makes the window's shelf hold these texts and no others. Those that it has already are not written again. */
    synchronized void keep(Map<Path, Supplier<String>> drafts) {
        if (closed) {
            return;
        }
        if (own == null) {
            own = Shelf.createIn(cupboard);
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

    synchronized void discard(Left left) {
        if (takenOver.remove(left.shelf())) {
            left.edits().forEach(edit -> left.shelf().remove(edit.path()));
            left.shelf().leave();
        }
    }

    /** The window's own edits have been saved or given up. What a crash left stays, to be offered again. */
    synchronized void close() {
        closed = true;
        takenOver.forEach(Shelf::leave);
        takenOver.clear();
        if (own != null) {
            kept.keySet().forEach(own::remove);
            own.leave();
            own = null;
        }
    }

    private Optional<Left> leftOn(Shelf shelf, Consumer<List<Diagnostic>> unreadable) {
        List<KeptEdit> edits = new ArrayList<>();
        for (KeptEdit edit : shelf.edits(unreadable)) {
            if (edit.isOnDisk()) {
                shelf.remove(edit.path());
            } else {
                edits.add(edit);
            }
        }
        if (edits.isEmpty()) {
            shelf.leave();
            return Optional.empty();
        }
        takenOver.add(shelf);
        return Optional.of(new Left(shelf, edits, edits.stream().anyMatch(KeptEdit::isOlderThanItsFile)));
    }
}
