package org.pairwright.app.gui.outline;

import javafx.animation.PauseTransition;
import javafx.beans.binding.Bindings;
import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.IndexedCell;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.control.skin.VirtualFlow;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.outline.OutlineViewModel.Entry;
import org.pairwright.app.gui.outline.OutlineViewModel.Heading;
import org.pairwright.app.gui.outline.OutlineViewModel.Row;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.language.Outline;
import org.pairwright.source.Quantity;

/** Each rule's pattern with how often it fires, then the file's definitions, under a filter. */
public final class OutlineView extends VBox {
    private static final Duration PAUSE_IN_TYPING = Duration.millis(300);

    private final Session session;
    private final OutlineViewModel model;
    private final TextField filter = Controls.field("outline-filter", "Filter the outline");
    private final ListView<Row> list;

    public OutlineView(Session session, OutlineViewModel model) {
        this.session = session;
        this.model = model;
        list = RowCell.list(this::draw, OutlineView::describe, model::open);
        Controls.styled(Controls.named(list, "outline", "Outline"), "file-list", "outline");
        list.setPlaceholder(placeholder());

        filter.textProperty().bindBidirectional(model.filterProperty());
        filter.setOnAction(event -> model.openBest());
        filter.setOnKeyPressed(this::filterKeyPressed);
        model.rowsProperty().subscribe(rows -> {
            list.setItems(FXCollections.observableList(rows));
            list.getSelectionModel().select(model.currentProperty().get());
        });
        model.currentProperty().subscribe(row -> follow(row.intValue()));
        session.ruleHitsProperty().subscribe(hits -> list.refresh());
        PauseTransition pause = new PauseTransition(PAUSE_IN_TYPING);
        pause.setOnFinished(event -> model.refresh());
        model.text().addListener((property, was, now) -> pause.playFromStart());
        setVgrow(list, Priority.ALWAYS);
        HBox.setHgrow(filter, Priority.ALWAYS);
        getChildren().addAll(Controls.styled(new HBox(filter), "panel-header", "outline-header"), list);
    }

    public void focusFilter() {
        filter.requestFocus();
        filter.selectAll();
    }

    private Node placeholder() {
        Label label = Controls.paragraph("", "empty-advice");
        label.textProperty()
                .bind(Bindings.when(model.busyProperty())
                        .then("Reading…")
                        .otherwise(Bindings.when(filter.textProperty().isEmpty())
                                .then(Bindings.when(model.hasFile())
                                        .then("This file has no outline.")
                                        .otherwise("Open a file to list its rules, entries and definitions here."))
                                .otherwise("Nothing matches. Try fewer words.")));
        return label;
    }

    private void filterKeyPressed(KeyEvent key) {
        if (key.getCode() == KeyCode.ESCAPE) {
            filter.clear();
        } else if (key.getCode() == KeyCode.DOWN) {
            list.requestFocus();
            list.getSelectionModel().select(1);
        }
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

    private Region draw(Row row) {
        if (row instanceof Heading heading) {
            return Controls.styled(
                    new HBox(
                            Controls.label(heading.text(), "panel-title"),
                            Controls.whole(Controls.label(Controls.number(heading.count()), "file-purpose"))),
                    "outline-row");
        }
        Outline.Item item = ((Entry) row).item();
        HBox top = Controls.styled(new HBox(), "outline-row");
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
        hits.setTooltip(Controls.tooltip(meaning));
        hits.setDisable(count == 0);
        hits.setFocusTraversable(false);
        return hits;
    }

    private static String describe(Row row) {
        if (row instanceof Entry entry) {
            Outline.Item item = entry.item();
            return (item.title() + "\n" + item.detail()).strip() + "\nLine "
                    + item.at().line();
        }
        return ((Heading) row).text();
    }
}
