package org.pairwright.engine.transfer;

import org.pairwright.engine.stage.PlainType;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;

/**
 * {@code apertium-posttransfer}: makes one space of each run of spaces, wherever it is. It passes NULs on with or
 * without null flush.
 */
public final class Posttransfer implements Stage {
    public static final StageType TYPE = new PlainType(
            "apertium-posttransfer",
            "z,null-flush",
            StageDescription.of("posttransfer", "Posttransfer", StageRole.OTHER),
            StageType.ToolNames.of("unknown", "posttransfer"),
            (arguments, release) -> new Posttransfer());

    @Override
    public TokenSink start(TokenSink next, TraceSink trace) {
        return new ForwardingSink(next) {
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
