package org.pairwright.app.gui.pipeline;

import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;

/** One word of one stage. A click, Enter or Space picks it. */
final class WordChip extends VBox {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

    private final LexicalUnit word;

    WordChip(LexicalUnit word, Runnable pick) {
        this.word = word;
        getStyleClass().add("chip");
        HBox headline = Controls.styled(new HBox(Controls.label(WordText.headline(word), "lemma")), "chip-line");
        if (word.isAmbiguous()) {
            headline.getChildren()
                    .add(Controls.label(Integer.toString(word.readings().size()), "readings"));
        }
        getChildren().add(headline);
        String detail = WordText.detail(word);
        if (!detail.isBlank()) {
            getChildren().add(Controls.label(detail, "tags"));
        }
        if (word.first().mark() != Reading.Mark.NONE) {
            getChildren().add(Controls.label(WordText.mark(word.first().mark()), "mark"));
            pseudoClassStateChanged(MARKED, true);
        }
        setAccessibleRole(AccessibleRole.BUTTON);
        setAccessibleText(WordText.description(word));
        setFocusTraversable(true);
        setOnMouseClicked(click -> {
            requestFocus();
            pick.run();
        });
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.SPACE) {
                pick.run();
                key.consume();
            }
        });
    }

    void light(Predicate<LexicalUnit> isLit) {
        pseudoClassStateChanged(LIT, isLit.test(word));
    }
}
