package org.pairwright.engine.dictionary;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenSink;

/** Passes tokens on directly until something irregular is printed, and through a parser while that is open. */
final class StreamOutput {
    private final TokenSink next;
    private @Nullable StreamParser parser;

    StreamOutput(TokenSink next) {
        this.next = next;
    }

    void text(String text, Origin origin) {
        if (parser != null) {
            irregular(text, origin);
        } else if (!text.isEmpty()) {
            next.text(text, origin);
        }
    }

    void word(String form, Origin origin) {
        if (parser != null) {
            irregular("^" + form + "$", origin);
        } else {
            next.word(form, origin);
        }
    }

    /** Prints stream text that need not be one whole token. */
    void irregular(String text, Origin origin) {
        StreamParser open = parser == null ? new StreamParser(next, false) : parser;
        open.feed(text, origin);
        parser = open.isBetweenTokens() ? null : open;
    }

    void flush() {
        if (parser != null) {
            irregular("\0", Origin.NONE);
        } else {
            next.flush();
        }
    }

    void end() {
        if (parser != null) {
            parser.end();
        } else {
            next.end();
        }
    }
}
