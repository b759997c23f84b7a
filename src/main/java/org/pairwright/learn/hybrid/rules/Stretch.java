package org.pairwright.learn.hybrid.rules;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;

/** Some stages of a pipeline, through which short streams run each alone, keeping their words' origins. */
record Stretch(List<Step> steps) {
    /** No dictionary has this word, so no rule reaches across it. */
    private static final String DIVIDER = "qxzdividerzxq";

    private static final Token SPACE = new Token(Token.Kind.TEXT, " ", Origin.NONE);

    boolean runsOutside() {
        return steps.stream().anyMatch(step -> step.stage().runsOutside());
    }

    /** Post-generation spoils a text that ends in the middle of a word, as the native program does. */
    static List<Token> withBlank(List<Token> stream) {
        List<Token> ended = new ArrayList<>(stream);
        ended.add(SPACE);
        return ended;
    }

    List<List<Token>> run(List<List<Token>> streams) {
        List<List<Token>> current = streams;
        int from = 0;
        while (from < steps.size() && !streams.isEmpty()) {
            int to = from;
            while (to < steps.size() && !steps.get(to).stage().runsOutside()) {
                to++;
            }
            if (to == from) {
                current = together(steps.get(from++), current);
            } else {
                Pipeline ours = new Pipeline(steps.subList(from, to), List.of());
                current = current.stream().map(stream -> alone(ours, stream)).toList();
                from = to;
            }
        }
        return current;
    }

    private static List<Token> alone(Pipeline pipeline, List<Token> stream) {
        TokenList output = new TokenList();
        send(stream, pipeline.start(output));
        return output.tokens();
    }

    /** An installed program takes all the streams in one go. If it loses a divider, they all come back empty. */
    private static List<List<Token>> together(Step step, List<List<Token>> streams) {
        Token divider = dividerFor(streams);
        List<Token> joined = new ArrayList<>();
        for (List<Token> stream : streams) {
            joined.addAll(stream);
            joined.addAll(List.of(SPACE, divider, SPACE));
        }
        TokenList output = new TokenList();
        // Only a traced run links what a program prints with what it read.
        send(joined, step.stage().start(output, event -> {}));
        List<List<Token>> parts = new ArrayList<>();
        List<Token> part = new ArrayList<>();
        for (Token token : output.tokens()) {
            if (token.text().contains(DIVIDER)) {
                parts.add(part);
                part = new ArrayList<>();
            } else if (!part.isEmpty() || !token.text().isBlank()) {
                part.add(token);
            }
        }
        return parts.size() == streams.size() ? parts : Collections.nCopies(streams.size(), List.of());
    }

    /** It has as many fields as the words around it. */
    private static Token dividerFor(List<List<Token>> streams) {
        Origin origin = Origin.of(Integer.MAX_VALUE);
        return streams.stream()
                .flatMap(List::stream)
                .filter(Token::isWord)
                .findFirst()
                .map(word -> "*" + DIVIDER + (word.text().contains("/") ? "/*" + DIVIDER : ""))
                .map(form -> new Token(Token.Kind.WORD, form, origin))
                .orElse(new Token(Token.Kind.TEXT, DIVIDER, origin));
    }

    private static void send(List<Token> stream, TokenSink sink) {
        stream.forEach(token -> token.sendTo(sink));
        sink.end();
    }
}
