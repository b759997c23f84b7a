package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Mention;
import org.pairwright.pair.language.SourceUnit;
import org.pairwright.source.Quantity;
import org.pairwright.source.SourceLocation;

/** Lists the uses of a name, and keeps the list true while the file is edited. */
final class UsesPanel extends VBox {
    private final DocumentQueries queries;
    private final Label title = Controls.label("", "panel-title");
    private final ListView<SourceUnit.Use> list;
    private @Nullable Mention name;

    UsesPanel(Session session, Document document, Consumer<SourceLocation> open) {
        queries = new DocumentQueries(session, document);
        list = RowCell.list(use -> row(use, document.path()), SourceUnit.Use::line, use -> open.accept(use.at()));
        Controls.styled(Controls.named(list, "uses", "Uses"), "problem-list");
        Controls.shownWhen(list, Bindings.isNotEmpty(list.getItems()));
        Button close = Controls.iconButton(Feather.X, "Close the list of uses", this::close);
        getChildren().addAll(Controls.hbox("panel-header", title, Controls.spacer(), close), list);
        getStyleClass().add("problems");
        setMinHeight(USE_PREF_SIZE);
        Controls.hidden(this);
        document.indexProperty()
                .subscribe((was, now) -> Optional.ofNullable(name).ifPresent(this::show));
    }

    void show(Mention wanted) {
        name = wanted;
        queries.askOfUnit(unit -> unit.usesOf(wanted), uses -> {
            title.setText(Quantity.of(uses.size(), "use") + " of the " + wanted.describe());
            if (!list.getItems().equals(uses)) {
                list.getItems().setAll(uses);
            }
            setVisible(true);
        });
    }

    private void close() {
        name = null;
        queries.cancel();
        setVisible(false);
    }

    private static Region row(SourceUnit.Use use, Path file) {
        String elsewhere = use.at().file().equals(file)
                ? ""
                : " of " + FileNames.brief(use.at().file());
        Label line = Controls.whole(Controls.label("Line " + use.at().line() + elsewhere, "muted"));
        return Controls.hbox(
                "problem-row", line, Controls.label(use.owner()), Controls.label(use.line(), "mono", "muted"));
    }
}
