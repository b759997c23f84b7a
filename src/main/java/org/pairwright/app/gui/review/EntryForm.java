package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.review.Candidate;

/** A row for typing in a candidate. Enter adds it and makes room for the next; Escape closes the row. */
final class EntryForm extends HBox {
    private final TextField source = field("new-source", "Source word");
    private final TextField target = field("new-target", "Translation");
    private final TextField category = field("new-category", "Category, such as noun or n.f");
    private final BooleanProperty open = new SimpleBooleanProperty();

    EntryForm(ReviewActions actions, Consumer<Candidate> added) {
        Runnable add = () -> actions.add(source.getText(), target.getText(), category.getText(), candidate -> {
            source.clear();
            target.clear();
            source.requestFocus();
            added.accept(candidate);
        });
        List.of(source, target, category).forEach(field -> field.setOnAction(event -> add.run()));
        category.setPrefColumnCount(18);
        getChildren()
                .addAll(
                        Controls.label("New candidate", "panel-title"),
                        source,
                        target,
                        category,
                        Controls.button("Add", add, Styles.ACCENT),
                        Controls.spacer(),
                        Controls.iconButton(Feather.X, "Close", () -> open.set(false)));
        addEventFilter(KeyEvent.KEY_PRESSED, key -> open.set(key.getCode() != KeyCode.ESCAPE));
        Controls.shownWhen(Controls.styled(this, "review-bar"), open);
    }

    void open() {
        open.set(true);
        source.requestFocus();
    }

    private static TextField field(String id, String name) {
        TextField field = Controls.named(new TextField(), id, name);
        field.setPromptText(name);
        return field;
    }
}
