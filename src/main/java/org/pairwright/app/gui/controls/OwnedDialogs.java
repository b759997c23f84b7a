package org.pairwright.app.gui.controls;

import javafx.application.Platform;
import javafx.beans.value.ChangeListener;
import javafx.event.Event;
import javafx.event.EventHandler;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.DialogEvent;
import javafx.scene.input.InputEvent;
import javafx.scene.layout.Region;
import javafx.stage.Modality;
import javafx.stage.Window;
import javafx.stage.WindowEvent;

/** Puts our own dialogs over the window. */
public final class OwnedDialogs {
    private OwnedDialogs() {}

    /**
     * Gives the dialog its owner's styles and zoom, and keeps input from the owner while it shows. JavaFX's own modality
     * fixes the owner's size, to which some window managers respond by shrinking a maximised window.
     */
    public static <D extends Dialog<?>> D over(Window owner, D dialog) {
        dialog.initOwner(owner);
        dialog.initModality(Modality.NONE);
        dialog.getDialogPane().setMinHeight(Region.USE_PREF_SIZE);
        EventHandler<Event> block = Event::consume;
        // The owner takes no keys, so the keyboard would be stuck there, as after a file chooser closes.
        ChangeListener<Boolean> handBack = (property, was, focused) -> {
            if (focused) {
                dialog.getDialogPane().getScene().getWindow().requestFocus();
            }
        };
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWING, event -> {
            owner.addEventFilter(InputEvent.ANY, block);
            owner.focusedProperty().addListener(handBack);
            owner.addEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
        });
        dialog.addEventHandler(DialogEvent.DIALOG_HIDDEN, event -> {
            owner.removeEventFilter(InputEvent.ANY, block);
            owner.focusedProperty().removeListener(handBack);
            owner.removeEventFilter(WindowEvent.WINDOW_CLOSE_REQUEST, block);
        });
        dialog.getDialogPane().setStyle(owner.getScene().getRoot().getStyle());
        // Under GTK the place given before a dialog shows can be lost, leaving its title off the screen.
        dialog.addEventHandler(DialogEvent.DIALOG_SHOWN, event -> Platform.runLater(() -> centre(dialog, owner)));
        return dialog;
    }

    /** One of the dialog's buttons, which is made no wider than its text needs. */
    public static Button button(Dialog<?> dialog, ButtonType type) {
        Button button = (Button) dialog.getDialogPane().lookupButton(type);
        ButtonBar.setButtonUniformSize(button, false);
        return button;
    }

    private static void centre(Dialog<?> dialog, Window owner) {
        // Its size can be lost in the same way.
        Region pane = dialog.getDialogPane();
        double width = pane.prefWidth(-1);
        pane.getScene().getWindow().sizeToScene();
        dialog.setX(owner.getX() + (owner.getWidth() - width) / 2);
        dialog.setY(owner.getY() + Math.max(0, owner.getHeight() - pane.prefHeight(width)) / 2);
    }
}
