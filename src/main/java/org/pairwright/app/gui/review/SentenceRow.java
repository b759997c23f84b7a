package org.pairwright.app.gui.review;

import com.github.difflib.DiffUtils;
import com.github.difflib.patch.AbstractDelta;
import com.github.difflib.patch.Chunk;
import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.SentenceChange;

/** One changed sentence: its BLEU change as a signed bar, and its texts with the changed words marked. */
final class SentenceRow extends HBox {
    private static final double HALF_BAR = 44;

    /** {@code largest} is the size of change that fills one side of the bar. */
    SentenceRow(SentenceChange change, double largest, Runnable trace) {
        List<String> before = pieces(change.before());
        List<String> after = pieces(change.after());
        List<AbstractDelta<String>> deltas = DiffUtils.diff(before, after).getDeltas();
        VBox lines = new VBox(line("Source", new TextFlow(text(change.source()))));
        change.references()
                .forEach(reference -> lines.getChildren().add(line("Reference", new TextFlow(text(reference)))));
        lines.getChildren()
                .addAll(
                        line("Before", marked(before, deltas.stream().map(AbstractDelta::getSource), "removed")),
                        line("After", marked(after, deltas.stream().map(AbstractDelta::getTarget), "added")));
        setHgrow(lines, Priority.ALWAYS);
        Hyperlink link = new Hyperlink("Trace " + change.number());
        link.setAccessibleText("Trace sentence " + change.number());
        link.setOnAction(event -> trace.run());
        String tone = change.isBetter() ? "gain" : change.isWorse() ? "loss" : "even";
        VBox score = new VBox(
                Controls.label(Effect.signed(change.bleuChange()), "strong", tone),
                bar(change.bleuChange() / Math.max(1, largest), tone),
                link);
        score.setMinWidth(USE_PREF_SIZE);
        getChildren().addAll(Controls.styled(score, "sentence-score"), lines);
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

    private static HBox line(String name, TextFlow text) {
        HBox.setHgrow(text, Priority.ALWAYS);
        return new HBox(Controls.label(name, "muted", "line-name"), text);
    }

    private static TextFlow marked(List<String> pieces, Stream<Chunk<String>> changed, String style) {
        TextFlow flow = new TextFlow();
        int done = 0;
        for (Chunk<String> chunk : changed.toList()) {
            flow.getChildren()
                    .addAll(
                            text(String.join("", pieces.subList(done, chunk.getPosition()))),
                            Controls.styled(text(String.join("", chunk.getLines())), style));
            done = chunk.getPosition() + chunk.size();
        }
        flow.getChildren().add(text(String.join("", pieces.subList(done, pieces.size()))));
        return flow;
    }

    private static Text text(String text) {
        return Controls.styled(new Text(text), "sentence-text");
    }

    /** Words, and what stands between them. */
    private static List<String> pieces(String sentence) {
        return List.of(sentence.split("(?U)\\b", 0));
    }
}
