package org.pairwright.app.gui.pipeline;

import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Tooltip;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;

/** Tooltips that cost nothing until the pointer comes. A trace has hundreds, and is redrawn at every key. */
final class Hover {
    private Hover() {}

    static void explain(Node node, Supplier<String> text) {
        node.setOnMouseEntered(entered -> {
            String now = text.get();
            if (!now.isBlank()) {
                Tooltip tooltip = Controls.tooltip(now);
                tooltip.setStyle(ScriptText.fontFor(now));
                tooltip.setConsumeAutoHidingEvents(false);
                Tooltip.install(node, tooltip);
                node.setOnMouseEntered(again -> tooltip.setText(text.get()));
            }
        });
    }
}
