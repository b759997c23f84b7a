package org.pairwright.app.gui.editor;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Keys;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.SourceIndex;
import org.pairwright.source.TextEdit;

/** Takes a new name, and stays open with the reason if that name will not do. */
final class RenameBar extends VBox {
    private final Session session;
    private final Path file;
    private final SourceArea area;
    private final DocumentQueries queries;
    private final Label title = Controls.whole(Controls.label(""));
    private final Label remark = Controls.paragraph("");
    private final TextField field = Controls.named(new TextField(), "new-name", "New name");
    private @Nullable Mention old;

    RenameBar(Session session, Document document, SourceArea area) {
        this.session = session;
        this.area = area;
        file = document.path();
        queries = new DocumentQueries(
                session, document, problems -> say(problems.get(0).message(), "refusal"));

        field.textProperty().subscribe((was, now) -> advise());
        field.setOnAction(event -> rename());
        Keys.on(this, "Esc", this::close);
        Button rename = Controls.button("Rename", this::rename, Styles.ACCENT);
        Button close = Controls.iconButton(Feather.X, "Close (Esc)", this::close);
        getChildren().add(Controls.hbox("bar-row", title, Controls.wide(field), rename, close));
        getChildren().add(Controls.shownUnlessEmpty(remark));
        getStyleClass().add("editor-bar");
        Controls.hidden(this);
    }

    void open(Mention name) {
        old = name;
        title.setText("Rename the " + name.kind().noun() + " to");
        advise();
        field.setText(name.name());
        setVisible(true);
        field.requestFocus();
        field.selectAll();
    }

    private void rename() {
        Mention renamed = Objects.requireNonNull(old);
        String name = field.getText().strip();
        queries.askOfUnit(unit -> unit.rename(renamed, name), edits -> {
            if (edits.keySet().stream().allMatch(index -> index.file().equals(file))) {
                edits.values().forEach(area::apply);
            } else {
                session.signals().rewritten().send(acrossFiles(edits));
            }
            close();
        });
    }

    private static Rewrite acrossFiles(Map<SourceIndex, List<TextEdit>> edits) {
        return new Rewrite(PairEdit.all(edits.entrySet().stream()
                .map(own -> PairEdit.exact(own.getKey().file(), "", own.getKey().text(), own.getValue()))
                .toList()));
    }

    private void advise() {
        say(old == null ? "" : old.kind().renameNote(), "muted");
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
