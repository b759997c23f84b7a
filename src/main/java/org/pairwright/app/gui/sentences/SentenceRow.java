package org.pairwright.app.gui.sentences;

import java.util.List;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.pair.effect.SentenceChange;

/** One changed sentence: its BLEU change as a signed bar, and its texts with the changed words marked. */
final class SentenceRow extends HBox {
    private static final double HALF_BAR = 44;

    /** {@code largest} is the size of change that fills one side of the bar. */
    SentenceRow(SentenceChange change, TextLines lines, double largest, List<Hyperlink> links) {

        String tone = change.isBetter() ? "gain" : change.isWorse() ? "loss" : "even";
        VBox score = Controls.whole(Controls.vbox("sentence-score"));
        if (!change.references().isEmpty()) {
            score.getChildren()
                    .addAll(
                            Controls.label(SentenceChange.signed(change.bleuChange()), "strong", tone),
                            bar(change.bleuChange() / Math.max(1, largest), tone));
        }
        score.getChildren().addAll(links);

        getChildren().addAll(score, Controls.wide(lines));
        getStyleClass().add("sentence-row");
    }

    /** Gains grow to the right of the axis, and losses to the left. */
    private static Pane bar(double fraction, String tone) {
        double length = Math.abs(fraction) * HALF_BAR;
        Pane track = new Pane(
                block(fraction < 0 ? HALF_BAR - length : HALF_BAR, 2, length, 8, "bar-" + tone),
                block(HALF_BAR, 0, 1, 12, "bar-axis"));
        track.setPrefSize(2 * HALF_BAR, 12);
        track.setMaxWidth(USE_PREF_SIZE);
        return Controls.styled(track, "bar-track");
    }

    private static Region block(double x, double y, double width, double height, String style) {
        Region block = Controls.styled(new Region(), style);
        block.relocate(x, y);
        block.setPrefSize(width, height);
        return block;
    }
}
