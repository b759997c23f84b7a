package org.pairwright.learn.review;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pairwright.pair.Snapshot;

/** Each kind's handler for one snapshot, made when it is first needed. Threads may share it. */
final class Handlers {
    private final Snapshot snapshot;
    private final boolean bothWays;
    private final Map<CandidateKind<?>, Handler<?>> made = new ConcurrentHashMap<>();

    Handlers(Snapshot snapshot, boolean bothWays) {
        this.snapshot = snapshot;
        this.bothWays = bothWays;
    }

    /** Give it only proposals of that kind. */
    @SuppressWarnings("unchecked")
    Handler<Proposal> of(CandidateKind<?> kind) {
        return (Handler<Proposal>) made.computeIfAbsent(kind, first -> first.handler(snapshot, bothWays));
    }
}
