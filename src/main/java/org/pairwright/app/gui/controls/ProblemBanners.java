package org.pairwright.app.gui.controls;

import java.util.List;
import javafx.collections.ObservableList;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.source.Diagnostic;

/** A banner for each problem of a list. Dismissing one takes it off the list. */
public final class ProblemBanners extends VBox {
    /** More would push the work out of the window; the rest follow as these are dismissed. */
    private static final int MOST_SHOWN = 3;

    public ProblemBanners(ObservableList<Diagnostic> problems) {
        problems.subscribe(() -> draw(problems));
        draw(problems);
    }

    private void draw(List<Diagnostic> problems) {
        // From a button that goes, the keyboard would jump to the top of the window.
        if (isFocusWithin()) {
            requestFocus();
        }
        getChildren()
                .setAll(problems.stream()
                        .distinct()
                        .limit(MOST_SHOWN)
                        .map(problem -> new Banner(
                                Banner.Tone.of(problem),
                                FileNames.placed(problem),
                                Banner.dismiss(() -> problems.removeIf(problem::equals))))
                        .toList());
    }
}
