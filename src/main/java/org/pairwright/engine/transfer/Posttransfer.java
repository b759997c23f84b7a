package org.pairwright.engine.transfer;

import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Relay;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/**
 * {@code apertium-posttransfer}: makes one space of each run of spaces, wherever it is. It passes NULs on with or
 * without null flush.
 */
public final class Posttransfer implements Stage {
    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new Relay(next) {
            private boolean afterSpace;

            @Override
            public void text(String text, Origin origin) {
                String single = singleSpaced(text);
                String rest = afterSpace && single.startsWith(" ") ? single.substring(1) : single;
                if (!rest.isEmpty()) {
                    afterSpace = rest.endsWith(" ");
                    next.text(rest, origin);
                }
            }

            @Override
            public void word(String form, Origin origin) {
                afterSpace = false;
                next.word(singleSpaced(form), origin);
            }

            @Override
            public void flush() {
                afterSpace = false;
                next.flush();
            }
        };
    }

    private static String singleSpaced(String text) {
        String single = text;
        while (single.contains("  ")) {
            single = single.replace("  ", " ");
        }
        return single;
    }
}
