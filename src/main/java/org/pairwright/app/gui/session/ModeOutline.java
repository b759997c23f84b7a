package org.pairwright.app.gui.session;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pairwright.pair.ModePreference;
import org.pairwright.pair.ReleaseChoice;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;

/** What can be said of the chosen mode without loading it, which may take seconds. */
public record ModeOutline(
        List<String> modeNames,
        List<SourceFile> sources,
        List<ModePreference> preferences,
        Optional<ReleaseChoice> release) {
    static final ModeOutline NONE = new ModeOutline(List.of(), List.of(), List.of(), Optional.empty());

    static ModeOutline of(Snapshot mode) {
        return new ModeOutline(
                mode.pair().modeNames(),
                mode.sources(),
                mode.pair().preferences(mode.name()),
                Optional.of(mode.pair().releaseChoice()));
    }

    public Optional<SourceFile> source(Path file) {
        return sources.stream().filter(source -> source.path().equals(file)).findFirst();
    }
}
