package org.pairwright.app.gui.review;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import javafx.scene.control.Dialog;
import org.pairwright.app.gui.glossary.GlossaryDialog;
import org.pairwright.app.gui.glossary.GlossaryViewModel;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.table.ReturnedTable;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Asks for a file to import, and shows what it gives before anything is stored. */
record FileImports(Session session, ReviewParts parts, Consumer<Dialog<?>> open) {
    /** An exported table that comes back is no glossary. */
    void glossary() {
        String title = "Import a glossary";
        pick(
                title,
                (file, encodings) ->
                        offerDecisions(file, encodings, () -> preview(title, file, encodings, parts.actions()::add)));
    }

    void gold() {
        String title = "Import a gold list";
        pick(title, (file, encodings) -> preview(title, file, encodings, parts.gold()::add));
    }

    void decisions() {
        new CorpusPicker(session)
                .text(
                        "Import an exported table that was filled in",
                        null,
                        (file, encodings) -> offerDecisions(
                                file,
                                encodings,
                                () -> parts.queue()
                                        .tell(ActionQueue.Notice.of(
                                                "",
                                                List.of(Diagnostic.error(
                                                        SourceLocation.of(file),
                                                        "It has no columns Source, Target and Decision.",
                                                        "Fill in a table that Export wrote."))))));
    }

    private void offerDecisions(Path file, Encodings encodings, Runnable isOther) {
        parts.model()
                .reviews()
                .ifPresent(now -> session.threads()
                        .run(
                                () -> ReturnedTable.read(now.get(), file, encodings),
                                table -> table.ifPresentOrElse(
                                        found -> open.accept(new ReturnedTableDialog(
                                                found,
                                                parts.model()
                                                        .circumstancesProperty()
                                                        .get()
                                                        .reviewer(),
                                                parts.actions())),
                                        isOther),
                                session::report));
    }

    private void pick(String title, BiConsumer<Path, Encodings> use) {
        new CorpusPicker(session).text(title + " from CSV, Excel, TBX or LIFT", null, use);
    }

    private void preview(String title, Path file, Encodings encodings, Consumer<Glossary> use) {
        parts.model()
                .reviews()
                .ifPresent(reviews -> open.accept(
                        new GlossaryDialog(new GlossaryViewModel(session, reviews::get, file, encodings), title, use)));
    }
}
