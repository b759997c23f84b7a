package org.pairwright.engine.recursive;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;

/** Keeps a run's events, with their tests. */
final class Recorded implements TraceSink {
    private final List<TraceEvent> events = new ArrayList<>();

    @Override
    public void accept(TraceEvent event) {
        events.add(event);
    }

    @Override
    public boolean wantsTests() {
        return true;
    }

    <E extends TraceEvent> List<E> all(Class<E> type) {
        return events.stream().filter(type::isInstance).map(type::cast).toList();
    }
}
