package org.pairwright.app.gui.controls;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;

/** Tooltips that cost nothing until the pointer comes. A trace has hundreds, and is redrawn at every key. */
public final class Hover {
    private Hover() {}

    public static void explain(Node node, Supplier<String> text) {
        node.setOnMouseEntered(first -> {
            Tooltip tooltip = Controls.tooltip("");
            // Escape must reach the view, and not just close the tooltip.
            tooltip.setConsumeAutoHidingEvents(false);
            node.setOnMouseEntered(again -> update(tooltip, node, text.get()));
            // A list's cell gets another row as the list scrolls under the pointer.
            tooltip.setOnShowing(showing -> tooltip.setText(text.get()));
            update(tooltip, node, text.get());
        });
    }

    private static void update(Tooltip tooltip, Node node, String text) {
        tooltip.setText(text);
        tooltip.setStyle(ScriptText.fontFor(text));
        Tooltip.uninstall(node, tooltip);
        if (!text.isBlank()) {
            Tooltip.install(node, tooltip);
        }
    }
}
