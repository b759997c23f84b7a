package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.KeyColumn;

/** A row for typing in a candidate, correcting one or noting something on it. Enter hands it in, and Escape closes the row. */
final class EntryForm extends HBox {
    /** Takes what was typed, and runs {@code taken} if it could be used. */
    interface Receiver {
        void take(List<String> cells, Runnable taken);
    }

    private final BooleanProperty open = new SimpleBooleanProperty();
    private final Runnable closed;

    EntryForm(Runnable closed) {
        this.closed = closed;
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        Controls.shownWhen(Controls.styled(this, "action-bar", "entry-form"), open);
    }

    /** Asks for an entry. It stays open, with room for the next. */
    void ask(String what, Receiver receiver) {
        List<TextField> fields = List.of(
                Controls.field("new-source", "Source word"),
                Controls.field("new-target", "Translation"),
                Controls.field("new-category", "Category, such as noun or n.f"));
        show(what, "Add", fields, receiver, () -> {
            fields.subList(0, 2).forEach(TextField::clear);
            fields.get(0).requestFocus();
        });
        fields.get(0).requestFocus();
    }

    void edit(Candidate candidate, Receiver receiver) {
        List<TextField> fields = new ArrayList<>();
        for (KeyColumn column : candidate.kind().columns()) {
            TextField field = Controls.field("new-" + column.title().toLowerCase(Locale.ROOT), column.title());
            field.setText(candidate.proposal().cells().get(fields.size()));
            field.setTooltip(Controls.tooltip(column.explanation()));
            fields.add(field);
        }
        show("Edit", "Measure", fields, receiver, this::close);
        fields.get(1).requestFocus();
    }

    void note(String about, String note, Receiver receiver) {
        TextField field = Controls.field("new-note", "What your colleagues should know");
        field.setText(note);
        show("Note on " + about, "Save", List.of(field), receiver, this::close);
        field.requestFocus();
    }

    void close() {
        if (open.get()) {
            open.set(false);
            closed.run();
        }
    }

    private void show(String what, String verb, List<TextField> fields, Receiver receiver, Runnable afterwards) {
        Runnable submit =
                () -> receiver.take(fields.stream().map(TextField::getText).toList(), afterwards);
        getChildren().setAll(Controls.label(what, "panel-title"));
        for (TextField field : fields) {
            field.setOnAction(event -> submit.run());
            field.setPrefColumnCount(54 / Math.min(3, fields.size()));
            getChildren().add(field);
        }
        getChildren()
                .addAll(
                        Controls.button(verb, submit, Styles.ACCENT),
                        Controls.spacer(),
                        Controls.iconButton(Feather.X, "Close", this::close));
        open.set(true);
        // A field takes the keyboard and selects its text only once it has its skin.
        applyCss();
    }
}
