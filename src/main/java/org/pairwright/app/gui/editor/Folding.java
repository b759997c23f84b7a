package org.pairwright.app.gui.editor;

import java.util.Comparator;
import java.util.List;
import java.util.function.Consumer;
import javafx.application.Platform;
import org.pairwright.pair.language.Fold;
import org.pairwright.source.Quantity;

/** Hides and shows lines. The text does not change, so folds are neither saved nor undone. */
final class Folding {
    /** The text area lays out even the lines that it hides, at about two milliseconds each. */
    private static final int MOST_HIDDEN_LINES = 2_000;

    private final SourceArea area;
    private final DocumentQueries queries;
    private final Consumer<String> notice;

    Folding(SourceArea area, DocumentQueries queries, Consumer<String> notice) {
        this.area = area;
        this.queries = queries;
        this.notice = notice;
        area.foldMarkClicked.listen(this::toggle);
        area.plainTextChanges().subscribe(change -> Platform.runLater(() -> unfoldEdited(change.getPosition())));
    }

    void foldAtCaret() {
        foldAt(area.getCaretPosition());
    }

    void unfoldAtCaret() {
        area.unfoldBelow(area.getCurrentParagraph());
    }

    void foldAll() {
        queries.ask(Fold::all, this::fold);
    }

    void unfoldAll() {
        for (int line = 0; line < area.getParagraphs().size(); line++) {
            area.unfoldBelow(line);
        }
    }

    /** No change goes unseen, and a line whose fold may no longer be its element gives it up. */
    private void unfoldEdited(int offset) {
        area.unfoldBelow(area.headOf(area.lineOf(Math.min(offset, area.getLength()))));
    }

    private void toggle(int line) {
        if (area.headsFold(line)) {
            area.unfoldBelow(line);
        } else {
            foldAt(area.getAbsolutePosition(line, area.getParagraphLength(line)));
        }
    }

    private void foldAt(int offset) {
        queries.ask(index -> Fold.at(index, offset).stream().toList(), this::fold);
    }

    private void fold(List<Fold> folds) {
        if (folds.isEmpty()) {
            notice.accept("There is nothing to fold here.");
        } else if (folds.stream().mapToInt(Fold::hiddenLines).sum() > MOST_HIDDEN_LINES) {
            notice.accept("At most " + Quantity.of(MOST_HIDDEN_LINES, "line")
                    + " fold at once. For an overview of more, use the outline.");
        } else {
            int caret = area.getCaretPosition();
            int line = area.getCurrentParagraph();
            // From the bottom up, so that fewer hidden lines are in the view while the rest are folded.
            folds.stream()
                    .sorted(Comparator.comparingInt(Fold::head).reversed())
                    .forEach(fold -> area.foldParagraphs(fold.head(), fold.last()));
            int head = area.headOf(line);
            area.moveTo(head == line ? caret : area.getAbsolutePosition(head, area.getParagraphLength(head)));
            area.restyle();
        }
    }
}
