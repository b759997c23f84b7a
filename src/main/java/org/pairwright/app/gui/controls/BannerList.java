package org.pairwright.app.gui.controls;

import java.util.function.Function;
import javafx.collections.ObservableList;
import javafx.scene.layout.VBox;
import org.pairwright.source.Diagnostic;

/** A banner for each of a list's first items. More would push the work out of the window, so the rest wait their turn. */
public final class BannerList<T> extends VBox {
    private static final int MOST_PROBLEMS = 3;

    public BannerList(ObservableList<T> items, int most, Function<T, Banner> banner) {
        Runnable draw = () -> {
            // From a button that goes, the keyboard would jump to the top of the window.
            if (isFocusWithin()) {
                requestFocus();
            }
            getChildren()
                    .setAll(items.stream().distinct().limit(most).map(banner).toList());
        };
        items.subscribe(draw);
        draw.run();
    }

    /** Dismissing a problem takes it off the list. */
    public static BannerList<Diagnostic> ofProblems(ObservableList<Diagnostic> problems) {
        return new BannerList<>(
                problems,
                MOST_PROBLEMS,
                problem -> Banner.of(problem, Banner.dismiss(() -> problems.removeIf(problem::equals))));
    }
}
