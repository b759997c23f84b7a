package org.pairwright.learn.hybrid.training;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A step that is taken when it is first needed. For one thread. */
final class Once<T> {
    private final Supplier<T> work;
    private @Nullable T value;

    Once(Supplier<T> work) {
        this.work = work;
    }

    T get() {
        if (value == null) {
            value = work.get();
        }
        return value;
    }
}
