package org.pairwright.app.gui.shell;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import org.pairwright.app.gui.controls.Controls;

/** The window's main views, of which one is shown, and the buttons that choose it. Ctrl+1 is the first, and so on. */
final class ViewSwitch {
    private final ToggleGroup choice = new ToggleGroup();
    private final HBox buttons = Controls.styled(new HBox(), "view-switch");
    private final StackPane views = new StackPane();
    private final List<MenuItem> menuItems = new ArrayList<>();

    ViewSwitch() {
        choice.selectedToggleProperty().addListener((property, was, now) -> {
            if (now == null) {
                was.setSelected(true);
            }
        });
    }

    void add(String name, Node view) {
        ToggleButton button = new ToggleButton(name);
        button.setToggleGroup(choice);
        button.setMinWidth(Region.USE_PREF_SIZE);
        button.setSelected(choice.getToggles().size() == 1);
        buttons.getChildren().add(button);
        views.getChildren().add(Controls.shownWhen(view, button.selectedProperty()));
        menuItems.add(
                Controls.menuItem(name, "Shortcut+" + choice.getToggles().size(), () -> button.setSelected(true)));
    }

    void showFirst() {
        choice.getToggles().get(0).setSelected(true);
    }

    Node buttons() {
        return buttons;
    }

    Node views() {
        return views;
    }

    List<MenuItem> menuItems() {
        return List.copyOf(menuItems);
    }
}
