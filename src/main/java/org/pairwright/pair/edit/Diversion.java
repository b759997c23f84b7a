package org.pairwright.pair.edit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.TraceSink;

/** Sends a few words through other stages instead of one that looks each word up on its own. It is for one thread. */
final class Diversion implements Stage {
    private final Stage usual;
    private final Function<String, List<Stage>> route;
    private final Map<String, List<Token>> diverted = new HashMap<>();

    /** @param route gives no stage for a word that takes the usual way */
    Diversion(Stage usual, Function<String, List<Stage>> route) {
        this.usual = usual;
        this.route = route;
    }

    @Override
    public TokenSink start(TokenSink after, TraceSink trace) {
        return new ForwardingSink(usual.start(after, trace)) {
            @Override
            public void word(String form, Origin origin) {
                List<Token> result = divert(form);
                if (result == null) {
                    super.word(form, origin);
                } else {
                    result.forEach(token -> token.sendTo(after));
                }
            }
        };
    }

    /** It is only ever put in place of its usual stage. */
    @Override
    public Reach reachSince(Stage earlier) {
        return run -> {
            Tape tape = run.input();
            for (int i = 0; i < tape.size(); i++) {
                if (tape.isWord(i) && divert(tape.text(i)) != null) {
                    return true;
                }
            }
            return false;
        };
    }

    private @Nullable List<Token> divert(String form) {
        List<Token> result = diverted.get(form);
        List<Stage> stages = result == null ? route.apply(form) : List.of();
        if (!stages.isEmpty()) {
            result = through(stages, form);
            diverted.put(form, result);
        }
        return result;
    }

    private static List<Token> through(List<Stage> stages, String form) {
        TokenList out = new TokenList();
        TokenSink sink = out;
        for (int i = stages.size() - 1; i >= 0; i--) {
            sink = stages.get(i).start(sink, TraceSink.OFF);
        }
        sink.word(form, Origin.NONE);
        sink.end();
        // With null flush, a stage ends with a NUL.
        return out.tokens().stream()
                .filter(token ->
                        token.kind() != Token.Kind.FLUSH && !token.text().equals("\0"))
                .toList();
    }
}
