package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.beans.property.Property;
import javafx.beans.value.ChangeListener;
import javafx.beans.value.WeakChangeListener;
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
    FilterBar(Arrangement arrangement, Menu sorts, Runnable done) {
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
        getChildren().addAll(lists, search, menu(arrangement, sorts));
        getStyleClass().add("row");
    }

    void focusSearch() {
        search.requestFocus();
        search.selectAll();
    }

    private static MenuButton menu(Arrangement arrangement, Menu sorts) {
        MenuButton menu = Controls.named(Controls.menuButton(""), "candidate-filter", "Which candidates to show");
        menu.setGraphic(new FontIcon(Feather.FILTER));
        menu.textProperty()
                .bind(Bindings.createStringBinding(
                        () -> arrangement.filter.get().label()
                                + (arrangement.category.get().isEmpty() ? "" : ", " + arrangement.category.get())
                                + (arrangement.among.get().isEmpty() ? "" : ", gold"),
                        arrangement.filter,
                        arrangement.category,
                        arrangement.among));
        Menu categories = new Menu("Category");
        arrangement
                .arrangedProperty()
                .map(Arrangement.Arranged::categories)
                .subscribe(all -> categories
                        .getItems()
                        .setAll(choices(
                                Stream.concat(Stream.of(""), all.stream()).toList(),
                                each -> each.isEmpty() ? "Any" : each,
                                arrangement.category)));
        CheckMenuItem byWord = new CheckMenuItem("Group by word");
        byWord.selectedProperty().bindBidirectional(arrangement.byWord);
        menu.getItems().addAll(choices(List.of(Filter.values()), Filter::label, arrangement.filter));
        menu.getItems().addAll(new SeparatorMenuItem(), categories, sorts, byWord);
        return menu;
    }

    private static <T> List<RadioMenuItem> choices(List<T> values, Function<T, String> label, Property<T> chosen) {
        return values.stream()
                .map(value -> {
                    RadioMenuItem item = new RadioMenuItem(label.apply(value));
                    item.setMnemonicParsing(false);
                    // Only the item holds the listener, so that both go when the menu is refilled.
                    ChangeListener<T> follow = (property, was, now) -> item.setSelected(value.equals(now));
                    item.setUserData(follow);
                    chosen.addListener(new WeakChangeListener<>(follow));
                    item.setSelected(value.equals(chosen.getValue()));
                    item.setOnAction(event -> {
                        chosen.setValue(value);
                        item.setSelected(true);
                    });
                    return item;
                })
                .toList();
    }
}
