package org.pairwright.engine.pipeline;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.Executors;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Relay;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenSink;

/**
 * Lets the stages after it work on another thread, a batch of tokens at a time and in order. A short text never fills
 * a batch, and stays on the caller's thread.
 */
final class Handoff extends Relay {
    private static final int BATCH = 2048;
    private static final int MOST_WAITING = 16;
    private static final Executor THREADS = Executors.newCachedThreadPool(work -> {
        Thread thread = new Thread(work, "later stages");
        thread.setDaemon(true);
        return thread;
    });

    private final Deque<CompletableFuture<Void>> underWay = new ArrayDeque<>(0);
    private List<Token> batch = new ArrayList<>();

    Handoff(TokenSink next) {
        super(next);
    }

    @Override
    public void text(String text, Origin origin) {
        add(new Token(Token.Kind.TEXT, text, origin));
    }

    @Override
    public void word(String form, Origin origin) {
        add(new Token(Token.Kind.WORD, form, origin));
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

    private void add(Token token) {
        batch.add(token);
        if (batch.size() == BATCH) {
            List<Token> full = batch;
            batch = new ArrayList<>(BATCH);
            CompletableFuture<Void> previous =
                    underWay.isEmpty() ? CompletableFuture.completedFuture(null) : underWay.getLast();
            underWay.add(previous.thenRunAsync(() -> send(full), THREADS));
            waitUntilAtMost(MOST_WAITING);
        }
    }

    private void catchUp() {
        waitUntilAtMost(0);
        send(batch);
        batch.clear();
    }

    private void send(List<Token> tokens) {
        for (Token token : tokens) {
            token.sendTo(next);
        }
    }

    private void waitUntilAtMost(int batches) {
        while (underWay.size() > batches) {
            Waiting.result(underWay.remove());
        }
    }
}
