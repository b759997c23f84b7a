package org.pairwright.app.gui.controls;

import javafx.scene.Node;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;

/** Gives a key a meaning within one node. */
public final class Keys {
    private Keys() {}

    /** The keys are named as in a menu, such as {@code Shift+Enter}. Nothing inside the node gets them. */
    public static void on(Node node, String keys, Runnable action) {
        KeyCombination combination = KeyCombination.valueOf(keys);
        node.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (combination.match(key)) {
                key.consume();
                action.run();
            }
        });
    }
}
