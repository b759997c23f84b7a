package org.pairwright.app.gui.pipeline;

import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.geometry.NodeOrientation;
import javafx.scene.control.Label;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.TraceEvent;

/** A link between words, in a sentence. It is lit with any of them. */
final class LinkView extends Label implements RecyclingRow.Recyclable<TraceEvent.Link> {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");

    private final TraceEvent.Link link;

    LinkView(TraceEvent.Link link) {
        super(link.readable(), new FontIcon(Feather.LINK));
        this.link = link;
        getStyleClass().add("word-link");
        setStyle(ScriptText.fontFor(getText()));
        setWrapText(true);
        setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
    }

    @Override
    public void light(Predicate<Origin> isLit) {
        pseudoClassStateChanged(LIT, isLit.test(link.origin()));
    }
}
