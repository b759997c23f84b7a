package org.pairwright.app.gui.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Orientation;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.shape.Polyline;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.SourceLocation;

/** A tree drawn from the top down or, where that would be too wide, as an indented outline. */
final class TreeFigure extends Pane implements RecyclingRow.Item<TraceEvent.Tree> {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass LOST = PseudoClass.getPseudoClass("lost");

    /** A node's box, and the line from its parent's. */
    private record Branch(TreeNode node, HBox box, Polyline line, List<Branch> children) {}

    private final Label caption;
    private final List<Branch> all = new ArrayList<>();
    private final Branch root;

    /** With nothing to open a place, rules are plain text. */
    TreeFigure(TraceEvent.Tree tree, @Nullable Consumer<SourceLocation> open) {
        caption = Controls.paragraph(tree.caption(), "stage-summary");
        getStyleClass().add("tree-figure");
        pseudoClassStateChanged(LOST, tree.lost());
        root = branch(tree.root(), open);
        getChildren().add(caption);
        all.forEach(branch -> getChildren().addAll(branch.line, branch.box));
    }

    @Override
    public void standFor(TraceEvent.Tree alike) {
        // Only an equal tree looks the same.
    }

    @Override
    public void light(Predicate<Origin> isLit) {
        all.forEach(branch ->
                branch.box.pseudoClassStateChanged(LIT, branch.children.isEmpty() && isLit.test(branch.node.origin())));
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefWidth(double height) {
        return Math.max(caption.prefWidth(-1), widthOf(root));
    }

    @Override
    protected double computePrefHeight(double width) {
        return arrange(width < 0 ? computePrefWidth(-1) : width, false);
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth(), true);
    }

    private Branch branch(TreeNode node, @Nullable Consumer<SourceLocation> open) {
        HBox box = Controls.styled(new HBox(Controls.label(node.label(), "tree-label")), "tree-node");
        box.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        if (!node.features().isEmpty()) {
            box.getChildren().add(Controls.label(String.join(".", node.features()), "tags"));
        }
        RuleRef rule = node.rule();
        if (rule != null) {
            box.getChildren().add(RuleLinks.byNumber(rule, open));
        }
        Polyline line = Controls.styled(new Polyline(), "tree-line");
        line.setManaged(false);
        Branch branch = new Branch(node, box, line, new ArrayList<>());
        all.add(branch);
        node.children().forEach(child -> branch.children.add(branch(child, open)));
        return branch;
    }

    /** Gives the height that it takes. */
    private double arrange(double room, boolean place) {
        double top = snapSizeY(caption.prefHeight(room));
        if (place) {
            caption.resizeRelocate(0, 0, room, top);
        }
        return widthOf(root) <= room + 1 ? topDown(root, 0, top, place) : outline(root, 0, top, room, place);
    }

    private double topDown(Branch branch, double left, double top, boolean place) {
        double width = widthOf(branch);
        double bottom = put(branch, left + (width - boxWidth(branch)) / 2, top, boxWidth(branch), place);
        double lowest = bottom;
        double x = left + (width - childrenWidth(branch)) / 2;
        for (Branch child : branch.children) {
            double childTop = bottom + 4 * gap();
            lowest = Math.max(lowest, topDown(child, x, childTop, place));
            if (place) {
                child.line.getPoints().setAll(left + width / 2, bottom, x + widthOf(child) / 2, childTop);
            }
            x += widthOf(child) + gap();
        }
        return lowest;
    }

    private double outline(Branch branch, double left, double top, double room, boolean place) {
        double bottom = put(branch, left, top, Math.min(boxWidth(branch), Math.max(0, room - left)), place);
        double lowest = bottom;
        double stem = left + 2 * gap();
        for (Branch child : branch.children) {
            double childTop = lowest + gap() / 2;
            double middle = childTop + child.box.prefHeight(-1) / 2;
            lowest = outline(child, stem + 2 * gap(), childTop, room, place);
            if (place) {
                child.line.getPoints().setAll(stem, bottom, stem, middle, stem + 2 * gap(), middle);
            }
        }
        return lowest;
    }

    private double put(Branch branch, double x, double y, double width, boolean place) {
        double height = snapSizeY(branch.box.prefHeight(-1));
        if (place) {
            branch.box.resizeRelocate(snapPositionX(x), snapPositionY(y), width, height);
        }
        return y + height;
    }

    private double widthOf(Branch branch) {
        return Math.max(boxWidth(branch), childrenWidth(branch));
    }

    private double boxWidth(Branch branch) {
        return snapSizeX(branch.box.prefWidth(-1));
    }

    private double childrenWidth(Branch branch) {
        return branch.children.stream()
                        .mapToDouble(child -> widthOf(child) + gap())
                        .sum()
                - gap();
    }

    /** It grows with the type, which a slide enlarges. */
    private double gap() {
        return Math.ceil(caption.getFont().getSize() / 3);
    }
}
