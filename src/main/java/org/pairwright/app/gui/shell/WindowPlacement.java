package org.pairwright.app.gui.shell;

import java.util.List;
import javafx.application.Platform;
import javafx.geometry.Rectangle2D;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.stage.Screen;
import javafx.stage.Stage;
import javafx.stage.WindowEvent;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.settings.Settings;

/**
 * Puts the window where it was left, as far as today's screens allow, and tells where it is now. Under GTK a size
 * given before the window shows can be lost, so it is given again afterwards.
 */
final class WindowPlacement {
    private static final double MIN_WIDTH = 900;
    private static final double MIN_HEIGHT = 520;
    /** Room left for the frame, whose size is not known until the window shows. */
    private static final double FRAME = 40;

    private final Stage stage;
    /** A maximised window's own bounds are the screen's, so those that it goes back to are kept here. */
    private Settings.WindowLayout restored;

    WindowPlacement(Stage stage, Settings.WindowLayout layout) {
        this.stage = stage;
        restored = layout;
    }

    void place(Parent root) {
        Double x = restored.x();
        Double y = restored.y();
        List<Screen> screens = x == null || y == null ? List.of() : Screen.getScreensForRectangle(x, y, 200, 50);
        Rectangle2D room = (screens.isEmpty() ? Screen.getPrimary() : screens.get(0)).getVisualBounds();
        double width = Math.max(MIN_WIDTH, Math.min(restored.width(), room.getWidth() - FRAME));
        double height = Math.max(MIN_HEIGHT, Math.min(restored.height(), room.getHeight() - FRAME));
        stage.setScene(new Scene(root, width, height));
        stage.setX(within(x, room.getMinX(), room.getMaxX() - width));
        stage.setY(within(y, room.getMinY(), room.getMaxY() - height - FRAME));
        boolean maximised = restored.maximised() || (x == null && width < restored.width());
        stage.addEventHandler(
                WindowEvent.WINDOW_SHOWN, shown -> Platform.runLater(() -> settle(width, height, maximised)));
        stage.setMinWidth(MIN_WIDTH);
        stage.setMinHeight(MIN_HEIGHT);
    }

    private void settle(double width, double height, boolean maximised) {
        Scene scene = stage.getScene();
        stage.setWidth(width + stage.getWidth() - scene.getWidth());
        stage.setHeight(height + stage.getHeight() - scene.getHeight());
        stage.setMaximized(maximised);
    }

    Settings.WindowLayout now(List<Double> dividers) {
        Scene scene = stage.getScene();
        restored = stage.isMaximized()
                ? new Settings.WindowLayout(
                        restored.x(), restored.y(), restored.width(), restored.height(), true, dividers)
                : new Settings.WindowLayout(
                        stage.getX(), stage.getY(), scene.getWidth(), scene.getHeight(), false, dividers);
        return restored;
    }

    private static double within(@Nullable Double wanted, double least, double most) {
        return Math.max(least, wanted == null ? (least + most) / 2 : Math.min(wanted, most));
    }
}
