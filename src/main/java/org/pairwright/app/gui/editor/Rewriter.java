package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.source.TextEdit;

/** Carries out a {@link Rewrite} on documents that are open: on all of them, or on none. */
final class Rewriter {
    /** A document's next text, and how to get there. */
    record Revision(String text, List<TextEdit> edits) {}

    private final Session session;
    private final Rewrite rewrite;
    private final Map<Path, Document> documents;

    Rewriter(Session session, Rewrite rewrite, Map<Path, Document> documents) {
        this.session = session;
        this.rewrite = rewrite;
        this.documents = documents;
    }

    void start() {
        Map<Path, Supplier<String>> before = textsNow();
        session.threads()
                .run(
                        () -> revisions(before),
                        revisions -> {
                            if (before.equals(textsNow())) {
                                apply(revisions);
                            } else {
                                start();
                            }
                        },
                        session::report);
    }

    private Map<Path, Supplier<String>> textsNow() {
        Map<Path, Supplier<String>> texts = new HashMap<>();
        documents.forEach((file, document) -> texts.put(file, document.textNow()));
        return texts;
    }

    private Map<Document, Revision> revisions(Map<Path, Supplier<String>> suppliers) {
        Map<Path, String> before = new HashMap<>();
        suppliers.forEach((file, text) -> before.put(file, text.get()));
        Map<Document, Revision> revisions = new HashMap<>();
        rewrite.change().apply(Map.copyOf(before)).forEach((file, text) -> {
            Document document = Objects.requireNonNull(documents.get(file), () -> file + " was not asked for");
            List<TextEdit> edits = TextEdit.between(Objects.requireNonNull(before.get(file)), text);
            if (!edits.isEmpty()) {
                document.requireWritable();
                revisions.put(document, new Revision(text, edits));
            }
        });
        return revisions;
    }

    private void apply(Map<Document, Revision> revisions) {
        if (revisions.keySet().stream().anyMatch(Document::isClosed)) {
            return;
        }
        JointStep step = new JointStep(session);
        session.drafts().together(() -> revisions.forEach((document, revision) -> document.revise(revision, step)));
        rewrite.then().run();
    }
}
