package org.pairwright.app.gui.sentences;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.List;
import javafx.scene.Scene;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.source.Difference;

class TextLinesTest extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        stage.setScene(new Scene(new TextLines()
                .addChange("Before", "After", Difference.between("یہ میری *किताब ہے", "یہ میری کتاب ہے"))));
    }

    @Test
    void urduRunsFromTheRightWithItsChangesMarked() {
        assertThat(fromLeftToRight(".removed")).containsExactly("किताब", "*");
        assertThat(fromLeftToRight(".added")).containsExactly("کتاب");
    }

    private List<String> fromLeftToRight(String style) {
        return lookup(style).queryAllAs(Text.class).stream()
                .sorted(Comparator.comparingDouble(
                        text -> text.localToScene(text.getLayoutBounds()).getCenterX()))
                .map(Text::getText)
                .toList();
    }
}
