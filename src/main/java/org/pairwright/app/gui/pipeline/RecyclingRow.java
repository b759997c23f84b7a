package org.pairwright.app.gui.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import javafx.scene.Node;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.engine.stream.Origin;

/**
 * A wrapping row of nodes, one for each value, that keeps the nodes which would look the same. A key changes a word or
 * two, and styling new nodes for all the others would take longer than the trace.
 */
final class RecyclingRow<T, N extends Node & RecyclingRow.Recyclable<T>> {
    /** A node that can stand for any value with its looks. */
    interface Recyclable<T> {
        /** Nothing is to be done where only equal values look the same. */
        default void standFor(T value) {}

        void light(Predicate<Origin> isLit);
    }

    private record Placed<N>(Object looks, N node) {}

    final WrapPane pane = new WrapPane(List.of());
    private final Function<T, Object> looks;
    private final Function<T, N> make;
    private List<Placed<N>> placed = List.of();

    RecyclingRow(Function<T, Object> looks, Function<T, N> make) {
        this.looks = looks;
        this.make = make;
        pane.managedProperty().bind(pane.visibleProperty());
    }

    void show(List<T> values) {
        Map<Object, Deque<N>> spare = new HashMap<>();
        placed.forEach(old ->
                spare.computeIfAbsent(old.looks, key -> new ArrayDeque<>()).add(old.node));
        placed = values.stream()
                .map(value -> {
                    Object key = looks.apply(value);
                    Deque<N> alike = spare.get(key);
                    N node = alike == null || alike.isEmpty() ? make.apply(value) : alike.remove();
                    node.standFor(value);
                    return new Placed<>(key, node);
                })
                .toList();
        spare.values().forEach(pane.getChildren()::removeAll);
        for (int i = 0; i < placed.size(); i++) {
            N node = placed.get(i).node;
            if (pane.getChildren().indexOf(node) != i) {
                pane.getChildren().remove(node);
                pane.getChildren().add(i, node);
            }
        }
        pane.setVisible(!placed.isEmpty());
    }

    void light(Predicate<Origin> isLit) {
        placed.forEach(each -> each.node.light(isLit));
    }
}
