package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.run.GrammarListener.Cause;
import org.pairwright.engine.cg.run.GrammarListener.Failure;
import org.pairwright.engine.cg.run.GrammarListener.Reason;
import org.pairwright.engine.cg.run.GrammarListener.Witness;
import org.pairwright.engine.cg.run.GrammarListener.Word;
import org.pairwright.engine.stream.Origin;

/** Follows the matching for a listener, and tells it in its terms. */
final class MatchRecorder {
    /** A rule that is about to act, with things as they are before it does. */
    record Pending(
            PreparedRule step,
            Cohort cohort,
            Word before,
            List<String> matched,
            List<Witness> witnesses,
            @Nullable Failure failure) {}

    private record Found(
            ContextCondition test,
            PreparedTest probe,
            @Nullable Cohort cohort) {}

    private record Fault(
            PreparedTest probe, Cause cause, @Nullable Cohort cohort) {}

    private final PreparedGrammar plan;
    private final WordPrinter printer;
    private final GrammarListener listener;
    private final BitSet asked = new BitSet();
    private final List<Found> found = new ArrayList<>();
    private final List<Cohort> involved = new ArrayList<>();
    /** Those of the first reading that passed the tests, or null while none has. */
    private @Nullable List<Found> passing;

    /** The rule's test that is being run; null for one that finds its destination. */
    private @Nullable PreparedTest running;

    /** The stage's input words. */
    private final List<WordState> input = new ArrayList<>();

    private @Nullable Fault fault;
    private @Nullable Failure failure;

    MatchRecorder(PreparedGrammar plan, WordPrinter printer, GrammarListener listener) {
        this.plan = plan;
        this.printer = printer;
        this.listener = listener;
        for (Rule rule : plan.grammar.rules()) {
            asked.set(rule.number(), listener.asksAbout(rule));
        }
    }

    /** A rule that is asked about is tried everywhere, as CG-3 would. */
    void putOnAgenda(RuleAgenda agenda) {
        for (int i = 0; !asked.isEmpty() && i < plan.steps.length; i++) {
            if (asked.get(plan.steps[i].rule.number())) {
                agenda.addEverywhere(i);
            }
        }
    }

    /** Gives the word's number. */
    int arrived(WordState word) {
        input.add(word);
        return input.size() - 1;
    }

    void beginRule() {
        passing = null;
        failure = null;
        involved.clear();
    }

    void beginTests() {
        found.clear();
    }

    void beginTest(PreparedTest test) {
        running = test;
    }

    void testsHeld() {
        running = null;
        passing = passing == null ? List.copyOf(found) : passing;
        found.clear();
    }

    void testFailed(PreparedRule step, PreparedTest test) {
        running = null;
        if (fault != null && failure == null && (step.type == RuleType.IFF || asked.get(step.rule.number()))) {
            failure = new Failure(
                    test.source, fault.probe.source, fault.cause, fault.cohort == null ? null : word(fault.cohort));
        }
        found.clear();
    }

    /** Gives a mark for {@link #end}. */
    int begin(PreparedTest probe) {
        fault = new Fault(probe, Cause.NO_WORD, null);
        return found.size();
    }

    /** Gives a mark for {@link #visited}. */
    int visit(PreparedTest probe, Cohort cohort) {
        if (!found.isEmpty() && found.get(found.size() - 1).probe == probe && probe.not) {
            found.remove(found.size() - 1);
        }
        found.add(new Found((running == null ? probe : running).source, probe, cohort));
        return found.size() - 1;
    }

    void visited(PreparedTest probe, Cohort cohort, int mark, boolean holds, boolean matched, boolean barred) {
        if (holds) {
            return;
        }
        found.subList(Math.min(mark, found.size()), found.size()).clear();
        boolean linkFailed = fault != null && fault.probe != probe;
        boolean partly = probe.careful
                && !probe.not
                && BitArrays.has(cohort.word.summary.any, probe.target)
                && !BitArrays.has(cohort.all, probe.target);
        if (matched && (probe.not || partly)) {
            fault = new Fault(probe, probe.not ? Cause.FORBIDDEN_MATCH : Cause.NOT_CAREFUL, cohort);
        } else if (!linkFailed) {
            fault = new Fault(probe, barred ? Cause.BARRIER : partly ? Cause.NOT_CAREFUL : Cause.NO_MATCH, cohort);
        }
    }

    void end(PreparedTest probe, int mark, boolean holds, @Nullable Cohort at) {
        boolean inverted = probe.negate || probe.has(Position.NONE);
        if (!holds && inverted) {
            fault = new Fault(probe, Cause.FORBIDDEN_MATCH, found.size() > mark ? found.get(mark).cohort : at);
        }
        if (!holds || inverted || at == null) {
            found.subList(Math.min(mark, found.size()), found.size()).clear();
        }
        if (holds && (inverted || at == null)) {
            found.add(new Found((running == null ? probe : running).source, probe, null));
        }
    }

    void involve(Cohort other) {
        involved.add(other);
    }

    Pending pending(PreparedRule step, MatchScope match, List<MatchScope> passed, BitSet targeted) {
        WordState word = match.target.word;
        IntStream readings =
                passed.isEmpty() ? targeted.stream() : passed.stream().mapToInt(scope -> scope.active);
        Cohort cohort = step.type.links() || step.type.moves() ? match.target : match.subject();
        return new Pending(
                step,
                cohort,
                word(cohort),
                readings.mapToObj(i -> printer.describe(word, word.list[i]))
                        .distinct()
                        .toList(),
                witnesses(passing == null ? List.of() : passing),
                passed.isEmpty() ? failure : null);
    }

    void fired(Pending pending) {
        List<Witness> witnesses = new ArrayList<>(pending.witnesses);
        witnesses.addAll(pending.step.destination.length == 0 ? List.of() : witnesses(found));
        listener.fired(new GrammarListener.Firing(
                pending.step.rule,
                pending.before,
                pending.cohort.isRemoved() ? null : word(pending.cohort),
                pending.matched,
                List.copyOf(witnesses),
                involved.stream().map(this::word).toList(),
                pending.failure));
    }

    void missed(PreparedRule step, Cohort cohort, Reason reason, GrammarRunState state) {
        if (!asked.get(step.rule.number())) {
            return;
        }
        boolean fits = false;
        boolean open = false;
        for (CohortReading reading : cohort.word.list) {
            CohortReading part = state.part(reading, step.rule.subReading());
            boolean may = part != null && BitArrays.has(part.sets, step.target);
            fits |= may;
            open |= part != null && may && !RuleRunner.isClosed(step, part);
        }
        Reason told = reason;
        if (reason == Reason.OPTION) {
            told = !fits
                    ? Reason.TARGET
                    : step.needsChoice && cohort.word.list.length == 1 ? Reason.LAST_READING : reason;
        } else if (reason == Reason.TARGET && fits && !open) {
            told = Reason.CLOSED_READING;
        }
        if (told == Reason.TARGET && !fits && fittedAtFirst(step, cohort, state)) {
            told = Reason.TARGET_GONE;
        }
        listener.missed(new GrammarListener.Miss(step.rule, word(cohort), told, told == Reason.TEST ? failure : null));
    }

    private boolean fittedAtFirst(PreparedRule step, Cohort cohort, GrammarRunState state) {
        return step.hasFixedTarget
                && cohort.inputWords.stream()
                        .map(input::get)
                        .filter(word -> word.wordform.text.equals(cohort.word.wordform.text))
                        .flatMap(word -> Stream.of(word.list))
                        .map(reading -> state.part(reading, step.rule.subReading()))
                        .anyMatch(part -> part != null && BitArrays.has(part.sets, step.target));
    }

    private List<Witness> witnesses(List<Found> all) {
        return listener.wantsWitnesses()
                ? all.stream()
                        .map(one ->
                                new Witness(one.test, one.probe.source, one.cohort == null ? null : word(one.cohort)))
                        .toList()
                : List.of();
    }

    private Word word(Cohort cohort) {
        WordState word = cohort.word;
        if (cohort.position == 0) {
            return new Word(List.of(), Origin.NONE, ">>>", List.of());
        }
        return new Word(
                cohort.inputWords,
                cohort.origin,
                word.wordform.inner(2),
                WordPrinter.inOrder(word.list).stream()
                        .filter(reading -> !reading.isHidden)
                        .map(reading -> printer.describe(word, reading))
                        .toList());
    }
}
