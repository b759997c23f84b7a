package org.pairwright.learn.mend;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.edit.Change;
import org.pairwright.pair.edit.OpenMode;
import org.pairwright.pair.edit.SelectionSetup;
import org.pairwright.source.Journal;

/**
 * All that one request changes. Nothing is written until it is saved, or its change is applied.
 *
 * @param setup present when the mode must first get a selection stage
 * @param notes what the linguist should know, a sentence or two each
 */
public record Mend(Change change, Optional<SelectionSetup> setup, List<String> notes) {
    public static final Mend NOTHING = of(Change.NONE);

    public Mend {
        notes = List.copyOf(notes);
    }

    public static Mend of(Change change, String... notes) {
        return new Mend(change, Optional.empty(), List.of(notes));
    }

    /** Names the files that belong to a language package; empty if all are the pair's own. */
    public Optional<String> sharingWarning(OpenMode mode) {
        String shared = change.files().stream()
                .filter(mode::isShared)
                .map(Path::toString)
                .collect(Collectors.joining(" and "));
        return shared.isEmpty()
                ? Optional.empty()
                : Optional.of("This writes to " + shared
                        + ", outside the pair. Every pair that uses that language package gets the change.");
    }

    /** Changes the files on disk. */
    public void save(Path pairFolder) {
        new Journal(pairFolder).exclusively(() -> {
            setup.ifPresent(SelectionSetup::save);
            change.save(pairFolder);
            return true;
        });
    }

    Mend and(Mend other) {
        return new Mend(
                change.and(other.change),
                setup.or(() -> other.setup),
                Stream.concat(notes.stream(), other.notes.stream()).distinct().toList());
    }
}
