package org.pairwright.app.gui.sentences;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.ListView;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.TracedCandidate;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Difference;

/** Sentences with what changed in their translations. Each leads to its trace. */
public final class SentenceList extends ListView<SentenceChange> {
    private final boolean isBrief;
    private double largest;
    private Optional<TracedCandidate> candidate = Optional.empty();

    /** A brief list, for a narrow place, shows only the words around each change until a sentence is selected. */
    public SentenceList(Session session, boolean isBrief) {
        this.isBrief = isBrief;
        if (isBrief) {
            getSelectionModel().selectedIndexProperty().subscribe((was, now) -> refresh());
        }
        getStyleClass().add("sentence-list");
        setCellFactory(list -> new RowCell<>(
                change -> new SentenceRow(change, lines(change), largest, links(session, change)),
                change -> "Sentence " + change.number()
                        + (change.references().isEmpty()
                                ? ""
                                : ", BLEU " + SentenceChange.signed(change.bleuChange()))));
        RowCell.onEnter(this, change -> session.showSentence(change.source(), candidate));
    }

    /** The candidate that makes the changes, with which their sentences can be traced too. */
    public void setCandidate(Optional<TracedCandidate> other) {
        boolean changesLinks = other.isPresent() != candidate.isPresent();
        candidate = other;
        if (changesLinks) {
            refresh();
        }
    }

    /** The largest change in BLEU fills its bar. The same sentences again leave the list where it was scrolled to. */
    public void show(List<SentenceChange> changes) {
        if (!changes.equals(getItems())) {
            largest = changes.stream()
                    .mapToDouble(change -> Math.abs(change.bleuChange()))
                    .max()
                    .orElse(0);
            getItems().setAll(changes);
            scrollTo(0);
        }
    }

    private List<Hyperlink> links(Session session, SentenceChange change) {
        Hyperlink plain =
                Controls.link("Trace " + change.number(), () -> session.showSentence(change.source(), candidate));
        plain.setAccessibleText("Trace sentence " + change.number());
        if (candidate.isEmpty()) {
            return List.of(plain);
        }
        Hyperlink with = Controls.link(
                "Trace with it", () -> session.showSentence(change.source(), candidate.map(each -> each.turned(true))));
        with.setAccessibleText("Trace sentence " + change.number() + " with the candidate");
        return List.of(plain, with);
    }

    private TextLines lines(SentenceChange change) {
        if (change.before().equals(change.after())) {
            return new TextLines().addOriginals(change).add("Result", change.after());
        }
        Difference difference = Difference.between(change.before(), change.after());
        if (!isBrief) {
            return new TextLines().addOriginals(change).addChange("Before", "After", difference);
        }
        TextLines lines = new TextLines().addChange("Before", "After", difference.abridged());
        return change.equals(getSelectionModel().getSelectedItem()) ? lines.addOriginals(change) : lines;
    }
}
