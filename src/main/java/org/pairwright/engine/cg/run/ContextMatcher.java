package org.pairwright.engine.cg.run;

import static org.pairwright.engine.cg.run.CohortMatcher.HOLDS;
import static org.pairwright.engine.cg.run.CohortMatcher.IS_SINGLE;
import static org.pairwright.engine.cg.run.CohortMatcher.STOPS;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Position;

/** Runs contextual tests: finds the cohorts that a position means, and follows links and templates. */
final class ContextMatcher {
    /** Of tests within tests at run time, which only a template that uses itself can reach. */
    private static final int DEEPEST = 300;

    /** The cohort that the last link looked at last. */
    @Nullable
    Cohort deepest;

    boolean metBarrier;

    private final GrammarRunState state;
    private final CohortMatcher cohorts;
    private final TreeMatcher tree;
    /** The links of the tests whose templates are being run, to be followed where those end. */
    private final List<PreparedTest> waiting = new ArrayList<>(0);
    /** The templates that are being run with a position of their user's. */
    private final List<PreparedTest> placed = new ArrayList<>(0);
    /** The outermost cohorts that a template has touched. */
    private @Nullable Cohort leftmost;

    private @Nullable Cohort rightmost;
    private boolean inTemplate;
    private int depth;

    ContextMatcher(GrammarRunState state, SetMatcher sets) {
        this.state = state;
        cohorts = new CohortMatcher(state, sets, this);
        tree = new TreeMatcher(state, cohorts, sets.tags());
    }

    /** One of a rule's own tests. Gives the cohort where its first part held, or null if it fails. */
    @Nullable
    Cohort run(PreparedTest probe, Cohort from, @Nullable Cohort origin, MatchScope scope) {
        deepest = null;
        leftmost = null;
        rightmost = null;
        inTemplate = false;
        metBarrier = false;
        tree.forget();
        return test(probe, from, origin, scope);
    }

    boolean hasLink(@Nullable PreparedTest probe) {
        return (probe != null && probe.link != null) || !waiting.isEmpty();
    }

    boolean followLink(@Nullable PreparedTest probe, Cohort from, @Nullable Cohort origin, MatchScope scope) {
        if (probe != null && probe.link != null) {
            boolean holds = test(probe.link, from, probe.link.setsOrigin ? from : origin, scope) != null;
            leftmost = holds ? leftmost : null;
            rightmost = holds ? rightmost : null;
            return holds;
        }
        Cohort left = leftmost;
        Cohort right = rightmost;
        PreparedTest link = waiting.remove(waiting.size() - 1);
        boolean holds = test(link, from, link.setsOrigin ? from : origin, scope) != null;
        waiting.add(link);
        leftmost = holds ? leftmost : left;
        rightmost = holds ? rightmost : right;
        return holds;
    }

    private @Nullable Cohort test(PreparedTest written, Cohort linkedFrom, @Nullable Cohort origin, MatchScope scope) {
        PreparedTest probe = placed.isEmpty() || written.isPlaced() ? written : asPlaced(written);
        if (++depth > DEEPEST) {
            throw state.endless("its templates use each other more than " + DEEPEST + " deep");
        }
        if (probe.has(Position.UNKNOWN)) {
            throw state.failure(
                    "uses a template with the position ? as it is", "Give it a position, as in (1 T:name).");
        }
        state.spend(3);
        int witnesses = state.tracer == null ? 0 : state.tracer.begin(probe);
        Cohort from = probe.has(Position.JUMP) ? jumpTarget(probe, scope) : linkedFrom;
        Cohort found = null;
        boolean holds = false;
        if (from != null && probe.walk == PreparedTest.Walk.TEMPLATE) {
            found = inTemplates(probe, from, origin, scope);
            holds = found != null;
        } else if (from != null) {
            Cohort start = start(probe, from);
            if (start != null) {
                touch(start);
                Outcome outcome = walk(probe, from, start, probe.has(Position.PASS_ORIGIN) ? null : origin, scope);
                found = outcome.cohort();
                holds = outcome.holds();
            }
        }
        holds = (found == null ? probe.not && probe.link == null : holds) != probe.negate;
        if (state.tracer != null) {
            state.tracer.end(probe, witnesses, holds, found);
        }
        depth--;
        return !holds ? null : found != null ? found : linkedFrom.window.cohorts[0];
    }

    /** While a template has been given a position, any test that says the same as it has that position too. */
    private PreparedTest asPlaced(PreparedTest probe) {
        for (int i = placed.size() - 1; i >= 0; i--) {
            state.spend(5);
            if (placed.get(i).source.isSameAs(probe.source)) {
                return placed.get(i);
            }
        }
        return probe;
    }

    /** A walk ends at a cohort, or at none if there was none to look at. With {@code NOT} that is a success. */
    record Outcome(@Nullable Cohort cohort, boolean holds) {
        static final Outcome NOWHERE = new Outcome(null, false);
    }

    private static @Nullable Cohort jumpTarget(PreparedTest probe, MatchScope scope) {
        int to = probe.test.jump();
        return switch (to) {
            case ContextCondition.TO_MARK -> scope.mark;
            case ContextCondition.TO_ATTACHMENT -> scope.attached;
            case ContextCondition.TO_TARGET -> scope.outermost;
            default -> to <= scope.outer.size() ? scope.outer.get(to - 1) : null;
        };
    }

    /** An offset that reaches into another window gives its nearest cohort, however far it reaches. */
    private static @Nullable Cohort start(PreparedTest probe, Cohort from) {
        CohortWindow window = from.window;
        int position = from.position + probe.offset;
        if (probe.has(Position.ABSOLUTE)) {
            boolean left = probe.has(Position.SPAN_LEFT);
            boolean right = probe.has(Position.SPAN_RIGHT);
            window = left && window.previous != null ? window.previous : right ? window.next : left ? null : window;
            if (window == null) {
                return null;
            }
            position = probe.offset < 0 ? window.size + probe.offset : probe.offset;
        }
        if (position >= window.size) {
            return probe.spansRight && window.next != null ? window.next.cohorts[0] : null;
        }
        if (position < 0) {
            return probe.spansLeft && window.previous != null ? window.previous.last() : null;
        }
        return window.cohorts[position];
    }

    private void touch(Cohort cohort) {
        deepest = cohort;
        if (inTemplate) {
            leftmost = leftmost == null || inText(cohort, leftmost) < 0 ? cohort : leftmost;
            rightmost = rightmost == null || inText(cohort, rightmost) > 0 ? cohort : rightmost;
        }
    }

    private static int inText(Cohort one, Cohort other) {
        return one.window == other.window
                ? Integer.compare(one.position, other.position)
                : Long.compare(one.window.number, other.window.number);
    }

    private Outcome walk(PreparedTest probe, Cohort from, Cohort start, @Nullable Cohort origin, MatchScope scope) {
        return switch (probe.walk) {
            case BOTH_WAYS -> bothWays(probe, start, origin, scope);
            case LINE -> inTurn(probe, from, start, null, origin, scope);
            case PARENTS, ANCESTORS, DESCENDANTS ->
                inTurn(probe, from, start, tree.lineage(probe, start), origin, scope);
            case PARENTHESIS -> parenthesis(probe, start, origin, scope);
            default -> {
                Cohort found = probe.walk == PreparedTest.Walk.RELATION
                        ? tree.related(probe, start, origin, scope)
                        : tree.kin(probe, start, start, origin, scope, 0);
                yield new Outcome(found == null ? start : found, (found == null) == probe.has(Position.NONE));
            }
        };
    }

    /** Goes through the given cohorts, or without any along the line from the start. */
    private Outcome inTurn(
            PreparedTest probe,
            Cohort from,
            Cohort start,
            @Nullable List<Cohort> listed,
            @Nullable Cohort origin,
            MatchScope scope) {
        Cohort last = null;
        int result = 0;
        if (probe.has(Position.SELF) && (!TreeMatcher.takesSides(probe) || probe.walk == PreparedTest.Walk.PARENTS)) {
            result = goOnFromSelf(cohorts.visit(from, probe, origin, scope));
            last = reached(from, result);
        }
        Cohort previous = start;
        for (int i = 0; (result & STOPS) == 0; i++) {
            Cohort next = listed != null
                    ? i < listed.size() ? listed.get(i) : null
                    : i == 0 ? start : beside(previous, probe.offset, probe);
            if (next == null) {
                break;
            }
            boolean rightwards = Cohort.compare(previous, next) < 0;
            if (probe.has(rightwards ? Position.LEFT : Position.RIGHT)) {
                last = null;
                result = 0;
                break;
            }
            result = cohorts.visit(next, probe, origin, scope);
            last = reached(next, result);
            if (probe.has((result & HOLDS) == 0 ? Position.ALL : Position.NONE)) {
                last = null;
                break;
            }
            previous = next;
        }
        boolean holds = (result & HOLDS) != 0;
        return !holds && probe.has(Position.NONE) ? new Outcome(start, true) : new Outcome(last, holds);
    }

    private static @Nullable Cohort reached(@Nullable Cohort cohort, int result) {
        return (result & CohortMatcher.AT_ORIGIN) == 0 ? cohort : null;
    }

    private static int goOnFromSelf(int result) {
        return (result & (HOLDS | IS_SINGLE)) == IS_SINGLE ? 0 : result;
    }

    private static @Nullable Cohort beside(Cohort cohort, int direction, PreparedTest probe) {
        CohortWindow window = cohort.window;
        if (direction < 0) {
            return cohort.position > 0
                    ? window.cohorts[cohort.position - 1]
                    : probe.spansLeft && window.previous != null ? window.previous.last() : null;
        }
        if (direction == 0) {
            return null;
        }
        return cohort.position + 1 < window.size
                ? window.cohorts[cohort.position + 1]
                : probe.spansRight && window.next != null ? window.next.cohorts[0] : null;
    }

    /** Looks one to the left, one to the right, two to the left and so on. */
    private Outcome bothWays(PreparedTest probe, Cohort start, @Nullable Cohort origin, MatchScope scope) {
        if (probe.has(Position.SELF)) {
            int own = cohorts.visit(start, probe, origin, scope);
            if ((own & (HOLDS | STOPS)) == (HOLDS | STOPS)) {
                return new Outcome(reached(start, own), true);
            }
        }
        Outcome outcome = Outcome.NOWHERE;
        @Nullable Cohort[] sides = {start, start};
        for (int turn = 0; sides[0] != null || sides[1] != null; turn++) {
            int side = turn % 2;
            Cohort at = sides[side];
            if (at == null) {
                continue;
            }
            // The first step never leaves the window.
            boolean atEdge = turn < 2 && at.position == (side == 0 ? 0 : at.window.size - 1);
            Cohort next = atEdge ? null : beside(at, 2 * side - 1, probe);
            int result = next == null ? STOPS : cohorts.visit(next, probe, origin, scope);
            outcome = new Outcome(reached(next, result), (result & HOLDS) != 0);
            if ((result & STOPS) != 0 && (outcome.holds || probe.not)) {
                break;
            }
            sides[side] =
                    next == null || (result & STOPS) != 0 || beside(next, 2 * side - 1, probe) == null ? null : next;
        }
        return outcome;
    }

    private Outcome parenthesis(PreparedTest probe, Cohort from, @Nullable Cohort origin, MatchScope scope) {
        int position = probe.has(Position.LEFT_PARENTHESIS) ? state.leftParenthesis : state.rightParenthesis;
        if (from.position < state.leftParenthesis
                || from.position > state.rightParenthesis
                || position >= from.window.size) {
            return new Outcome(from, false);
        }
        Cohort end = from.window.cohorts[position];
        return (cohorts.visit(end, probe, origin, scope) & HOLDS) != 0
                ? new Outcome(end, true)
                : new Outcome(from, false);
    }

    private @Nullable Cohort inTemplates(PreparedTest probe, Cohort from, @Nullable Cohort origin, MatchScope scope) {
        Cohort left = leftmost;
        Cohort right = rightmost;
        boolean within = inTemplate;
        deepest = null;
        for (PreparedTest template : probe.inner) {
            inTemplate = true;
            tree.forget();
            if (probe.link != null) {
                waiting.add(probe.link);
            }
            if (template.isPlaced()) {
                placed.add(template);
            }
            Cohort found = test(template, from, origin, scope);
            if (template.isPlaced()) {
                placed.remove(placed.size() - 1);
            }
            if (probe.link != null) {
                waiting.remove(waiting.size() - 1);
            }
            boolean hasOffset = probe.has(Position.OVERRIDE) && probe.offset != 0;
            if (found != null && (!hasOffset || deepest == null || liesAtOffset(probe, from, found, deepest))) {
                return found;
            }
            leftmost = left;
            rightmost = right;
            inTemplate = within;
        }
        return null;
    }

    /** A template with a position is looked for further off, and then its near edge must be at that position. */
    private boolean liesAtOffset(PreparedTest probe, Cohort from, Cohort entry, Cohort exit) {
        Stream<Cohort> edges =
                Stream.of(entry, exit, leftmost == null ? entry : leftmost, rightmost == null ? entry : rightmost);
        int distance =
                (probe.offset > 0 ? edges.min(Cohort::compare) : edges.max(Cohort::compare)).orElseThrow().position
                        - from.position;
        return (probe.scans || probe.has(Position.ABSOLUTE) || distance == probe.offset)
                && (probe.spansLeft || probe.spansRight || exit.window == from.window)
                && (probe.has(Position.PASS_ORIGIN) || Integer.signum(distance) != -Integer.signum(probe.offset));
    }
}
