package org.pairwright.app.gui.pipeline;

import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.engine.report.OrderChange;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.report.TextDirection;
import org.pairwright.engine.report.WordGroup;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.SourceLocation;

/** What one stage wrote: its words with their rules, and below them the stretches that it reordered, its trees and its links. */
public final class StageFigure extends VBox {
    private final PipelineViewModel model;
    private final int mostGroups;
    private final RecyclingRow<WordGroup, GroupView> groups;
    private final RecyclingRow<OrderChange, ReorderingView> reorderings =
            new RecyclingRow<>(ReorderingView::looks, ReorderingView::new);
    private final RecyclingRow<TraceEvent.Tree, TreeFigure> trees;
    private final RecyclingRow<TraceEvent.Link, LinkView> links = new RecyclingRow<>(link -> link, LinkView::new);
    private final Label more = Controls.label("", "muted");
    private StageReport row;

    /** A long text has more groups of words than can be read, or drawn at every key. */
    StageFigure(
            StageReport first,
            PipelineViewModel model,
            int mostGroups,
            Function<Supplier<RuleUse>, Node> ruleLine,
            @Nullable Consumer<SourceLocation> open,
            Function<TreeNode, Optional<Node>> stepButton) {
        trees = new RecyclingRow<>(tree -> tree, tree -> new TreeFigure(tree, open, stepButton));
        this.model = model;
        this.mostGroups = mostGroups;
        row = first;
        groups = new RecyclingRow<>(
                group -> GroupView.looks(group, row), group -> new GroupView(group, row, model, ruleLine));
        getStyleClass().add("stage-figure");
        getChildren().addAll(groups.pane, Controls.shownUnlessEmpty(more), reorderings.pane, trees.pane, links.pane);
    }

    /** The whole stage with no links, for a slide or a picture. */
    public static Node still(StageReport row, PipelineViewModel model) {
        if (row.groups().isEmpty()) {
            return Controls.paragraph(row.stage().streamText().strip(), "stream-text");
        }
        StageFigure figure = new StageFigure(
                row, model, Integer.MAX_VALUE, use -> stillRule(use.get()), null, phrase -> Optional.empty());
        figure.show(row, false, false);
        figure.addEventHandler(MouseEvent.MOUSE_CLICKED, click -> figure.lightWords());
        return figure;
    }

    private static Node stillRule(RuleUse use) {
        VBox lines = new VBox(Controls.styled(RuleLinks.text(RuleLinks.name(use.rule())), "still"));
        use.conditions()
                .forEach(test -> lines.getChildren()
                        .add(Controls.styled(RuleLinks.text(test.withOutcome()), "still", "condition")));
        return lines;
    }

    void show(StageReport next, boolean withChunkTrees, boolean withLostTrees) {
        row = next;
        int hidden = next.groups().stream()
                .skip(mostGroups)
                .mapToInt(group -> group.words().size())
                .sum();
        setNodeOrientation(
                ScriptText.orientation(TextDirection.areRightToLeft(next.words().toList())));
        groups.show(next.groups().stream().limit(mostGroups).toList());
        reorderings.show(next.reorderings().stream().limit(mostGroups).toList());
        trees.show(Stream.concat(next.trees().stream(), withChunkTrees ? next.chunkTrees().stream() : Stream.empty())
                .filter(tree -> withLostTrees || !tree.lost())
                .limit(mostGroups)
                .toList());
        links.show(next.links().stream().limit(mostGroups).toList());
        more.setText(hidden == 0 ? "" : "and " + hidden + " more in the raw stream");
        lightWords();
    }

    void lightWords() {
        groups.light(model::isLit);
        reorderings.light(model::isLit);
        trees.light(model::isLit);
        links.light(model::isLit);
    }
}
