package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javafx.beans.binding.Bindings;
import javafx.scene.control.Button;
import javafx.scene.control.CheckMenuItem;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.table.Filter;

/** Chooses the rows of the table. */
final class FilterBar extends HBox {
    private final TextField search = Controls.field("candidate-search", "Find a word");

    /** {@code done} is told when the search is left with Enter, Down or Escape. */
    FilterBar(Arrangement arrangement, List<Menu> byColumn, Runnable done) {
        Segments<CandidateList> lists = new Segments<>(CandidateKinds.LISTS, CandidateList::title, arrangement.list);
        arrangement
                .arrangedProperty()
                .subscribe(arranged -> lists.retitle(list ->
                        list.title() + " " + Controls.number(arranged.sizes().getOrDefault(list, 0L))));

        search.setPrefColumnCount(10);
        search.textProperty().bindBidirectional(arrangement.search);
        search.setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ESCAPE) {
                search.clear();
            }
            if (Set.of(KeyCode.ENTER, KeyCode.DOWN, KeyCode.ESCAPE).contains(key.getCode())) {
                done.run();
                key.consume();
            }
        });
        getChildren().addAll(idle(arrangement), lists, search, menu(arrangement, byColumn));
        getStyleClass().add("row");
    }

    void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    private static Button idle(Arrangement arrangement) {
        Button button = Controls.button("", () -> arrangement.showsIdle.set(!arrangement.showsIdle.get()), Styles.FLAT);
        button.setId("idle-rows");
        button.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> (arrangement.showsIdle.get() ? "Hide " : "Show ")
                                + Controls.number(
                                        arrangement.arrangedProperty().get().idle()) + " with no effect",
                        arrangement.showsIdle,
                        arrangement.arrangedProperty()));
        button.setTooltip(Controls.tooltip(
                "Pending rows that change no sentence of the corpus. They may still be right for other text."));
        return Controls.shownWhen(button, arrangement.arrangedProperty().map(arranged -> arranged.idle() > 0));
    }

    private static MenuButton menu(Arrangement arrangement, List<Menu> byColumn) {
        MenuButton menu = Controls.named(Controls.menuButton(""), "candidate-filter", "Which candidates to show");
        menu.setGraphic(new FontIcon(Feather.FILTER));
        menu.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> arrangement.filter.get().label()
                                + arrangement.columnFilters.get().keySet().stream()
                                        .map(column -> ", " + column.name())
                                        .sorted()
                                        .collect(Collectors.joining())
                                + (arrangement.among.get().isEmpty() ? "" : ", gold"),
                        arrangement.filter,
                        arrangement.columnFilters,
                        arrangement.among));
        CheckMenuItem byWord = new CheckMenuItem("Group by word");
        byWord.selectedProperty().bindBidirectional(arrangement.byWord);
        for (Filter filter : Filter.values()) {
            RadioMenuItem item = new RadioMenuItem(filter.label());
            arrangement.filter.subscribe(now -> item.setSelected(now == filter));
            item.setOnAction(event -> {
                arrangement.filter.set(filter);
                item.setSelected(true);
            });
            menu.getItems().add(item);
        }
        menu.getItems().add(new SeparatorMenuItem());
        menu.getItems().addAll(byColumn);
        menu.getItems().addAll(byWord, Controls.menuItem("Clear the filters", arrangement::showAll));
        return menu;
    }
}
