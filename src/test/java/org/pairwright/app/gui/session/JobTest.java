package org.pairwright.app.gui.session;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.Test;

class JobTest {
    private final Deque<Runnable> queued = new ArrayDeque<>();
    private final Job work = new Job(new Threads(queued::add, Runnable::run), failure -> {});
    private final List<Object> results = new ArrayList<>();

    @Test
    void skipsAllButTheNewestOfWhatWaits() {
        List.of("a", "ab", "abc").forEach(text -> work.submit(() -> text, results::add, results::add));
        runQueued();
        assertThat(results).containsExactly("a", "abc");
        assertThat(work.busyProperty().get()).isFalse();
    }

    @Test
    void cancelledWorkGivesNoResult() {
        work.submit(() -> "old", results::add, results::add);
        work.cancel();
        work.submit(() -> "new", results::add, results::add);
        runQueued();
        assertThat(results).containsExactly("new");
    }

    @Test
    void anUnexpectedFailureBecomesASentence() {
        work.submit(
                () -> {
                    throw new IllegalStateException("out of step\n\tat somewhere");
                },
                results::add,
                failure -> results.add(failure.get(0).problem()));
        runQueued();
        assertThat(results).containsExactly("Pairwright could not finish that: out of step.");
    }

    private void runQueued() {
        while (!queued.isEmpty()) {
            queued.poll().run();
        }
    }
}
