package org.pairwright.app.gui.controls;

import java.util.Locale;
import javafx.beans.property.StringProperty;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.source.Diagnostic;

/** A strip that tells of something, with the buttons that deal with it. It never blocks the work as a dialog would. */
public final class Banner extends HBox {
    /** Each has an icon of its own, so that its colour is not the only sign. */
    public enum Tone {
        INFO(Feather.INFO),
        WARNING(Feather.ALERT_TRIANGLE),
        ERROR(Feather.X_OCTAGON);

        private final Feather icon;

        Tone(Feather icon) {
            this.icon = icon;
        }

        public static Tone of(Diagnostic diagnostic) {
            return diagnostic.isError() ? ERROR : WARNING;
        }

        public String style() {
            return "tone-" + name().toLowerCase(Locale.ROOT);
        }

        public FontIcon icon() {
            FontIcon shown = Controls.styled(new FontIcon(icon), style());
            shown.setAccessibleText(name().toLowerCase(Locale.ROOT));
            return shown;
        }
    }

    private final Label message;

    public Banner(Tone tone, String text, Node... actions) {
        message = Controls.wide(Controls.paragraph(text));
        getStyleClass().addAll("banner", tone.style());
        getChildren().addAll(tone.icon(), message);
        getChildren().addAll(actions);
        setMinHeight(USE_PREF_SIZE);
    }

    public static Banner info(String text, Node... actions) {
        return new Banner(Tone.INFO, text, actions);
    }

    public static Banner warning(String text, Node... actions) {
        return new Banner(Tone.WARNING, text, actions);
    }

    public static Banner of(Diagnostic problem, Node... actions) {
        return new Banner(Tone.of(problem), FileNames.placed(problem), actions);
    }

    public static Button dismiss(Runnable action) {
        return Controls.iconButton(Feather.X, "Dismiss", action);
    }

    public StringProperty textProperty() {
        return message.textProperty();
    }
}
