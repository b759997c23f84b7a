package org.pairwright.app.gui.review;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import javafx.beans.property.ObjectProperty;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;

/** A row of joined buttons, of which one is always down. */
final class Segments<T> extends HBox {
    private final Map<T, ToggleButton> buttons = new HashMap<>();

    Segments(List<T> choices, Function<T, String> title, ObjectProperty<T> chosen) {
        ToggleGroup group = new ToggleGroup();
        for (T choice : choices) {
            ToggleButton button = new ToggleButton(title.apply(choice));
            int place = choices.indexOf(choice);
            button.getStyleClass()
                    .add(
                            place == 0
                                    ? Styles.LEFT_PILL
                                    : place == choices.size() - 1 ? Styles.RIGHT_PILL : Styles.CENTER_PILL);
            button.setMinWidth(USE_PREF_SIZE);
            button.setToggleGroup(group);
            button.selectedProperty().subscribe(down -> {
                if (down) {
                    chosen.set(choice);
                }
            });
            button.setOnAction(event -> button.setSelected(true));
            chosen.subscribe(now -> button.setSelected(choice.equals(now)));
            buttons.put(choice, button);
            getChildren().add(button);
        }
        getStyleClass().add("segments");
    }

    void retitle(Function<T, String> title) {
        buttons.forEach((choice, button) -> button.setText(title.apply(choice)));
    }
}
