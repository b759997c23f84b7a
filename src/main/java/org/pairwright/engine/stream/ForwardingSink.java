package org.pairwright.engine.stream;

/** A sink that passes everything on. A stage's run overrides what it changes. */
public abstract class ForwardingSink implements TokenSink {
    protected final TokenSink next;

    protected ForwardingSink(TokenSink next) {
        this.next = next;
    }

    @Override
    public void text(String text, Origin origin) {
        next.text(text, origin);
    }

    @Override
    public void word(String form, Origin origin) {
        next.word(form, origin);
    }

    @Override
    public void flush() {
        next.flush();
    }

    @Override
    public void end() {
        next.end();
    }
}
