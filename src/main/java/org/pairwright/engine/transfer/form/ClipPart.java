package org.pairwright.engine.transfer.form;

import org.jspecify.annotations.Nullable;

/** What {@code <clip part="...">} names. */
public sealed interface ClipPart permits BuiltInPart, Attribute {
    /** The first place where the part occurs. */
    @Nullable
    Span locate(String text);

    /** The part's text, which is empty if it does not occur. */
    default String in(String text) {
        Span span = locate(text);
        return span == null ? "" : text.substring(span.from(), span.to());
    }

    /** The text with the value in the part's place. If the part does not occur, the value is lost. */
    default String replace(String text, String value) {
        Span span = locate(text);
        return span == null ? text : text.substring(0, span.from()) + value + text.substring(span.to());
    }
}
