package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;

/** Carries out a {@link Rewrite} on documents that are open: on all of them, or on none. */
final class DocumentRewriter {
    /** A document's next text, how to get there, and where to look. */
    record Revision(String text, List<TextEdit> edits, SourceLocation place) {}

    private final Session session;
    private final Rewrite rewrite;
    private final Map<Path, Document> documents;

    DocumentRewriter(Session session, Rewrite rewrite, Map<Path, Document> documents) {
        this.session = session;
        this.rewrite = rewrite;
        this.documents = documents;
    }

    void start() {
        Map<Path, Supplier<String>> before = textsNow();
        session.run(() -> revisions(before), revisions -> {
            if (before.equals(textsNow())) {
                apply(revisions);
            } else {
                start();
            }
        });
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
        rewrite.edit().applyTo(file -> before.getOrDefault(file, "")).forEach((file, text) -> {
            Document document = Objects.requireNonNull(documents.get(file), () -> file + " was not asked for");
            String old = before.getOrDefault(file, "");
            List<TextEdit> edits = TextEdit.between(old, text);
            if (!edits.isEmpty()) {
                document.requireWritable();
                revisions.put(document, new Revision(text, edits, lastDifference(file, old, text)));
            }
        });
        return revisions;
    }

    private void apply(Map<Document, Revision> revisions) {
        if (revisions.keySet().stream().anyMatch(Document::isClosed)) {
            return;
        }
        MultiFileUndoStep step = new MultiFileUndoStep(session);
        session.drafts().together(() -> revisions.forEach((document, revision) -> document.revise(revision, step)));
        Path first = rewrite.edit().files().get(0);
        Revision front = revisions.get(documents.get(first));
        rewrite.then()
                .accept(
                        front == null ? SourceLocation.of(first) : front.place(),
                        () -> step.undoOnceJoinedBy(revisions.size()));
    }

    /** The last, since an entry's new tags are declared far above it. */
    private static SourceLocation lastDifference(Path file, String before, String after) {
        List<String> old = before.lines().toList();
        List<String> now = after.lines().toList();
        int same = 0;
        while (same < Math.min(old.size(), now.size())
                && old.get(old.size() - 1 - same).equals(now.get(now.size() - 1 - same))) {
            same++;
        }
        return new SourceLocation(file, Math.max(1, now.size() - same), 1);
    }
}
