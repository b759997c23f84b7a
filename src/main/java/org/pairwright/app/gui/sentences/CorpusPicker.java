package org.pairwright.app.gui.sentences;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.Sides;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.CorpusChoice;

/** Asks the user for the files of a corpus. */
public record CorpusPicker(Session session) {
    /** The open mode's languages, which its name gives even while it does not load. */
    public Sides sides() {
        String[] languages = (session.modeProperty().get() + "-").split("-", -1);
        return Sides.of(languages[0], languages[1]);
    }

    /** Asks for the translations too, unless the file holds them or its name leads to them. */
    public Optional<CorpusChoice> withReferences() {
        return file("Choose the source text, or a TMX, XLIFF, PO, TSV or CSV file", null)
                .flatMap(file -> CorpusChoice.holdsBothSides(file)
                        ? Optional.of(List.of(file))
                        : CorpusChoice.withPartner(file, sides())
                                .or(() -> file("Choose the translation of " + file.getFileName(), file.getParent())
                                        .map(translation -> List.of(file, translation))))
                .map(files -> new CorpusChoice(files, List.of(), sides()));
    }

    public Optional<CorpusChoice> sourceAlone() {
        return file("Choose a text with one sentence a line", null)
                .map(file -> new CorpusChoice(List.of(file), List.of(), sides(), !CorpusChoice.holdsBothSides(file)));
    }

    /** Begins in the folder given, or else where the last file was chosen, or else in the pair's. */
    public Optional<Path> file(String title, @Nullable Path folder) {
        Optional<Path> start = Optional.ofNullable(folder)
                .or(session.dialogs()::lastFolder)
                .or(() -> Optional.ofNullable(session.pairProperty().get()).map(Pair::folder));
        return session.dialogs().chooseFile(title, start.orElse(null));
    }
}
