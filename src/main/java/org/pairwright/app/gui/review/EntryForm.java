package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.review.Proposal;

/** A row for typing in an entry or correcting one. Enter hands it in, and Escape closes the row. */
final class EntryForm extends HBox {
    /** Takes what was typed, and runs {@code taken} if it was an entry. */
    interface Receiver {
        void take(String source, String target, String category, Runnable taken);
    }

    private final Label title = Controls.label("", "panel-title");
    private final TextField source = Controls.field("new-source", "Source word");
    private final TextField target = Controls.field("new-target", "Translation");
    private final TextField category = Controls.field("new-category", "Category, such as noun or n.f");
    private final Button submit = Controls.button("", this::submit, Styles.ACCENT);
    private final BooleanProperty open = new SimpleBooleanProperty();
    private final Runnable closed;
    private Receiver receiver = (one, other, tags, taken) -> {};
    private Runnable afterwards = () -> {};

    EntryForm(Runnable closed) {
        this.closed = closed;
        List.of(source, target, category).forEach(field -> field.setOnAction(event -> submit()));
        List.of(source, target, category).forEach(field -> field.setPrefColumnCount(18));
        getChildren()
                .addAll(
                        title,
                        source,
                        target,
                        category,
                        submit,
                        Controls.spacer(),
                        Controls.iconButton(Feather.X, "Close", this::close));
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        Controls.shownWhen(Controls.styled(this, "action-bar", "entry-form"), open);
    }

    /** It stays open, with room for the next. */
    void ask(String what, Receiver other) {
        show(what, "Add", other);
        afterwards = () -> {
            source.clear();
            target.clear();
            source.requestFocus();
        };
        category.clear();
        afterwards.run();
    }

    void edit(Proposal proposal, Receiver other) {
        show("Edit", "Validate", other);
        afterwards = this::close;
        source.setText(proposal.source().replace("#", ""));
        target.setText(proposal.target().replace("#", ""));
        category.setText(proposal.tags());
        target.requestFocus();
    }

    void close() {
        if (open.get()) {
            open.set(false);
            closed.run();
        }
    }

    private void show(String what, String verb, Receiver other) {
        title.setText(what);
        submit.setText(verb);
        receiver = other;
        open.set(true);
    }

    private void submit() {
        receiver.take(source.getText(), target.getText(), category.getText(), afterwards);
    }
}
