package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Once;
import org.pairwright.source.TextFile;

/** Asks about a document's text on a worker. An answer is dropped if the text has changed meanwhile. */
final class DocumentQueries {
    private final Session session;
    private final Document document;
    private final Job work;

    DocumentQueries(Session session, Document document) {
        this(session, document, session::report);
    }

    DocumentQueries(Session session, Document document, Consumer<List<Diagnostic>> failed) {
        this.session = session;
        this.document = document;
        work = new Job(session.threads(), failed);
    }

    <T> void ask(Function<SourceIndex, T> question, Consumer<T> answered) {
        Once<SourceIndex> index = document.indexProperty().getValue();
        askOfText(text -> question.apply(index.get()), answered);
    }

    /** Asks about the file with those that it includes, unsaved edits and all. */
    <T> void askOfUnit(Function<SourceUnit, T> question, Consumer<T> answered) {
        Map<Path, Supplier<String>> drafts = session.drafts().unbuilt();
        Function<Path, String> texts = file ->
                drafts.getOrDefault(file, () -> TextFile.read(file).text()).get();
        List<Path> sources =
                session.outline().sources().stream().map(SourceFile::path).toList();
        ask(index -> question.apply(new SourceUnit(index, sources, texts)), answered);
    }

    <T> void askOfText(Function<String, T> question, Consumer<T> answered) {
        Supplier<String> asked = document.textNow();
        work.submit(() -> question.apply(asked.get()), answer -> {
            if (asked.equals(document.textNow())) {
                answered.accept(answer);
            }
        });
    }

    void cancel() {
        work.cancel();
    }
}
