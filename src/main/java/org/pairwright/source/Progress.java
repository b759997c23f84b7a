package org.pairwright.source;

import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.function.Consumer;
import java.util.function.Function;

/** Hears how far long work has come, on the thread that does it. Interrupting that thread cancels the work. */
public interface Progress {
    Progress NONE = (task, done, total) -> {};

    void at(String task, int done, int total);

    /** Tells how far work has come, and ends it if it has been cancelled. A total of 0 is not known. */
    default void check(String task, int done, int total) {
        stopIfCancelled();
        at(task, done, total);
    }

    /** Ends work whose thread has been interrupted. */
    static void stopIfCancelled() {
        stopIfCancelled(Thread.currentThread());
    }

    /** Ends a share of the work that another thread began. */
    static void stopIfCancelled(Thread caller) {
        if (caller.isInterrupted()) {
            throw new CancellationException();
        }
    }

    /** Works through the items on all cores, and hands on the results in order, a batch at a time. */
    default <T, R> void inBatches(String task, List<T> items, Function<T, R> work, Consumer<List<R>> results) {
        int size = Math.max(16, items.size() / 200);
        Thread caller = Thread.currentThread();
        for (int done = 0; done < items.size(); done += size) {
            at(task, done, items.size());
            results.accept(Parallel.map(items.subList(done, Math.min(items.size(), done + size)), item -> {
                stopIfCancelled(caller);
                return work.apply(item);
            }));
        }
    }
}
