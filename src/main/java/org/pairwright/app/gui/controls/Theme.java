package org.pairwright.app.gui.controls;

import atlantafx.base.theme.PrimerDark;
import atlantafx.base.theme.PrimerLight;
import java.util.List;
import java.util.Objects;
import javafx.application.Application;
import javafx.css.PseudoClass;
import javafx.scene.Scene;

/** The window's colours. Stylesheets name colours by role, so that one stylesheet serves both themes. */
public enum Theme {
    LIGHT,
    DARK;

    private static final List<String> STYLESHEETS =
            List.of("controlsfx", "window", "editor", "pipeline", "present", "sentences", "tests", "mend", "lexicon");
    private static final PseudoClass IS_DARK = PseudoClass.getPseudoClass("dark");

    public void applyTo(Scene scene) {
        Application.setUserAgentStylesheet(
                (this == DARK ? new PrimerDark() : new PrimerLight()).getUserAgentStylesheet());
        scene.getRoot().pseudoClassStateChanged(IS_DARK, this == DARK);
        if (scene.getStylesheets().isEmpty()) {
            STYLESHEETS.forEach(name -> scene.getStylesheets().add(stylesheet(name)));
        }
    }

    /** The address of {@code resources/styles/NAME.css}, for a view that brings styles of its own. */
    public static String stylesheet(String name) {
        return Objects.requireNonNull(Theme.class.getResource("/org/pairwright/styles/" + name + ".css"), name)
                .toExternalForm();
    }
}
