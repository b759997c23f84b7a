package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.geometry.NodeOrientation;
import javafx.scene.AccessibleRole;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.report.DroppedReading;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;

/** One word of one stage. A click, Enter or Space picks it. */
final class WordChip extends VBox {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass MARKED = PseudoClass.getPseudoClass("marked");

    private static final int MOST_DROPPED = 3;

    private LexicalUnit word;

    WordChip(LexicalUnit word, List<DroppedReading> dropped, Consumer<LexicalUnit> pick) {
        this.word = word;
        getStyleClass().addAll("chip", "first-stop");
        setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        HBox headline = Controls.hbox("chip-line");
        String text = WordText.headline(word);
        // In one label, right-to-left words would swap sides round their arrow.
        (ScriptText.isShaped(text) ? Stream.of(text.split(" (?=→)|(?<=→) ")) : Stream.of(text))
                .forEach(piece -> headline.getChildren().add(Controls.label(piece, "lemma")));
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
        int listed = dropped.size() > MOST_DROPPED ? MOST_DROPPED - 1 : dropped.size();
        for (DroppedReading each : dropped.subList(0, listed)) {
            getChildren().add(Controls.label(WordText.instead(each.reading(), word.first()), "tags", "dropped"));
        }
        if (dropped.size() > listed) {
            getChildren().add(Controls.label("and " + (dropped.size() - listed) + " more", "tags"));
        }
        setAccessibleRole(AccessibleRole.BUTTON);
        setAccessibleText(WordText.description(word));
        setFocusTraversable(true);
        setOnMouseClicked(click -> {
            requestFocus();
            pick.accept(this.word);
        });
        setOnKeyPressed(key -> {
            if (key.getCode() == KeyCode.ENTER || key.getCode() == KeyCode.SPACE) {
                pick.accept(this.word);
                key.consume();
            }
        });
    }

    LexicalUnit word() {
        return word;
    }

    /** Takes the place of a word that looks the same. */
    void standFor(LexicalUnit alike) {
        word = alike;
    }

    void light(Predicate<Origin> isLit) {
        pseudoClassStateChanged(LIT, isLit.test(word.origin()));
    }
}
