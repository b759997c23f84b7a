package org.pairwright.app.gui.controls;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.TextArea;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.jspecify.annotations.Nullable;

/** Finds where the keyboard can go, in the order of reading. */
public final class Focus {
    private Focus() {}

    /** The node and all inside it that are not hidden. */
    public static Stream<Node> shownIn(Node node) {
        if (!node.isVisible()) {
            return Stream.empty();
        }
        return node instanceof Parent parent
                ? Stream.concat(
                        Stream.of(node),
                        parent.getChildrenUnmodifiable().stream().flatMap(Focus::shownIn))
                : Stream.of(node);
    }

    /** Moves to the first stop of the next pane that has one, going round. A step of -1 goes backwards. */
    public static void cycle(List<? extends Node> panes, int step) {
        int from = IntStream.range(0, panes.size())
                .filter(i -> holds(panes.get(i), panes.get(i).getScene().getFocusOwner()))
                .findFirst()
                .orElse(step > 0 ? -1 : 0);
        IntStream.rangeClosed(1, panes.size())
                .mapToObj(i -> panes.get(Math.floorMod(from + i * step, panes.size())))
                .flatMap(pane -> firstStop(pane).stream())
                .findFirst()
                .ifPresent(Node::requestFocus);
    }

    /** Moves into a pane that has just been shown, unless the keyboard is there already. */
    public static void enter(Node pane) {
        pane.applyCss();
        if (!holds(pane, pane.getScene().getFocusOwner())) {
            firstStop(pane).ifPresent(Node::requestFocus);
        }
    }

    /** A text area keeps Tab for itself, and moves the focus only for Ctrl+Tab. */
    public static void leaveOnTab(TextArea area) {
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.TAB && !key.isControlDown() && !key.isShiftDown()) {
                key.consume();
                area.fireEvent(new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.TAB, false, true, false, false));
            }
        });
    }

    /**
     * Disables the controls while work runs. The keyboard waits on their parent and then comes back, where it would
     * otherwise jump to the next control, which is often Cancel.
     */
    public static <T extends Node> T disabledWhile(T controls, ObservableValue<Boolean> busy) {
        AtomicReference<@Nullable Node> left = new AtomicReference<>();
        busy.subscribe(isBusy -> {
            Node owner =
                    controls.getScene() == null ? null : controls.getScene().getFocusOwner();
            if (isBusy && holds(controls, owner)) {
                left.set(owner);
                controls.getParent().requestFocus();
            }
            controls.setDisable(isBusy);
            Node back = isBusy ? null : left.getAndSet(null);
            if (back != null && controls.getParent().equals(owner)) {
                Optional.of(back)
                        .filter(node -> holds(controls, node) && !node.isDisabled())
                        .or(() -> firstStop(controls))
                        .ifPresent(Node::requestFocus);
            }
        });
        return controls;
    }

    private static boolean holds(Node outer, @Nullable Node inner) {
        return inner != null && (inner.equals(outer) || holds(outer, inner.getParent()));
    }

    /** A pane may mark the stop that it is entered at with the style class {@code first-stop}. */
    private static Optional<Node> firstStop(Node pane) {
        return shownIn(pane)
                .filter(node -> node.isFocusTraversable() && !node.isDisabled())
                .min(Comparator.comparing(node -> !node.getStyleClass().contains("first-stop")));
    }
}
