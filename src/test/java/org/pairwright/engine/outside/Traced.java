package org.pairwright.engine.outside;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;

/** What a stage gives for stream text whose words are numbered from 0. */
record Traced(List<Token> tokens, List<TraceEvent> events) {
    static Traced run(Stage stage, String input) {
        TokenList out = new TokenList();
        List<TraceEvent> events = new ArrayList<>();
        TokenSink run = stage.start(out, events::add);
        numbered(input).forEach(token -> token.sendTo(run));
        run.end();
        return new Traced(out.tokens(), events);
    }

    static List<Token> numbered(String input) {
        List<Token> tokens = new ArrayList<>();
        int words = 0;
        for (Token token : StreamParser.parse(input, false)) {
            tokens.add(token.isWord() ? new Token(token.kind(), token.text(), Origin.of(words++)) : token);
        }
        return tokens;
    }

    <E extends TraceEvent> List<E> events(Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }

    String text() {
        return tokens.stream().map(Token::streamText).collect(Collectors.joining());
    }

    /** Each word, and each text with an origin, followed by its source words. */
    List<String> links() {
        return tokens.stream()
                .filter(token -> token.isWord() || !token.origin().isNone())
                .map(token -> token.text() + token.origin().words())
                .toList();
    }
}
