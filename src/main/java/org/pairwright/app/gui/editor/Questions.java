package org.pairwright.app.gui.editor;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Once;

/** Asks about a document's text on a worker. An answer is dropped if the text has changed meanwhile. */
final class Questions {
    private final Document document;
    private final LatestWork work;
    private final Consumer<List<Diagnostic>> failed;

    Questions(Session session, Document document, Consumer<List<Diagnostic>> failed) {
        this.document = document;
        this.failed = failed;
        work = new LatestWork(session.threads());
    }

    <T> void ask(Function<SourceIndex, T> question, Consumer<T> answered) {
        Once<SourceIndex> index = document.indexProperty().getValue();
        askOfText(text -> question.apply(index.get()), answered);
    }

    <T> void askOfText(Function<String, T> question, Consumer<T> answered) {
        Supplier<String> asked = document.textNow();
        work.submit(
                () -> question.apply(asked.get()),
                answer -> {
                    if (asked.equals(document.textNow())) {
                        answered.accept(answer);
                    }
                },
                failed);
    }

    void cancel() {
        work.cancel();
    }
}
