package org.pairwright.app.gui.sentences;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.ListView;
import javafx.scene.input.KeyCode;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.effect.SentenceChange;

/** Sentences with what changed in their translations. Each leads to its trace. */
public final class SentenceList extends ListView<SentenceChange> {
    private double largest;

    public SentenceList(Session session) {
        getStyleClass().add("sentence-list");
        setCellFactory(list -> new RowCell<>(
                change -> new SentenceRow(change, largest, () -> session.showSentence(change.source())),
                change -> "Sentence " + change.number()
                        + (change.references().isEmpty()
                                ? ""
                                : ", BLEU " + SentenceChange.signed(change.bleuChange()))));
        setOnKeyPressed(key -> Optional.ofNullable(getSelectionModel().getSelectedItem())
                .filter(change -> key.getCode() == KeyCode.ENTER)
                .ifPresent(change -> session.showSentence(change.source())));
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
}
