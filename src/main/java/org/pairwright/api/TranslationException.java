package org.pairwright.api;

/** A pair or a text cannot be used. The message has a line for each problem, with its file, line and remedy. */
public final class TranslationException extends RuntimeException {
    private static final long serialVersionUID = 1;

    TranslationException(RuntimeException cause) {
        super(cause.getMessage(), cause);
    }
}
