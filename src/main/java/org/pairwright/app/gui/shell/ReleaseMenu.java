package org.pairwright.app.gui.shell;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.RadioMenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.ToggleGroup;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.pair.Pair;
import org.pairwright.pair.ReleaseChoice;

/** Shows which release of Apertium the pair follows, and lets the user choose another. */
final class ReleaseMenu extends MenuButton {
    private final Session session;
    private final Job saving;

    ReleaseMenu(Session session) {
        this.session = session;
        saving = session.newJob();
        Controls.named(this, "release", "Release of Apertium");
        getStyleClass().add(Styles.FLAT);
        setMinWidth(USE_PREF_SIZE);
        session.outlineProperty().subscribe(outline -> outline.release().ifPresent(this::draw));
        visibleProperty().bind(textProperty().isNotEmpty());
    }

    private void draw(ReleaseChoice choice) {
        setText("Apertium " + choice.release().number());
        setTooltip(Controls.tooltip("The output is that of " + choice.readable()));
        boolean automatic = choice.basis() == ReleaseChoice.Basis.AUTOMATIC;
        MenuItem why = new MenuItem(choice.readable());
        why.setMnemonicParsing(false);
        why.setDisable(true);
        why.getStyleClass().add("reason");
        List<RadioMenuItem> items = List.of(
                item("Choose automatically", null, automatic),
                item(
                        "Apertium 3.8, as in Debian 12",
                        ApertiumRelease.V3_8,
                        !automatic && choice.release() == ApertiumRelease.V3_8),
                item(
                        "Apertium 3.9, as in Debian 13",
                        ApertiumRelease.V3_9,
                        !automatic && choice.release() == ApertiumRelease.V3_9));
        new ToggleGroup().getToggles().addAll(items);
        items.forEach(item -> item.setDisable(choice.basis() == ReleaseChoice.Basis.VARIABLE));
        getItems().setAll(items);
        getItems().addAll(new SeparatorMenuItem(), why);
    }

    private RadioMenuItem item(String text, @Nullable ApertiumRelease release, boolean selected) {
        RadioMenuItem item = new RadioMenuItem(text);
        item.setSelected(selected);
        item.setOnAction(event -> choose(release));
        return item;
    }

    private void choose(@Nullable ApertiumRelease release) {
        Pair pair = session.pairProperty().get();
        if (pair != null) {
            saving.submit(
                    () -> {
                        pair.rememberRelease(release);
                        return pair;
                    },
                    saved -> session.filesChanged(),
                    failure -> {
                        session.report(failure);
                        session.outlineProperty().get().release().ifPresent(this::draw);
                    });
        }
    }
}
