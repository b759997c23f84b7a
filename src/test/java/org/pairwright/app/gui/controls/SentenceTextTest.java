package org.pairwright.app.gui.controls;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.control.Label;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.testing.WindowTestBase;

class SentenceTextTest extends WindowTestBase {
    private SentenceText sentence;

    @Override
    protected void fill(Stage stage) {
        sentence = new SentenceText("a plain sentence");
        stage.setScene(new Scene(sentence));
    }

    @Test
    void plainTextIsOneLabel() {
        assertThat(fromLeftToRight()).containsExactly("a plain sentence");
    }

    @Test
    void urduRunsFromTheRightWithItsSignsApart() {
        interact(() -> sentence.label().setText("یہ کتاب *BBC One کی ہے"));

        waitUntil(() -> fromLeftToRight().size() > 1);
        assertThat(fromLeftToRight()).containsExactly("ہے", "کی", "BBC One", "*", "کتاب", "یہ");
    }

    @Test
    void bracketsFaceTheRightToLeftWordsThatTheyHold() {
        interact(() -> sentence.label().setText("ספר (טוב)"));
        waitUntil(() -> fromLeftToRight().size() > 1);
        assertThat(fromLeftToRight()).containsExactly("(", "טוב", ")", "ספר");
    }

    @Test
    void hindiRunsFromTheLeftThoughItBeginsInUrdu() {
        interact(() -> sentence.label().setText("*یہ किताब है"));

        waitUntil(() -> fromLeftToRight().size() > 1);
        assertThat(fromLeftToRight()).containsExactly("*", "یہ", "किताब", "है");
    }

    private List<String> fromLeftToRight() {
        return lookup(".label").queryAllAs(Label.class).stream()
                .sorted(Comparator.comparingDouble(
                        label -> label.localToScene(label.getLayoutBounds()).getCenterX()))
                .map(Label::getText)
                .toList();
    }
}
