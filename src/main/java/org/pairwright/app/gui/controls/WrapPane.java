package org.pairwright.app.gui.controls;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.layout.Pane;

/** Lays its children out in rows. Unlike a {@code FlowPane} it asks for no more width than it fills, so it can nest. */
public final class WrapPane extends Pane {
    private static final double GAP = 6;

    /** Each enclosing box asks for the height again, which took a fifth of the window's time for a key. */
    private final Map<Double, Double> heightAtWidth = new HashMap<>();

    public WrapPane(List<? extends Node> children) {
        getChildren().addAll(children);
    }

    @Override
    public Orientation getContentBias() {
        return Orientation.HORIZONTAL;
    }

    @Override
    public void requestLayout() {
        heightAtWidth.clear();
        super.requestLayout();
    }

    @Override
    protected double computeMinWidth(double height) {
        return 0;
    }

    @Override
    protected double computePrefWidth(double height) {
        double width = 0;
        for (Node child : getManagedChildren()) {
            width += snapSizeX(child.prefWidth(-1)) + GAP;
        }
        return Math.max(0, width - GAP);
    }

    @Override
    protected double computeMinHeight(double width) {
        return computePrefHeight(width);
    }

    @Override
    protected double computePrefHeight(double width) {
        Double height = heightAtWidth.get(width);
        if (height == null) {
            height = arrange(width < 0 ? Double.MAX_VALUE : width, false);
            heightAtWidth.put(width, height);
        }
        return height;
    }

    @Override
    protected void layoutChildren() {
        arrange(getWidth(), true);
    }

    /** Gives the height that the rows need. */
    private double arrange(double room, boolean place) {
        double x = 0;
        double top = 0;
        double bottom = 0;
        for (Node child : getManagedChildren()) {
            double width = Math.min(room, snapSizeX(child.prefWidth(-1)));
            double height = snapSizeY(child.prefHeight(width));
            if (x > 0 && x + width > room + 0.5) {
                x = 0;
                top = bottom + GAP;
            }
            if (place) {
                child.resizeRelocate(x, top, width, height);
            }
            x += width + GAP;
            bottom = Math.max(bottom, top + height);
        }
        return bottom;
    }
}
