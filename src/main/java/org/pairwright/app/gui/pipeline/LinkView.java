package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.geometry.HPos;
import javafx.geometry.NodeOrientation;
import javafx.geometry.VPos;
import javafx.scene.control.Label;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.TraceEvent;

/** A link between words in a sentence, over a table of the words that were weighed. It is lit with any that it ties. */
final class LinkView extends VBox implements RecyclingRow.Recyclable<TraceEvent.Link> {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final TraceEvent.Link link;

    LinkView(TraceEvent.Link link) {
        this.link = link;
        Label sentence = text(link.readable());
        sentence.setGraphic(new FontIcon(Feather.LINK));
        getChildren().add(sentence);
        if (!link.weighed().isEmpty()) {
            getChildren().add(scores(link.weighed()));
        }
        getStyleClass().add("word-link");
        setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
    }

    private static GridPane scores(List<TraceEvent.Link.Target> targets) {
        GridPane table = Controls.styled(new GridPane(), "link-scores");
        for (TraceEvent.Link.Target target : targets) {
            Label score = Controls.label(target.shownScore(), target.chosen() ? "chosen" : "muted");
            Label word = Controls.styled(text(target.word().name()), target.chosen() ? "chosen" : "muted");
            GridPane.setHalignment(score, HPos.RIGHT);
            for (Label cell : List.of(score, word)) {
                cell.setMinWidth(USE_PREF_SIZE);
                GridPane.setValignment(cell, VPos.TOP);
            }
            table.addRow(table.getRowCount(), word, score, Controls.styled(text(target.note()), "muted"));
        }
        return table;
    }

    private static Label text(String text) {
        Label label = new Label(text);
        label.setStyle(ScriptText.fontFor(text));
        label.setWrapText(true);
        label.setMinHeight(USE_PREF_SIZE);
        return label;
    }

    @Override
    public void light(Predicate<Origin> isLit) {
        pseudoClassStateChanged(LIT, isLit.test(link.origin()));
    }
}
