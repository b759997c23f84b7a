package org.pairwright.app.gui.outline;

import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.StringBinding;
import javafx.beans.value.ObservableValue;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Keys;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.editor.Document;
import org.pairwright.app.gui.outline.OutlineViewModel.HeadingRow;
import org.pairwright.app.gui.outline.OutlineViewModel.ItemRow;
import org.pairwright.app.gui.outline.OutlineViewModel.OutlineRow;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Outline;
import org.pairwright.source.Quantity;

/** Each rule's pattern with how often it fires, then the file's definitions, under a filter. */
public final class OutlineView extends VBox {
    private static final int PAUSE_MILLIS = 600;

    private final Session session;
    private final OutlineViewModel model;
    private final TextField filter = Controls.field("outline-filter", "Filter the outline");
    private final ListView<OutlineRow> list;

    public OutlineView(Session session, ObservableValue<@Nullable Document> front) {
        this.session = session;
        model = new OutlineViewModel(session, front);
        list = RowCell.list(this::draw, OutlineView::describe, model::open);
        Controls.styled(Controls.named(list, "outline", "Outline"), "file-list", "outline");
        StringBinding whyEmpty = Bindings.createStringBinding(
                this::whyEmpty, model.work.busyProperty(), model.index, filter.textProperty());
        list.setPlaceholder(Controls.paragraph(whyEmpty, "empty-advice"));

        filter.textProperty().bindBidirectional(model.filter);
        filter.setOnAction(event -> model.openBest());
        Keys.on(filter, "Esc", filter::clear);
        Keys.on(filter, "Down", () -> {
            list.requestFocus();
            list.getSelectionModel().select(1);
        });
        model.rows.subscribe(rows -> {
            list.setItems(FXCollections.observableList(rows));
            list.getSelectionModel().select(model.current.get());
        });
        model.current.subscribe(row -> follow(row.intValue()));
        session.ruleHitsProperty().subscribe(hits -> list.refresh());
        PauseTransition pause = Controls.afterPause(PAUSE_MILLIS, model::refresh);
        model.index.subscribe((was, now) -> pause.playFromStart());
        getChildren().add(Controls.styled(Controls.hbox("panel-header", Controls.wide(filter)), "outline-header"));
        getChildren().add(Controls.tall(list));
    }

    public void focusFilter() {
        filter.requestFocus();
        filter.selectAll();
    }

    private String whyEmpty() {
        if (model.work.isBusy()) {
            return "Reading…";
        }
        if (!filter.getText().isEmpty()) {
            return "Nothing matches. Try fewer words.";
        }
        return model.index.getValue() == null
                ? "Open a file to list its rules, entries and definitions here."
                : "This file has no outline.";
    }

    /** A row that is in sight stays where it is, so that a click does not move the list under the pointer. */
    private void follow(int row) {
        list.getSelectionModel().select(row);
        if (row >= 0 && list.lookup(".virtual-flow") instanceof VirtualFlow<?> flow) {
            IndexedCell<?> first = flow.getFirstVisibleCell();
            IndexedCell<?> last = flow.getLastVisibleCell();
            if (first == null || last == null || row < first.getIndex() || row > last.getIndex()) {
                list.scrollTo(Math.max(0, row - 1));
            }
        }
    }

    private Region draw(OutlineRow row) {
        if (row instanceof HeadingRow heading) {
            Label count = Controls.whole(Controls.label(Controls.number(heading.count()), "file-purpose"));
            return Controls.hbox("outline-row", Controls.label(heading.text(), "panel-title"), count);
        }
        Outline.Item item = ((ItemRow) row).item();
        HBox top = Controls.hbox("outline-row");
        if (item.number() > 0) {
            top.getChildren().add(Controls.whole(Controls.label(Integer.toString(item.number()), "file-purpose")));
        }
        top.getChildren().add(Controls.paragraph(item.title()));
        if (item.isRule()) {
            model.hitsOf(item).ifPresent(count -> top.getChildren().addAll(Controls.spacer(), hits(item, count)));
        }
        return item.detail().isEmpty() ? top : new VBox(top, Controls.label(item.detail(), "file-purpose"));
    }

    private Node hits(Outline.Item rule, int count) {
        Button hits = Controls.button(
                Controls.number(count) + "×",
                () -> session.signals().examplesAsked().send(rule.at()),
                "rule-hits");
        String meaning = "Fires " + Quantity.of(count, "time") + " in the corpus. Show the sentences.";
        hits.setAccessibleText(meaning);
        Controls.withTooltip(hits, meaning);
        hits.setDisable(count == 0);
        hits.setFocusTraversable(false);
        return hits;
    }

    private static String describe(OutlineRow row) {
        if (row instanceof ItemRow entry) {
            Outline.Item item = entry.item();
            return (item.title() + "\n" + item.detail()).strip() + "\nLine "
                    + item.at().line();
        }
        return ((HeadingRow) row).text();
    }
}
