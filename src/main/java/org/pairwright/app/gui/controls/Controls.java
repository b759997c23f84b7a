package org.pairwright.app.gui.controls;

import atlantafx.base.theme.Styles;
import java.util.Locale;
import java.util.function.Function;
import javafx.animation.PauseTransition;
import javafx.beans.property.BooleanProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCombination;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.util.Duration;
import javafx.util.StringConverter;
import org.controlsfx.control.PopOver;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;

/** Makes plain controls and boxes the same way everywhere: named for screen readers, and showing users' text as it is. */
public final class Controls {
    private Controls() {}

    public static Label label(String text, String... styles) {
        return styled(ScriptText.withFontFor(text, new Label(text)), styles);
    }

    /** A label that follows the text. */
    public static Label label(ObservableValue<String> text, String... styles) {
        Label label = styled(new Label(), styles);
        label.textProperty().bind(text);
        label.styleProperty().bind(label.textProperty().map(ScriptText::fontFor));
        return label;
    }

    /** A label that wraps, and takes the height that this needs. */
    public static Label paragraph(String text, String... styles) {
        return wrapping(label(text, styles));
    }

    public static Label paragraph(ObservableValue<String> text, String... styles) {
        return wrapping(label(text, styles));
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
        return withTooltip(button, name);
    }

    /** Unfolds a panel at the bottom of the window, and folds it again. */
    public static Button foldButton(String name, BooleanProperty expanded) {
        Button fold = iconButton(Feather.CHEVRON_DOWN, name, () -> expanded.set(!expanded.get()));
        fold.rotateProperty().bind(expanded.map(open -> open ? 0 : 180));
        return fold;
    }

    public static CheckBox checkBox(String text) {
        CheckBox box = whole(new CheckBox(text));
        box.setMnemonicParsing(false);
        return box;
    }

    public static Hyperlink link(String text, Runnable action) {
        Hyperlink link = ScriptText.withFontFor(text, new Hyperlink(text));
        link.setMnemonicParsing(false);
        link.setOnAction(event -> action.run());
        return link;
    }

    /** A field whose name is also its prompt. */
    public static TextField field(String id, String name) {
        return field(id, name, name);
    }

    public static TextField field(String id, String name, String prompt) {
        TextField field = named(new TextField(), id, name);
        field.setPromptText(prompt);
        return field;
    }

    /** A drop-down list that narrows as one types. Its value is null meanwhile. */
    public static ComboBox<String> searchable(String id, String name, String prompt) {
        ComboBox<String> box = wide(named(new SearchableComboBox<>(), id, name));
        box.setPromptText(prompt);
        box.setPlaceholder(label("Nothing matches.", "muted"));
        return box;
    }

    /** It fills its window, since without a compositor the room for an arrow or a shadow would be white. */
    public static PopOver popOver(Node content) {
        PopOver popOver = new PopOver(content);
        popOver.setArrowSize(0);
        popOver.setCornerRadius(0);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        // Its own colours would outrank those of the scene.
        popOver.getRoot().getStylesheets().add(Theme.stylesheet("controlsfx"));
        return popOver;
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
        tooltip.setShowDelay(Duration.millis(400));
        tooltip.setShowDuration(Duration.INDEFINITE);
        return tooltip;
    }

    public static <T extends Control> T withTooltip(T control, String text) {
        control.setTooltip(tooltip(text));
        return control;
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
        return hbox("row", nodes);
    }

    public static HBox hbox(String style, Node... nodes) {
        return styled(new HBox(nodes), style);
    }

    public static VBox vbox(String style, Node... nodes) {
        return styled(new VBox(nodes), style);
    }

    /** Scrolls up and down, and gives its content its own width. */
    public static ScrollPane scrolling(@Nullable Node content, String... styles) {
        ScrollPane scroll = styled(new ScrollPane(content), styles);
        scroll.setFitToWidth(true);
        return scroll;
    }

    /** Takes the width that is left in its row. */
    public static <T extends Region> T wide(T region) {
        HBox.setHgrow(region, Priority.ALWAYS);
        region.setMaxWidth(Double.MAX_VALUE);
        return region;
    }

    /** Takes the height that is left in its column, however little that is. */
    public static <T extends Region> T tall(T region) {
        VBox.setVgrow(region, Priority.ALWAYS);
        region.setMinHeight(0);
        return region;
    }

    /** Keeps the control from being shortened when its row is too narrow. */
    public static <T extends Region> T whole(T control) {
        control.setMinWidth(Region.USE_PREF_SIZE);
        return control;
    }

    /** Pushes what follows it to the far end of a row. */
    public static Region spacer() {
        return wide(new Region());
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

    /** Hides the node until it is made visible. While hidden it takes no room. */
    public static <T extends Node> T hidden(T node) {
        node.setVisible(false);
        node.managedProperty().bind(node.visibleProperty());
        return node;
    }

    public static <T extends Labeled> T shownUnlessEmpty(T labeled) {
        return shownWhen(labeled, labeled.textProperty().isNotEmpty());
    }

    public static <T extends Node> T disabledWhen(T node, ObservableValue<Boolean> condition) {
        node.disableProperty().bind(condition);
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
        VBox box =
                vbox("empty-state", new FontIcon(icon), label(title, "empty-title"), paragraph(advice, "empty-advice"));
        if (actions.length > 0) {
            box.getChildren().add(hbox("empty-actions", actions));
        }
        return box;
    }

    /** Runs the action once it has been started, and then not been started again for so long. */
    public static PauseTransition afterPause(int millis, Runnable action) {
        PauseTransition pause = new PauseTransition(Duration.millis(millis));
        pause.setOnFinished(event -> action.run());
        return pause;
    }

    /** Gives "12,000". */
    public static String number(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }

    private static Label wrapping(Label label) {
        label.setWrapText(true);
        label.setMinHeight(Region.USE_PREF_SIZE);
        return label;
    }
}
