package org.pairwright.engine.outside;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;

/** A run with tracing on. It takes its whole input first, so as to link what comes out with what went in. */
final class LinkingRun extends ForwardingSink {
    private final UnaryOperator<String> program;
    private final TokenSink out;
    private final boolean nextReadsChunks;
    private final TokenList held;

    LinkingRun(UnaryOperator<String> program, TokenSink out, boolean nextReadsChunks) {
        this(new TokenList(), program, out, nextReadsChunks);
    }

    private LinkingRun(TokenList held, UnaryOperator<String> program, TokenSink out, boolean nextReadsChunks) {
        super(held);
        this.held = held;
        this.program = program;
        this.out = out;
        this.nextReadsChunks = nextReadsChunks;
    }

    @Override
    public void end() {
        List<Token> input = held.tokens();
        String text = input.stream().map(Token::streamText).collect(Collectors.joining());
        String printed = program.apply(text);
        List<Token> output = StreamParser.parse(printed, nextReadsChunks);
        List<Token> linked =
                output.stream().anyMatch(Token::isWord) ? withOrigins(input, output) : SurfaceLinks.cut(input, printed);
        linked.forEach(token -> token.sendTo(out));
        out.end();
    }

    private static List<Token> withOrigins(List<Token> input, List<Token> output) {
        List<Token> words = input.stream().filter(Token::isWord).toList();
        Iterator<List<Integer>> links = WordLinks.between(WordLinks.forms(input), WordLinks.forms(output))
                .iterator();
        List<Token> linked = new ArrayList<>();
        for (Token token : output) {
            List<Integer> sources = token.isWord() ? links.next() : List.of();
            Origin origin =
                    sources.stream().map(index -> words.get(index).origin()).reduce(Origin.NONE, Origin::with);
            linked.add(new Token(token.kind(), token.text(), origin));
        }
        return linked;
    }
}
