package org.pairwright.engine.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.stream.StreamPrinter;

/** Translates a text's lines each alone, on all cores, and writes the results in order. Interrupting it cancels. */
public final class LineTranslator implements TextInput, AutoCloseable {
    private static final int BATCH = 64;
    /** A longer line is streamed as it comes. */
    private static final int LONGEST_HELD = 1 << 16;

    private final Pipeline pipeline;
    private final TextFormat format;
    private final Appendable out;
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final ExecutorService workers = Executors.newFixedThreadPool(threads);
    private final Deque<Future<List<String>>> underWay = new ArrayDeque<>();
    private final List<String> waiting = new ArrayList<>();
    private final StringBuilder line = new StringBuilder();
    private @Nullable TextInput longLine;

    public LineTranslator(Pipeline pipeline, TextFormat format, Appendable out) {
        this.pipeline = pipeline;
        this.format = format;
        this.out = out;
    }

    @Override
    public void feed(CharSequence text) {
        String piece = text.toString();
        int from = 0;
        for (int end = piece.indexOf('\n'); end >= 0; end = piece.indexOf('\n', from)) {
            continueLine(piece.substring(from, end + 1));
            endLine();
            from = end + 1;
        }
        continueLine(piece.substring(from));
    }

    /** Writes the results of all the lines that have ended. */
    public void catchUp() {
        submit();
        collectDownTo(0);
    }

    @Override
    public void end() {
        endLine();
        catchUp();
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void continueLine(String text) {
        line.append(text);
        if (longLine == null && line.length() > LONGEST_HELD) {
            catchUp();
            longLine = pipeline.start(format, out);
        }
        if (longLine != null) {
            longLine.feed(takeLine());
        }
    }

    private void endLine() {
        if (longLine != null) {
            longLine.end();
            longLine = null;
        } else if (!line.isEmpty()) {
            waiting.add(takeLine());
        }
        if (waiting.size() == BATCH) {
            submit();
            collectDownTo(2 * threads);
        }
    }

    private String takeLine() {
        String text = line.toString();
        line.setLength(0);
        return text;
    }

    private void submit() {
        List<String> batch = List.copyOf(waiting);
        waiting.clear();
        underWay.add(workers.submit(() ->
                batch.stream().map(text -> pipeline.translate(format, text)).toList()));
    }

    private void collectDownTo(int count) {
        while (underWay.size() > count) {
            Futures.result(underWay.remove()).forEach(new StreamPrinter(out)::text);
        }
    }
}
