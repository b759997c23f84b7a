package org.pairwright.engine.transfer.form;

import org.jspecify.annotations.Nullable;

/** Where a part lies in a text. */
public record Span(int from, int to) {
    static @Nullable Span unlessEmpty(int from, int to) {
        return from >= 0 && to > from ? new Span(from, to) : null;
    }
}
