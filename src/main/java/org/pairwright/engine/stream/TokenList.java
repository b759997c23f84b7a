package org.pairwright.engine.stream;

import java.util.ArrayList;
import java.util.List;

/** A sink that keeps what it is given. */
public final class TokenList implements TokenSink {
    private final List<Token> tokens = new ArrayList<>();

    public List<Token> tokens() {
        return List.copyOf(tokens);
    }

    @Override
    public void text(String text, Origin origin) {
        tokens.add(new Token(Token.Kind.TEXT, text, origin));
    }

    @Override
    public void word(String form, Origin origin) {
        tokens.add(new Token(Token.Kind.WORD, form, origin));
    }

    @Override
    public void flush() {
        tokens.add(Token.FLUSH);
    }

    @Override
    public void end() {}
}
