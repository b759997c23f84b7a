package org.pairwright.app.gui.pipeline;

import javafx.beans.value.ObservableValue;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import org.pairwright.engine.report.Scripts;

/** Turns nodes the way that their text runs. JavaFX takes a paragraph's direction from its node, not its letters. */
public final class WritingDirection {
    private WritingDirection() {}

    public static <T extends Labeled> T followed(T label) {
        follow(label, label.textProperty());
        return label;
    }

    static void follow(Node node, ObservableValue<String> text) {
        text.subscribe(now -> node.setNodeOrientation(of(now != null && Scripts.isRightToLeft(now))));
    }

    static NodeOrientation of(boolean rightToLeft) {
        return rightToLeft ? NodeOrientation.RIGHT_TO_LEFT : NodeOrientation.LEFT_TO_RIGHT;
    }
}
