package org.pairwright.app.gui.editor;

import atlantafx.base.theme.Styles;
import java.util.Objects;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.NameKind;
import org.pairwright.pair.language.Names;

/** Takes a new name, and stays open with the reason if that name will not do. */
final class RenameBar extends VBox {
    private final SourceArea area;
    private final Questions questions;
    private final Label title = Controls.whole(Controls.label(""));
    private final Label remark = Controls.paragraph("");
    private final TextField field = Controls.named(new TextField(), "new-name", "New name");
    private Names.@Nullable Mention old;

    RenameBar(Session session, Document document, SourceArea area) {
        this.area = area;
        questions =
                new Questions(session, document, problems -> say(problems.get(0).message(), "refusal"));
        HBox.setHgrow(field, Priority.ALWAYS);
        field.textProperty().subscribe((was, now) -> advise());
        field.setOnAction(event -> rename());
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                close();
            }
        });
        HBox row = new HBox(
                title,
                field,
                Controls.button("Rename", this::rename, Styles.ACCENT),
                Controls.iconButton(Feather.X, "Close (Esc)", this::close));
        getChildren()
                .addAll(
                        Controls.styled(row, "bar-row"),
                        Controls.shownWhen(remark, remark.textProperty().isNotEmpty()));
        getStyleClass().add("editor-bar");
        managedProperty().bind(visibleProperty());
        setVisible(false);
    }

    void open(Names.Mention name) {
        old = name;
        title.setText("Rename the " + name.kind().noun() + " to");
        advise();
        field.setText(name.name());
        setVisible(true);
        field.requestFocus();
        field.selectAll();
    }

    private void rename() {
        Names.Mention renamed = Objects.requireNonNull(old);
        String name = field.getText().strip();
        questions.ask(index -> new Names(index).rename(renamed, name), edits -> {
            area.apply(edits);
            close();
        });
    }

    private void advise() {
        boolean isTag = old != null && old.kind() == NameKind.TAG;
        say(isTag ? "Other dictionaries and the rules keep the old tag." : "", "muted");
    }

    private void say(String text, String style) {
        remark.setText(text);
        remark.getStyleClass().setAll("label", style);
    }

    private void close() {
        setVisible(false);
        area.requestFocus();
    }
}
