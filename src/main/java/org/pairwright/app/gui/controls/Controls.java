package org.pairwright.app.gui.controls;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Function;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.StringConverter;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes plain controls the same way everywhere: named for screen readers, and showing users' text as it is. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        return styled(ScriptText.withFontFor(text, new Label(text)), styles);
    }

    /** A label that wraps, and takes the height that this needs. */
    public static Label paragraph(String text, String... styles) {
        Label label = label(text, styles);
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }

    public static Button button(String text, Runnable action, String... styles) {
        Button button = whole(styled(ScriptText.withFontFor(text, new Button(text)), styles));
        button.setMnemonicParsing(false);
        button.setOnAction(event -> action.run());
        return button;
    }

    /** A button with no text; the name is its tooltip, and what a screen reader says. */
    public static Button iconButton(Ikon icon, String name, Runnable action) {
        Button button = button("", action, Styles.FLAT, "icon-button");
        button.setGraphic(new FontIcon(icon));
        button.setAccessibleText(name);
        button.setTooltip(tooltip(name));
        return button;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = ScriptText.withFontFor(text, new Hyperlink(text));
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** A field whose name is also its prompt. */
    public static TextField field(String id, String name) {
        TextField field = named(new TextField(), id, name);
        field.setPromptText(name);
        return field;
    }

    public static MenuButton menuButton(String text, MenuItem... items) {
        MenuButton menu = whole(new MenuButton(text, null, items));
        menu.setMnemonicParsing(false);
        return menu;
    }

    public static MenuItem menuItem(String name, Runnable action) {
        return menuItem(name, "", action);
    }

    /** The shortcut may be empty. */
    public static MenuItem menuItem(String name, String shortcut, Runnable action) {
        MenuItem item = new MenuItem(name);
        item.setMnemonicParsing(false);
        if (!shortcut.isEmpty()) {
            item.setAccelerator(KeyCombination.valueOf(shortcut));
        }
        item.setOnAction(event -> action.run());
        return item;
    }

    public static Tooltip tooltip(String text) {
        Tooltip tooltip = new Tooltip(text);
        tooltip.setWrapText(true);
        tooltip.setMaxWidth(520);
        tooltip.setShowDelay(javafx.util.Duration.millis(400));
        tooltip.setShowDuration(javafx.util.Duration.INDEFINITE);
        return tooltip;
    }

    /** How a drop-down list, which cannot be typed in, shows its items. */
    public static <T> StringConverter<T> converter(Function<T, String> text) {
        return new StringConverter<>() {
            @Override
            public String toString(@Nullable T item) {
                return item == null ? "" : text.apply(item);
            }

            @Override
            public T fromString(String typed) {
                throw new UnsupportedOperationException();
            }
        };
    }

    /** Controls side by side, with the usual gap. */
    public static HBox row(Node... nodes) {
        return styled(new HBox(nodes), "row");
    }

    /** Keeps the control from being shortened when its row is too narrow. */
    public static <T extends Region> T whole(T control) {
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }

    /** Pushes what follows it to the far end of a row. */
    public static Region spacer() {
        Region spacer = new Region();
        HBox.setHgrow(spacer, Priority.ALWAYS);
        return spacer;
    }

    public static <T extends Node> T styled(T node, String... styles) {
        node.getStyleClass().addAll(styles);
        return node;
    }

    /** Gives the node a style and test id, and the name that a screen reader says. */
    public static <T extends Node> T named(T node, String id, String name) {
        node.setId(id);
        node.setAccessibleText(name);
        return node;
    }

    /** While the condition is false the node is hidden and takes no room. */
    public static <T extends Node> T shownWhen(T node, ObservableValue<Boolean> condition) {
        node.visibleProperty().bind(condition);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    /** Keeps a hidden node out of the scene until it first shows, since hidden nodes are styled too, which slows a launch. */
    public static Node addedWhenShown(Node node) {
        VBox holder = shownWhen(new VBox(), node.visibleProperty());
        holder.setMinHeight(Region.USE_PREF_SIZE);
        node.visibleProperty().subscribe(shown -> {
            if (shown && node.getParent() == null) {
                holder.getChildren().add(node);
            }
        });
        return holder;
    }

    /** What an empty view shows: what is missing, and what to do next. */
    public static VBox emptyState(Ikon icon, String title, String advice, Node... actions) {
        VBox box = new VBox(new FontIcon(icon), label(title, "empty-title"), paragraph(advice, "empty-advice"));
        if (actions.length > 0) {
            box.getChildren().add(styled(new HBox(actions), "empty-actions"));
        }
        return styled(box, "empty-state");
    }

    /** Gives "12,000". */
    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
