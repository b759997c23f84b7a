package org.pairwright.app.gui.mend;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.pair.explain.MarkedWord;

/** The result's marked words, each a button that picks the word and so brings its explanation. */
final class MarkLinks extends HBox {
    private static final int MOST_SHOWN = 8;

    private final PipelineViewModel model;

    /** Held here, since a mapped value follows its source only while something holds it. */
    private final ObservableValue<@Nullable Trace> trace;

    MarkLinks(PipelineViewModel model) {
        this.model = model;
        trace = model.traceProperty();
        Controls.styled(Controls.named(this, "marks", "Marked words"), "row");
        managedProperty().bind(visibleProperty());
        trace.subscribe(this::show);
    }

    private void show(@Nullable Trace shown) {
        Map<String, Node> links = new LinkedHashMap<>();
        if (shown != null) {
            MarkedWord.allIn(shown).forEach(word -> links.computeIfAbsent(word.shown(), text -> link(shown, word)));
        }
        List<Node> nodes =
                new ArrayList<>(links.values().stream().limit(MOST_SHOWN).toList());
        if (links.size() > MOST_SHOWN) {
            nodes.add(Controls.label("and " + (links.size() - MOST_SHOWN) + " more", "muted"));
        }
        getChildren().setAll(Controls.label("Mend", "panel-title", "caption"), new WrapPane(nodes));
        setVisible(!nodes.isEmpty());
    }

    private Node link(Trace shown, MarkedWord word) {
        Button link = Controls.button(word.shown(), () -> pick(shown, word), "mark-link");
        link.setGraphic(new FontIcon(Feather.TOOL));
        Hover.explain(link, () -> "See why this word is marked, and mend it");
        return link;
    }

    /** Picks the word in the first stage that marks it. */
    private void pick(Trace shown, MarkedWord marked) {
        for (StageTrace stage : shown.stages()) {
            for (LexicalUnit word :
                    stage.words().stream().flatMap(LexicalUnit::leaves).toList()) {
                if (word.first().mark() == marked.mark() && word.origin().overlaps(marked.origin())) {
                    model.pick(stage.title(), word);
                    return;
                }
            }
        }
    }
}
