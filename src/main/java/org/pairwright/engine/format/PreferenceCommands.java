package org.pairwright.engine.format;

import java.util.List;
import java.util.regex.Pattern;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;

/** Carries style preferences ({@code AP_SETVAR}) to Constraint Grammar stages, in a superblank ahead of the text. */
public final class PreferenceCommands {
    private static final String OPENING = "[<STREAMCMD:SETVAR:";
    private static final Pattern COMMAND = Pattern.compile(Pattern.quote(OPENING) + "[^>\n]*>]");

    private PreferenceCommands() {}

    /** Puts the command at the start of any input, and after each NUL. */
    public static TokenSink adding(List<String> preferences, TokenSink sink) {
        String command = OPENING + String.join(",", preferences) + ">]";
        return new ForwardingSink(sink) {
            private boolean started;

            @Override
            public void text(String text, Origin origin) {
                start();
                next.text(text, origin);
            }

            @Override
            public void word(String form, Origin origin) {
                start();
                next.word(form, origin);
            }

            @Override
            public void flush() {
                start();
                next.flush();
                next.text(command);
            }

            private void start() {
                if (!started) {
                    started = true;
                    next.text(command);
                }
            }
        };
    }

    public static TokenSink removing(TokenSink sink) {
        return new ForwardingSink(sink) {
            @Override
            public void text(String text, Origin origin) {
                next.text(text.contains(OPENING) ? COMMAND.matcher(text).replaceAll("") : text, origin);
            }
        };
    }
}
