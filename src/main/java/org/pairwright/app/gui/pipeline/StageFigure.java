package org.pairwright.app.gui.pipeline;

import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.report.Reordering;
import org.pairwright.engine.report.RuleUse;
import org.pairwright.engine.report.Scripts;

/** What one stage wrote: its words with their rules, and below them the stretches that it reordered. */
public final class StageFigure extends VBox {
    private final PipelineViewModel model;
    private final int mostGroups;
    private final RecyclingRow<WordGroup, GroupView> groups;
    private final RecyclingRow<Reordering, ReorderingView> reorderings =
            new RecyclingRow<>(ReorderingView::looks, ReorderingView::new);
    private final Label more = Controls.label("", "muted");
    private StageRow row;

    /** A long text has more groups of words than can be read, or drawn at every key. */
    StageFigure(StageRow first, PipelineViewModel model, int mostGroups, Function<Supplier<RuleUse>, Node> ruleLine) {
        this.model = model;
        this.mostGroups = mostGroups;
        row = first;
        groups = new RecyclingRow<>(
                group -> GroupView.looks(group, row), group -> new GroupView(group, row, model, ruleLine));
        getStyleClass().add("stage-figure");
        getChildren()
                .addAll(
                        groups.node(),
                        Controls.shownWhen(more, more.textProperty().isNotEmpty()),
                        reorderings.node());
    }

    /** The whole stage with no links, for a slide or a picture. */
    public static Node still(StageRow row, PipelineViewModel model) {
        if (row.groups().isEmpty()) {
            return Controls.paragraph(row.streamText(), "stream-text");
        }
        StageFigure figure = new StageFigure(
                row,
                model,
                Integer.MAX_VALUE,
                use -> Controls.styled(RuleLinks.text(use.get().rule()), "still"));
        figure.show(row);
        figure.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> figure.lightWords());
        return figure;
    }

    void show(StageRow next) {
        row = next;
        int hidden = next.groups().stream()
                .skip(mostGroups)
                .mapToInt(group -> group.words().size())
                .sum();
        setNodeOrientation(
                ScriptText.orientation(Scripts.areRightToLeft(next.words().toList())));
        groups.show(next.groups().stream().limit(mostGroups).toList());
        reorderings.show(next.reorderings().stream().limit(mostGroups).toList());
        more.setText(hidden == 0 ? "" : "and " + hidden + " more in the raw stream");
        lightWords();
    }

    void lightWords() {
        groups.light(model::isLit);
        reorderings.light(model::isLit);
    }
}
