package org.pairwright.pair.load;

import java.util.Objects;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.InputException;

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
            // The maker holds a whole snapshot, parsed sources and all.
            maker = null;
        }
        if (value == null) {
            throw Objects.requireNonNull(refusal);
        }
        return value;
    }
}
