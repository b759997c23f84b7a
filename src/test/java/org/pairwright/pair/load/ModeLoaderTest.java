package org.pairwright.pair.load;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.testing.Requirements;

class ModeLoaderTest {
    /**
     * Scoring loads a mode under a lock that the pool's threads want too. Tasks sent in before and meanwhile hide a
     * parallel stream's parts from its caller, who then waits for ever.
     */
    @Test
    void aModeLoadsWhileEveryThreadOfThePoolIsWaiting(@TempDir Path folder) throws IOException {
        Requirements.program("cat");
        Files.writeString(
                folder.resolve("modes.xml"),
                "<modes><mode name='a-b'><pipeline>" + "<program name='cat -u'/>".repeat(4)
                        + "</pipeline></mode></modes>");
        ForkJoinPool pool = ForkJoinPool.commonPool();
        Semaphore waiting = new Semaphore(0);
        Semaphore lock = new Semaphore(0);
        for (int i = 0; i < pool.getParallelism(); i++) {
            pool.execute(() -> {
                waiting.release();
                lock.acquireUninterruptibly();
            });
        }
        waiting.acquireUninterruptibly(pool.getParallelism());

        try (Pair pair = Pair.open(folder);
                ModeLoader loader = new ModeLoader(folder, new CacheFolder(null), call -> {
                    pool.execute(() -> {});
                    return true;
                })) {
            LoadedMode loaded = assertTimeoutPreemptively(Duration.ofSeconds(20), () -> {
                pool.execute(() -> {});
                return loader.load(
                        pair.mode("a-b"),
                        pair.plans("a-b", RunOptions.DEFAULT),
                        RunOptions.DEFAULT,
                        Map.of(),
                        pair.release());
            });

            assertThat(loaded.complete()).isTrue();
        } finally {
            lock.release(pool.getParallelism());
        }
    }
}
