package org.pairwright.app.gui.session;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;

/** A request from one view that another answers, with neither knowing the other. Use it on the UI thread. */
public final class Signal<T> {
    private final List<Consumer<T>> listeners = new CopyOnWriteArrayList<>();

    public void listen(Consumer<T> listener) {
        listeners.add(listener);
    }

    public void send(T value) {
        listeners.forEach(listener -> listener.accept(value));
    }
}
