package org.pairwright.pair.edit;

import java.util.NavigableMap;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;

/** The marks that a mode's bilingual dictionary and selection rules have now. Threads may share it. */
public final class WrittenMarks {
    /** Whether a line with each mark is as it was written; absent while a file cannot be read. */
    private final Once<Optional<NavigableMap<String, Boolean>>> marks;

    /** Only marks with this beginning are looked for. */
    public WrittenMarks(Snapshot mode, String beginning) {
        marks = new Once<>(() -> {
            try {
                EntryFiles files = new EntryFiles(mode);
                NavigableMap<String, Boolean> found = new TreeMap<>();
                Stream.of(StageRole.BILINGUAL, StageRole.SELECTION)
                        .flatMap(stage -> files.path(stage).stream())
                        .filter(file -> files.text(file).contains(beginning))
                        .flatMap(file -> files.marked(file, Set.of(beginning)).stream())
                        .forEach(line -> found.merge(line.mark().text(), line.isUnchanged(), Boolean::logicalOr));
                return Optional.of(found);
            } catch (InputException unreadable) {
                return Optional.empty();
            }
        });
    }

    /**
     * Whether a line's mark begins so. Taking back leaves the lines that were edited, so those count only for a candidate
     * that is known to be accepted. So does a file that cannot be read.
     */
    public boolean has(String mark, boolean isAccepted) {
        return marks.get()
                .map(all -> all.subMap(mark, mark + Character.MAX_VALUE).values().stream()
                        .anyMatch(isUnchanged -> isUnchanged || isAccepted))
                .orElse(isAccepted);
    }
}
