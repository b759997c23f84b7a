package org.pairwright.source;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A value that the first thread to want it makes, while others wait. A refusal of the input is remembered too. */
public final class Once<T> {
    private @Nullable Supplier<T> maker;
    private @Nullable T value;
    private @Nullable InputException refusal;

    public Once(Supplier<T> maker) {
        this.maker = maker;
    }

    public synchronized T get() {
        if (maker != null) {
            try {
                value = maker.get();
            } catch (InputException e) {
                refusal = e;
            }
            // The maker may hold far more than the value, such as parsed sources.
            maker = null;
        }
        if (value == null) {
            throw Objects.requireNonNull(refusal);
        }
        return value;
    }
}
