package org.pairwright.engine.pipeline;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.pairwright.engine.stream.ForwardingSink;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.stream.TokenSink;

/**
 * Lets the stages after it work on another thread, a batch of tokens at a time and in order. A short text never fills
 * a batch, and stays on the caller's thread. Origins are not passed on, so it is for untraced runs.
 */
final class ThreadedSink extends ForwardingSink {
    private static final int BATCH = 1 << 14;
    private static final int FIRST_BATCH = 1 << 10;
    private static final int MOST_CHARACTERS = 1 << 20;
    private static final int MOST_WAITING = 4;
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "later stages");
        thread.setDaemon(true);
        return thread;
    });

    private final Deque<CompletableFuture<Void>> underWay = new ArrayDeque<>(0);
    private final Tape.Recording batch = new Tape.Recording();
    private long characters;
    /** It starts small, so that the threads of a text of some pages work at once too. */
    private int batchSize = FIRST_BATCH;

    ThreadedSink(TokenSink next) {
        super(next);
    }

    @Override
    public void text(String text, Origin origin) {
        batch.text(text, origin);
        characters += text.length();
        handOffIfFull();
    }

    @Override
    public void word(String form, Origin origin) {
        batch.word(form, origin);
        handOffIfFull();
    }

    @Override
    public void flush() {
        catchUp();
        next.flush();
    }

    @Override
    public void end() {
        catchUp();
        next.end();
    }

    private void handOffIfFull() {
        if (batch.size() == batchSize || characters > MOST_CHARACTERS) {
            batchSize = Math.min(BATCH, batchSize + batchSize / 16);
            Tape full = take();
            CompletableFuture<Void> previous =
                    underWay.isEmpty() ? CompletableFuture.completedFuture(null) : underWay.getLast();
            underWay.add(previous.thenRunAsync(() -> full.send(next), THREADS));
            waitUntilAtMost(MOST_WAITING);
        }
    }

    private void catchUp() {
        waitUntilAtMost(0);
        take().send(next);
    }

    private Tape take() {
        characters = 0;
        return batch.take();
    }

    private void waitUntilAtMost(int batches) {
        while (underWay.size() > batches) {
            Futures.result(underWay.remove());
        }
    }
}
