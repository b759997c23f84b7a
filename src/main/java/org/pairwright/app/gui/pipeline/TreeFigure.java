package org.pairwright.app.gui.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.SourceLocation;

/** A tree in a frame, beside what the stage wrote of it if there is room, and otherwise above that. */
final class TreeFigure extends VBox implements RecyclingRow.Recyclable<TraceEvent.Tree> {
    private static final PseudoClass LOST = PseudoClass.getPseudoClass("lost");

    private final List<TreeDiagram> diagrams = new ArrayList<>();

    /**
     * @param open null where rules are plain text
     * @param stepButton gives one for a phrase of a parse that won, if its rule can be stepped through
     */
    TreeFigure(
            TraceEvent.Tree tree,
            @Nullable Consumer<SourceLocation> open,
            Function<TreeNode, Optional<Node>> stepButton) {
        getStyleClass().add("tree-figure");
        pseudoClassStateChanged(LOST, tree.lost());
        Function<TreeNode, Stream<Node>> link =
                node -> Stream.ofNullable(node.rule()).map(rule -> RuleLinks.byNumber(rule, open));
        diagrams.add(new TreeDiagram(
                tree.caption(),
                tree.roots(),
                node -> Stream.concat(link.apply(node), tree.lost() ? Stream.empty() : stepButton.apply(node).stream())
                        .toList()));
        if (!tree.output().isEmpty()) {
            diagrams.add(new TreeDiagram(
                    TraceEvent.Tree.OUTPUT,
                    tree.output(),
                    node -> link.apply(node).toList()));
        }
        getChildren().add(new WrapPane(diagrams));
    }

    @Override
    public void standFor(TraceEvent.Tree alike) {
        // Only an equal tree looks the same.
    }

    @Override
    public void light(Predicate<Origin> isLit) {
        diagrams.forEach(diagram -> diagram.light(isLit));
    }
}
