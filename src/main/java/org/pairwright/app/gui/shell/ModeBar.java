package org.pairwright.app.gui.shell;

import java.util.List;
import javafx.animation.PauseTransition;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.skin.ComboBoxListViewSkin;
import javafx.scene.layout.HBox;
import javafx.stage.WindowEvent;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.ModePreference;

/** The choice of mode, with its style preferences as tick boxes beside it. */
final class ModeBar extends HBox {
    /** More than these, or longer names, would push the rest of the bar out of the window, so they go in a menu. */
    private static final int MOST_LETTERS_IN_BAR = 45;

    private final Session session;
    private final ComboBox<String> modes = Controls.named(new ComboBox<>(), "mode", "Mode");
    private final HBox preferences = Controls.hbox("preferences");
    private boolean drawing;

    ModeBar(Session session) {
        this.session = session;
        getStyleClass().add("mode-bar");
        Label label = Controls.whole(Controls.label("Mode", "muted"));
        label.setLabelFor(modes);
        modes.setVisibleRowCount(14);
        modes.setOnShown(event -> {
            if (modes.getSkin() instanceof ComboBoxListViewSkin<?> skin
                    && skin.getPopupContent() instanceof ListView<?> list) {
                list.scrollTo(Math.max(0, modes.getSelectionModel().getSelectedIndex() - 2));
            }
        });
        modes.valueProperty().subscribe((was, now) -> {
            if (now != null && !drawing) {
                session.chooseMode(now);
            }
        });
        session.outlineProperty().subscribe(outline -> draw());
        session.modeProperty().subscribe(mode -> drawModes());
        getChildren().addAll(label, modes, new ReleaseMenu(session), preferences, busySign());
    }

    /** Most reloads are over within a key's time, and must not make the bar flicker. */
    private Node busySign() {
        Label busy = Controls.label("Loading…", "muted");
        PauseTransition patience = Controls.afterPause(400, () -> busy.setVisible(true));
        session.loadingProperty().subscribe(loading -> {
            busy.setVisible(false);
            patience.stop();
            if (loading) {
                patience.play();
            }
        });
        return busy;
    }

    private void drawModes() {
        drawing = true;
        List<String> names = session.outline().modeNames();
        if (!names.isEmpty() && !names.equals(modes.getItems())) {
            modes.getItems().setAll(names);
        }
        modes.setValue(session.mode());
        drawing = false;
    }

    private void draw() {
        drawModes();
        List<ModePreference> offered = session.outline().preferences();
        List<CheckBox> boxes = offered.stream().map(this::tickBox).toList();
        if (boxes.stream().mapToInt(box -> box.getText().length() + 4).sum() <= MOST_LETTERS_IN_BAR) {
            preferences.getChildren().setAll(boxes);
            return;
        }
        MenuButton menu = Controls.named(new MenuButton(), "preferences", "Style preferences");
        menu.textProperty()
                .bind(session.optionsProperty()
                        .map(options -> "Style: " + options.preferences().size() + " of " + offered.size() + " on"));
        boxes.forEach(box -> menu.getItems().add(menuItem(box)));
        menu.getItems().get(0).parentPopupProperty().subscribe(popup -> {
            if (popup != null) {
                popup.addEventHandler(WindowEvent.WINDOW_SHOWN, shown -> keepOffTheTrace(popup, menu));
            }
        });
        preferences.getChildren().setAll(menu);
    }

    /** The result is what the user watches while ticking, and it lies to the right. */
    private static void keepOffTheTrace(ContextMenu popup, MenuButton menu) {
        popup.setAnchorX(menu.localToScreen(menu.getLayoutBounds()).getMaxX() - popup.getWidth());
    }

    /** The item ticks the box, so that a key does what a click does. The menu stays open for the next choice. */
    private static MenuItem menuItem(CheckBox box) {
        CustomMenuItem item = new CustomMenuItem(box, false);
        item.setText(box.getText());
        item.setOnAction(event -> box.setSelected(!box.isSelected()));
        box.setMouseTransparent(true);
        return item;
    }

    private CheckBox tickBox(ModePreference preference) {
        CheckBox box =
                Controls.withTooltip(Controls.checkBox(preference.description()), "AP_SETVAR=" + preference.id());
        box.setSelected(session.optionsProperty().get().preferences().contains(preference.id()));
        box.selectedProperty().subscribe((was, now) -> session.setPreference(preference.id(), now));
        return box;
    }
}
