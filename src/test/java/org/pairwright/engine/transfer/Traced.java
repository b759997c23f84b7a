package org.pairwright.engine.transfer;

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

/** A traced run of some stages, whose input words are given their own numbers as origins. */
record Traced(List<Token> tokens, List<TraceEvent> events) {
    static Traced run(String input, Stage... stages) {
        TokenList output = new TokenList();
        List<TraceEvent> events = new ArrayList<>();
        TokenSink sink = output;
        for (int i = stages.length - 1; i >= 0; i--) {
            sink = stages[i].start(sink, events::add);
        }
        int words = 0;
        for (Token token : StreamParser.parse(input, stages[0].readsChunks())) {
            new Token(token.kind(), token.text(), token.isWord() ? Origin.of(words++) : Origin.NONE).sendTo(sink);
        }
        sink.end();
        return new Traced(output.tokens(), events);
    }

    String text() {
        return tokens.stream().map(Token::streamText).collect(Collectors.joining());
    }

    /** Gives, say, {@code casa<n> [1]} for each word. */
    List<String> wordsWithOrigins() {
        return tokens.stream()
                .filter(Token::isWord)
                .map(word -> word.text() + " " + word.origin().words())
                .toList();
    }

    List<String> notices() {
        return events.stream()
                .filter(TraceEvent.Notice.class::isInstance)
                .map(event -> ((TraceEvent.Notice) event).diagnostic().problem())
                .toList();
    }
}
