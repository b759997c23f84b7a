package org.pairwright.engine.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;

/** Translates lines each alone, on all cores, and hands the results on in order. */
public final class LineTranslator implements AutoCloseable {
    private static final int BATCH = 64;

    private final UnaryOperator<String> translation;
    private final Consumer<String> results;
    private final int threads = Runtime.getRuntime().availableProcessors();
    private final ExecutorService workers = Executors.newFixedThreadPool(threads);
    private final Deque<Future<List<String>>> underWay = new ArrayDeque<>();
    private final List<String> waiting = new ArrayList<>();

    /** Results arrive on the caller's thread. Interrupting it cancels the work. */
    public LineTranslator(UnaryOperator<String> translation, Consumer<String> results) {
        this.translation = translation;
        this.results = results;
    }

    public void add(String line) {
        waiting.add(line);
        if (waiting.size() == BATCH) {
            submit();
            collectDownTo(2 * threads);
        }
    }

    /** Waits for the results of all lines added so far. */
    public void finish() {
        submit();
        collectDownTo(0);
    }

    @Override
    public void close() {
        workers.shutdownNow();
    }

    private void submit() {
        List<String> batch = List.copyOf(waiting);
        waiting.clear();
        underWay.add(workers.submit(() -> batch.stream().map(translation).toList()));
    }

    private void collectDownTo(int count) {
        while (underWay.size() > count) {
            Waiting.result(underWay.remove()).forEach(results);
        }
    }
}
