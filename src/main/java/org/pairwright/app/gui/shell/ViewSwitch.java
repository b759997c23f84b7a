package org.pairwright.app.gui.shell;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ToggleButton;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.source.Once;

/** The window's main views, of which one is shown, and the buttons that choose it. Ctrl+1 is the first, and so on. */
final class ViewSwitch {
    private final ToggleGroup choice = new ToggleGroup();
    final HBox buttons = Controls.hbox("view-switch");
    final StackPane pane = new StackPane();
    final List<MenuItem> menuItems = new ArrayList<>();

    ViewSwitch() {
        choice.selectedToggleProperty().subscribe((was, now) -> {
            if (now == null) {
                was.setSelected(true);
            }
        });
    }

    /**
     * The view is made when it is first shown, which it learns of by becoming visible.
     *
     * @return what shows it, and gives it the keyboard
     */
    Runnable add(String name, Supplier<Node> view) {
        ToggleButton button = Controls.whole(new ToggleButton(name));
        button.setToggleGroup(choice);
        button.setAccessibleHelp("Show the " + name + " view");
        Once<Node> made = new Once<>(() -> {
            Node node = view.get();
            node.setVisible(false);
            pane.getChildren().add(Controls.shownWhen(node, button.selectedProperty()));
            return node;
        });
        button.selectedProperty().subscribe((was, now) -> made.get());
        button.setSelected(choice.getToggles().size() == 1);
        buttons.getChildren().add(button);
        Runnable show = () -> {
            button.setSelected(true);
            Focus.enter(made.get());
        };
        menuItems.add(Controls.menuItem(name, "Shortcut+" + choice.getToggles().size(), show));
        return show;
    }

    void showFirst() {
        choice.getToggles().get(0).setSelected(true);
    }
}
