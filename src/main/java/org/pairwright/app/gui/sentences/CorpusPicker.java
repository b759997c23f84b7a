package org.pairwright.app.gui.sentences;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.read.Sides;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;

/** Asks the user for the files of a corpus, and for the encoding of any that does not decode as it stands. */
public record CorpusPicker(Session session) {
    /** The open mode's languages, which its name gives even while it does not load. */
    public Sides sides() {
        String[] languages = (session.mode() + "-").split("-", -1);
        return Sides.of(languages[0], languages[1]);
    }

    /** Asks for the translations too, unless the file holds them or its name leads to them. */
    public void withReferences(Consumer<CorpusChoice> then) {
        file("Choose the source text, or a TMX, XLIFF, PO, TSV, CSV or .xlsx file", null)
                .flatMap(file -> CorpusChoice.holdsBothSides(file)
                        ? Optional.of(List.of(file))
                        : CorpusChoice.withPartner(file, sides())
                                .or(() -> file("Choose the translation of " + file.getFileName(), file.getParent())
                                        .map(translation -> List.of(file, translation))))
                .ifPresent(files -> decoding(
                        files,
                        encodings -> then.accept(new CorpusChoice(files, List.of(), sides(), false, encodings))));
    }

    public void sourceAlone(Consumer<CorpusChoice> then) {
        text(
                "Choose a text with one sentence a line",
                null,
                (file, encodings) -> then.accept(new CorpusChoice(
                        List.of(file), List.of(), sides(), !CorpusChoice.holdsBothSides(file), encodings)));
    }

    /** Makes it the open mode's corpus. */
    public void attach(CorpusChoice corpus) {
        String mode = session.mode();
        session.pair()
                .ifPresent(pair -> session.run(() -> new AttachedCorpora(pair).attach(mode, corpus), warnings -> {
                    session.report(warnings);
                    session.signals().corpusAttached().send(corpus);
                }));
    }

    /** Asks for one file, and for its encoding if it needs one. */
    public void text(String title, @Nullable Path folder, BiConsumer<Path, Encodings> then) {
        file(title, folder).ifPresent(file -> decoding(List.of(file), encodings -> then.accept(file, encodings)));
    }

    private void decoding(List<Path> files, Consumer<Encodings> then) {
        new EncodingQuestion(session)
                .ask(files, file -> !SavedText.decodes(file) && !LanguageModelFile.isModel(file), Encodings.NONE, then);
    }

    /** Begins in the folder given, or else where the last file was chosen, or else in the pair's. */
    private Optional<Path> file(String title, @Nullable Path folder) {
        Optional<Path> start = Optional.ofNullable(folder)
                .or(session.dialogs()::lastFolder)
                .or(() -> session.pair().map(Pair::folder));
        return session.dialogs().chooseFile(title, start.orElse(null));
    }
}
