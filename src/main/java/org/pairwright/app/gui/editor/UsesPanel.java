package org.pairwright.app.gui.editor;

import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Names;
import org.pairwright.source.Quantity;

/** Lists the uses of a name, and keeps the list true while the file is edited. */
final class UsesPanel extends VBox {
    private final Questions questions;
    private final Label title = Controls.label("", "panel-title");
    private final ListView<Names.Use> list;
    private Names.@Nullable Mention name;

    UsesPanel(Session session, Document document) {
        questions = new Questions(session, document, session::report);
        list = RowCell.list(UsesPanel::row, Names.Use::line, use -> session.openLocation(use.at()));
        Controls.styled(Controls.named(list, "uses", "Uses"), "problem-list");
        Controls.shownWhen(list, Bindings.isNotEmpty(list.getItems()));
        HBox header = new HBox(
                title, Controls.spacer(), Controls.iconButton(Feather.X, "Close the list of uses", this::close));
        getChildren().addAll(Controls.styled(header, "panel-header"), list);
        getStyleClass().add("problems");
        setMinHeight(USE_PREF_SIZE);
        managedProperty().bind(visibleProperty());
        setVisible(false);
        document.indexProperty()
                .addListener((property, was, now) -> Optional.ofNullable(name).ifPresent(this::show));
    }

    void show(Names.Mention wanted) {
        name = wanted;
        questions.ask(index -> new Names(index).usesOf(wanted), uses -> {
            title.setText(Quantity.of(uses.size(), "use") + " of the " + wanted.describe());
            if (!list.getItems().equals(uses)) {
                list.getItems().setAll(uses);
            }
            setVisible(true);
        });
    }

    private void close() {
        name = null;
        questions.cancel();
        setVisible(false);
    }

    private static Region row(Names.Use use) {
        Label line = Controls.whole(Controls.label("Line " + use.at().line(), "muted"));
        return Controls.styled(
                new HBox(line, Controls.label(use.owner()), Controls.label(use.line(), "mono", "muted")),
                "problem-row");
    }
}
