package org.pairwright.engine.stream;

import org.jspecify.annotations.Nullable;

/**
 * The output of a stage that mostly sends whole tokens but sometimes has to print irregular text, such as a word in
 * several pieces. Whole tokens go straight on, unless such text has left something open.
 */
public final class MixedOutput implements TokenSink {
    private final TokenSink next;

    /** Only while printed text has left something open. */
    private @Nullable StreamParser parser;

    public MixedOutput(TokenSink next) {
        this.next = next;
    }

    /** Sends any stream text. Words that end in it get the origin. */
    public void print(String text, Origin origin) {
        StreamParser open = parser == null ? new StreamParser(next, false) : parser;
        open.feed(text, origin);
        parser = open.isBetweenTokens() ? null : open;
    }

    /** Sends the text that a word has become. Unless it has words or brackets of its own, it keeps the origin. */
    public void surface(String text, Origin origin) {
        if (text.indexOf('^') >= 0 || text.indexOf('[') >= 0 || text.endsWith("\\")) {
            print(text, origin);
        } else {
            text(text, origin);
        }
    }

    /** Sends held text as native prints it, up to any NUL. It may leave an escape or a bracket open. */
    public void blank(String blank) {
        if (Blanks.isSpace(blank) && parser == null) {
            next.text(blank, Origin.NONE);
            return;
        }
        for (int i = 0; i < blank.length(); i++) {
            char c = blank.charAt(i);
            if (c == '[' || c == '\\' || c == '^' || c == '\0') {
                print(HeldText.beforeNul(blank), Origin.NONE);
                return;
            }
        }
        text(blank);
    }

    @Override
    public void text(String text, Origin origin) {
        if (parser != null) {
            print(text, origin);
        } else if (!text.isEmpty()) {
            next.text(text, origin);
        }
    }

    @Override
    public void word(String form, Origin origin) {
        if (parser == null) {
            next.word(form, origin);
        } else {
            print("^" + form + "$", origin);
        }
    }

    @Override
    public void flush() {
        if (parser == null) {
            next.flush();
        } else {
            print("\0", Origin.NONE);
        }
    }

    @Override
    public void end() {
        if (parser == null) {
            next.end();
        } else {
            parser.end();
        }
    }
}
