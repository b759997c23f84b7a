package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.InputException;

/** What one run remembers, and the few things that all its parts do to it. */
final class GrammarRunState {
    /** Of the steps of work on one window. That takes half a second, and is 12 times what the
     * Norwegian syntax grammar needs for 499 words without punctuation. */
    static final int MOST_WORK = 40_000_000;

    static final String NO_VALUE = "*";

    final PreparedGrammar plan;
    final WordCache vocabulary;
    final RuleAgenda agenda;
    final RuleRetries forgetting;
    final @Nullable MatchRecorder tracer;
    final Map<String, String> variables = new LinkedHashMap<>();

    RuleGuards guards;
    /** The one being run. */
    CohortWindow window = new CohortWindow();

    @Nullable
    PreparedRule step;
    /** The rule that keeps its section going, once that has been repeated often. */
    @Nullable
    PreparedRule repeater;
    /** Of the step, or of the {@code WITH} that it is in. */
    int stepIndex;

    /** The ends of the parenthesis that was opened last, or 0. */
    int leftParenthesis;

    int rightParenthesis;

    /** Once any cohort has a parent, all are printed with theirs. */
    boolean hasDependencies;
    /** Counts the changes after which a rule that did nothing is tried again. */
    int changes;
    /** The cohort at which the last change was made. */
    @Nullable
    Cohort lastChanged;
    /** Whether the rule that is being run has made a change that may repeat it or its section. */
    boolean counts;

    /** Whether the rule's try at a cohort has met anything that dropping readings could change. */
    boolean isUnsettled;
    /** Whether tests that can be run by {@link QuickTests} are. */
    boolean isQuick;
    /** Counts the sets lost, after each of which a test may come out otherwise. */
    int losses;

    private int cohorts;
    private int work;

    GrammarRunState(PreparedGrammar plan, WordCache vocabulary, RuleAgenda agenda, @Nullable MatchRecorder tracer) {
        this.plan = plan;
        this.vocabulary = vocabulary;
        this.agenda = agenda;
        this.tracer = tracer;
        guards = plan.guards;
        forgetting = new RuleRetries(plan, this);
    }

    Cohort newCohort(WordState word, CohortWindow in) {
        return new Cohort(cohorts++, word, in);
    }

    CohortWindow newWindow() {
        CohortWindow made = new CohortWindow();
        made.add(newCohort(vocabulary.windowStart, made));
        return made;
    }

    void begin(CohortWindow next) {
        window = next;
        isQuick = tracer == null && !plan.lostSets.onAnyCohort && !guards.wordformsHaveTags;
        work = 0;
        repeater = null;
        leftParenthesis = 0;
        rightParenthesis = 0;
    }

    void spend(int steps) {
        work += steps;
        if (work > MOST_WORK) {
            step = repeater == null ? step : repeater;
            throw endless("it and the rules around it take more than " + MOST_WORK + " steps");
        }
    }

    InputException endless(String symptom) {
        return failure(
                "does not come to an end: " + symptom + " in one sentence",
                "Add a test that keeps it from applying to its own result, such as (NOT 1 …) or - (tag).");
    }

    InputException actsOnWordform() {
        return failure(
                "would act on the tags of a word form, which Pairwright cannot do",
                "Make its test with A ask for a reading.");
    }

    /** Names the rule that is being run. */
    InputException failure(String problem, String remedy) {
        Rule rule = requireNonNull(step).rule;
        return new InputException(
                plan.grammar.placeOf(rule), "The grammar's rule " + rule.title() + " " + problem + ".", remedy);
    }

    /** See {@link LostSets}. */
    void lose(Cohort cohort, int set) {
        if (!cohort.hasLost(set)) {
            cohort.lost = cohort.lost == null ? new BitSet() : cohort.lost;
            cohort.lost.set(set);
            losses++;
        }
    }

    /** The cohort has lost readings. */
    void narrow(Cohort cohort, WordState word) {
        if (plan.edits) {
            forgetting.note(cohort, List.of(), false);
        }
        cohort.become(word);
        changes++;
        counts = true;
    }

    /** The cohort has changed in any other way. */
    void edit(Cohort cohort, WordState word, List<InternedTag> added) {
        spend(30 * word.list.length);
        boolean running = cohort.window == window;
        agenda.wake();
        if (running) {
            forgetting.note(cohort, added, true);
        }
        cohort.become(word);
        if (running && cohort.position < window.size && window.cohorts[cohort.position] == cohort) {
            agenda.edited(cohort);
        }
    }

    WordState finish(WordDraft draft) {
        if (!draft.fits()) {
            throw endless("it gives a word more than " + WordDraft.MOST + " readings or tags");
        }
        for (ReadingDraft reading : draft.readings) {
            spend(150 + 15 * reading.tags.size() + draft.readings.size());
        }
        return vocabulary.finish(draft);
    }

    /** The window has other cohorts, or has them in another order. */
    void rearranged() {
        spend(10 * window.size);
        agenda.fill(window, guards);
        if (tracer != null) {
            tracer.putOnAgenda(agenda);
        }
    }

    @Nullable
    CohortReading part(CohortReading reading, int depth) {
        return depth == 0
                ? reading
                : depth == ContextCondition.ANY_SUB_READING ? reading.flattened() : reading.part(depth);
    }

    /** Whether the rule is not even tried on the cohort, were it this word. */
    boolean isPassedOver(PreparedRule tried, WordState word, Cohort cohort) {
        if (word.list.length == 1
                ? tried.needsChoice || (tried.type.disambiguates() && word.list[0].isHidden)
                : tried.type == RuleType.UNMAP && tried.has(RuleFlag.SAFE)) {
            return true;
        }
        boolean enclosed = cohort.position >= leftParenthesis && cohort.position <= rightParenthesis;
        if (enclosed ? tried.has(RuleFlag.ENCL_OUTER) : tried.has(RuleFlag.ENCL_INNER)) {
            return true;
        }
        if (cohort.parent() != null && tried.has(RuleFlag.NOPARENT)) {
            return true;
        }
        return switch (tried.type) {
            case DELIMIT -> cohort == window.last();
            case SETPARENT ->
                cohort.parent() != null && tried.has(RuleFlag.SAFE) && plan.release == ApertiumRelease.V3_9;
            case REMPARENT, SWITCHPARENT -> cohort.parent() == null;
            default -> false;
        };
    }
}
