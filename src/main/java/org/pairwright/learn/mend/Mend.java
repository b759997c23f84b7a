package org.pairwright.learn.mend;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.SharedFiles;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.SelectionSetup;
import org.pairwright.source.Journal;
import org.pairwright.source.TextFile;

/**
 * All that one request changes. Nothing is written until it is saved, or its change is applied.
 *
 * @param setup present when the mode must first get a selection stage
 * @param notes what the linguist should know, a sentence or two each
 */
public record Mend(PairEdit change, Optional<SelectionSetup> setup, List<String> notes) {
    public static final Mend NOTHING = of(PairEdit.NONE);

    public Mend {
        notes = List.copyOf(notes);
    }

    public static Mend of(PairEdit change, String... notes) {
        return new Mend(change, Optional.empty(), List.of(notes));
    }

    /** All that it changes or makes. */
    public List<Path> files() {
        return Stream.concat(
                        change.files().stream(),
                        setup.stream()
                                .flatMap(needed -> needed.files().stream())
                                .map(TextFile::path))
                .toList();
    }

    /** Names the files that belong to a language package; empty if all are the pair's own. */
    public Optional<String> sharingWarning(Snapshot mode) {
        return Optional.of(mode.pair().sharedFiles().among(files()))
                .filter(shared -> !shared.isEmpty())
                .map(SharedFiles::warning);
    }

    /** Changes the files on disk. */
    public void save(Pair pair) {
        pair.sharedFiles().require(files());
        new Journal(pair.folder()).exclusively(() -> {
            setup.ifPresent(SelectionSetup::save);
            change.save(pair);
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
