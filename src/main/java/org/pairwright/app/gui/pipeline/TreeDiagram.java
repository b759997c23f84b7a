package org.pairwright.app.gui.pipeline;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.css.PseudoClass;
import javafx.geometry.NodeOrientation;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Pane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.scene.shape.Polyline;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.TreeNode;

/** Trees drawn from the top down or, where that would be too wide, as an indented outline. */
final class TreeDiagram extends Pane {
    private static final PseudoClass LIT = PseudoClass.getPseudoClass("lit");
    private static final PseudoClass REORDERS = PseudoClass.getPseudoClass("reorders");

    /** A node's box, and the line from its parent's. */
    private record Branch(TreeNode node, Region box, Polyline line, List<Branch> children) {}

    private final Label caption;
    private final List<Branch> all = new ArrayList<>();
    private final List<Branch> roots;
    /** Measuring a branch measures all below it, and each level above asks again. */
    private final IdentityHashMap<TreeNode, Double> widths = new IdentityHashMap<>();

    /** {@code tools} gives what stands after a phrase's label. */
    TreeDiagram(String title, List<TreeNode> trees, Function<TreeNode, List<Node>> tools) {
        caption = Controls.paragraph(title, "stage-summary");
        roots = trees.stream().map(tree -> branch(tree, tools)).toList();
        getChildren().add(caption);
        all.forEach(branch -> getChildren().addAll(branch.line, branch.box));
    }

    void light(Predicate<Origin> isLit) {
        all.forEach(branch ->
                branch.box.pseudoClassStateChanged(LIT, branch.children.isEmpty() && isLit.test(branch.node.origin())));
    }

    @Override
    public void requestLayout() {
        widths.clear();
        super.requestLayout();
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
        return Math.max(caption.prefWidth(-1), widthOf(roots)) + 2 * gap();
    }

    @Override
    protected double computePrefHeight(double width) {
        return arrange(width < 0 ? computePrefWidth(-1) : width, false);
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth(), true);
    }

    private Branch branch(TreeNode node, Function<TreeNode, List<Node>> tools) {
        HBox head = Controls.styled(new HBox(Controls.label(node.label(), "tree-label")), "tree-head");
        head.getChildren().addAll(tools.apply(node));
        VBox box =
                Controls.styled(new VBox(head), "tree-node", node.children().isEmpty() ? "tree-word" : "tree-phrase");
        box.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        box.pseudoClassStateChanged(REORDERS, node.reorders());
        if (!node.features().isEmpty()) {
            box.getChildren().add(Controls.label(String.join(".", node.features()), "tags"));
        }
        Polyline line = Controls.styled(new Polyline(), "tree-line");
        line.setManaged(false);
        Branch branch = new Branch(node, box, line, new ArrayList<>());
        all.add(branch);
        node.children().forEach(child -> branch.children.add(branch(child, tools)));
        return branch;
    }

    /** Gives the height that it takes. */
    private double arrange(double room, boolean place) {
        double top = snapSizeY(caption.prefHeight(room));
        if (place) {
            caption.resizeRelocate(0, 0, room, top);
        }
        double left = 0;
        double bottom = top;
        for (Branch root : roots) {
            if (left > 0 && left + widthOf(root) > room + 1) {
                left = 0;
                top = bottom + 2 * gap();
            }
            bottom = Math.max(
                    bottom,
                    widthOf(root) <= room + 1 ? topDown(root, left, top, place) : outline(root, 0, top, room, place));
            left += widthOf(root) + gap();
        }
        return bottom;
    }

    private double topDown(Branch branch, double left, double top, boolean place) {
        double width = widthOf(branch);
        double bottom = put(branch, left + (width - boxWidth(branch)) / 2, top, boxWidth(branch), place);
        double lowest = bottom;
        double x = left + (width - widthOf(branch.children)) / 2;
        for (Branch child : branch.children) {
            double childTop = bottom + (branch.children.size() == 1 ? 2 : 4) * gap();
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
        Double width = widths.get(branch.node);
        if (width == null) {
            width = Math.max(boxWidth(branch), widthOf(branch.children));
            widths.put(branch.node, width);
        }
        return width;
    }

    private double boxWidth(Branch branch) {
        return snapSizeX(branch.box.prefWidth(-1));
    }

    private double widthOf(List<Branch> row) {
        return row.stream().mapToDouble(child -> widthOf(child) + gap()).sum() - gap();
    }

    /** It grows with the type, which a slide enlarges. */
    private double gap() {
        return Math.ceil(caption.getFont().getSize() / 3);
    }
}
