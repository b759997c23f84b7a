package org.pairwright.source;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/**
 * Work on all cores. A parallel stream can wait for parts that no thread has begun, and waits for ever if the pool's
 * threads want a lock that its caller holds. Here the caller does whatever no other thread has taken.
 */
public final class Parallel {
    private Parallel() {}

    /** The results for 0 up to {@code count}, in order. A failure stops the work, and the first in that order is thrown. */
    public static <R> List<R> map(int count, IntFunction<R> work) {
        List<CompletableFuture<R>> results =
                Stream.generate(CompletableFuture<R>::new).limit(count).toList();
        AtomicInteger next = new AtomicInteger();
        Runnable share = () -> {
            for (int taken = next.getAndIncrement(); taken < count; taken = next.getAndIncrement()) {
                int index = taken;
                if (results.get(index)
                        .completeAsync(() -> work.apply(index), Runnable::run)
                        .isCompletedExceptionally()) {
                    next.set(count);
                }
            }
        };
        for (int helpers = Math.min(count - 1, ForkJoinPool.getCommonPoolParallelism()); helpers > 0; helpers--) {
            ForkJoinPool.commonPool().execute(share);
        }
        share.run();
        return results.stream().map(Parallel::outcome).toList();
    }

    public static <T, R> List<R> map(List<T> items, Function<T, R> work) {
        return map(items.size(), index -> work.apply(items.get(index)));
    }

    public static void forEach(int count, IntConsumer work) {
        map(count, index -> {
            work.accept(index);
            return index;
        });
    }

    private static <R> R outcome(CompletableFuture<R> result) {
        try {
            return result.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }
}
