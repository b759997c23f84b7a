package org.pairwright.engine.format;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.pairwright.engine.stage.PlainType;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;

/**
 * The two stages that {@code apertium} puts round a pair's own. Text marks a span as {@code [[a]]...[[/]]}; between
 * these stages each word carries its own {@code [[a]]}, so that it can be moved.
 */
public final class BoundBlanks {
    public static final Stage ATTACH = (next, trace) -> new Attaching(next);
    public static final Stage DETACH = (next, trace) -> new Detaching(next);

    private static final String CLOSE = "[[/]]";

    private BoundBlanks() {}

    /** Where the next word-bound blank starts, stepping over escapes and superblanks; or -1. */
    private static int find(String text, int from) {
        int open = text.length() - from < 4 ? -1 : Escapes.indexOf(text, '[', from);
        while (open >= 0 && !text.startsWith("[[", open)) {
            int close = Escapes.indexOf(text, ']', open);
            open = close < 0 ? -1 : Escapes.indexOf(text, '[', close);
        }
        return open;
    }

    /** Just past the word-bound blank that starts there; or -1 if it is never closed. */
    private static int endOf(String text, int start) {
        int first = Escapes.indexOf(text, ']', start);
        int second = first < 0 ? -1 : Escapes.indexOf(text, ']', first + 1);
        return second < 0 ? -1 : second + 1;
    }

    private static final class Attaching extends ForwardingSink {
        private final List<String> marks = new ArrayList<>();
        /** For each open span, how many marks there were before it. */
        private final Deque<Integer> spans = new ArrayDeque<>(0);

        Attaching(TokenSink next) {
            super(next);
        }

        @Override
        public void text(String text, Origin origin) {
            int done = 0;
            for (int start = find(text, 0); start >= 0 && endOf(text, start) >= 0; start = find(text, done)) {
                pass(text.substring(done, start), origin);
                done = endOf(text, start);
                note(text.substring(start, done));
            }
            pass(text.substring(done), origin);
        }

        @Override
        public void word(String form, Origin origin) {
            if (!marks.isEmpty()) {
                next.text("[[" + String.join("; ", marks) + "]]");
            }
            next.word(form, origin);
        }

        @Override
        public void flush() {
            marks.clear();
            spans.clear();
            next.flush();
        }

        private void pass(String text, Origin origin) {
            if (!text.isEmpty()) {
                next.text(text, origin);
            }
        }

        private void note(String blank) {
            if (!blank.equals(CLOSE)) {
                spans.push(marks.size());
                for (String written :
                        Escapes.unescape(blank.substring(2, blank.length() - 2)).split(";", 0)) {
                    String mark = written.replaceAll("^ +| +\\z", "");
                    if (!mark.isEmpty() && !marks.contains(mark)) {
                        marks.add(mark);
                    }
                }
            } else if (!spans.isEmpty()) {
                marks.subList(spans.pop(), marks.size()).clear();
            }
        }
    }

    private static final class Detaching extends ForwardingSink {
        private boolean open;

        Detaching(TokenSink next) {
            super(next);
        }

        @Override
        public void text(String text, Origin origin) {
            open = open || find(text, 0) >= 0;
            next.text(text, origin);
        }

        @Override
        public void word(String form, Origin origin) {
            next.word(form, origin);
            if (open) {
                next.text(CLOSE);
                open = false;
            }
        }

        @Override
        public void flush() {
            open = false;
            next.flush();
        }
    }

    /** The type of {@link #ATTACH} or {@link #DETACH}. */
    public static StageType type(String program, Stage stage) {
        StageDescription description = StageDescription.of(
                "bound_blanks",
                "Word-bound blanks",
                StageRole.OTHER,
                StageTrait.FORMATTING_ONLY,
                StageTrait.NEEDS_CONTEXT);
        return new PlainType(program, "z", description, StageType.ToolNames.UNKNOWN, (arguments, release) -> stage);
    }
}
