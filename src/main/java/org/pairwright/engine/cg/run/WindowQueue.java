package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.stream.Origin;

/**
 * Cuts a run's words into windows, runs the grammar over each, and prints it. Tests may look two windows to either
 * side, so a window is run when two more are complete, and printed when three more have been run.
 */
final class WindowQueue {
    /** From so many cohorts on, a soft delimiter ends a window. Its start counts as one. */
    private static final int SOFT_LIMIT = 300;

    private static final int HARD_LIMIT = 500;
    private static final int NEIGHBOURS = 2;

    private final GrammarRunState state;
    private final Grammar.Settings settings;
    private final WindowRunner runner;
    private final WordPrinter printer;
    private final PrintedCohorts out;

    private @Nullable CohortWindow oldest;
    private @Nullable CohortWindow newest;
    /** The one that was run last, unless it has been printed. */
    private @Nullable CohortWindow done;

    private boolean isOpen;
    private @Nullable Cohort lastCohort;
    /** What the stream has set for the next window. */
    private Map<String, @Nullable String> commanded = Map.of();

    WindowQueue(GrammarRunState state, WordPrinter printer, PrintedCohorts out) {
        this.state = state;
        this.printer = printer;
        this.out = out;
        settings = state.plan.grammar.settings();
        runner = new WindowRunner(state);
    }

    /** The text between two words belongs to the first. */
    void blank(String text) {
        if (lastCohort != null) {
            lastCohort.blank = text;
        } else if (!text.isEmpty()) {
            out.blank(text);
        }
    }

    /** @param atOnce whether it also holds for the windows that wait to be run, as it may between two windows */
    void command(String variable, @Nullable String value, boolean atOnce) {
        commanded = commanded.isEmpty() ? new LinkedHashMap<>() : commanded;
        commanded.put(variable, value);
        if (atOnce && !isOpen && value != null) {
            state.variables.put(variable, value);
        }
    }

    void add(WordState word, String boundBlank, Origin origin) {
        CohortWindow window = isOpen && newest != null ? newest : open();
        Cohort cohort = state.newCohort(word, window);
        cohort.boundBlank = boundBlank;
        cohort.origin = origin;
        if (state.tracer != null) {
            cohort.inputWords = List.of(state.tracer.arrived(word));
        }
        if (state.plan.usesDependencies && !state.hasDependencies) {
            state.hasDependencies = InputLinks.hasDependency(word);
        }
        if (word.ofWordform != null && !state.guards.wordformsHaveTags) {
            state.guards = state.plan.guardsWithWordformTags.get();
        }
        window.add(cohort);
        lastCohort = cohort;
        if (window.size >= HARD_LIMIT
                || matches(settings.delimiters(), cohort)
                || (window.size >= SOFT_LIMIT && matches(settings.softDelimiters(), cohort))) {
            close(window);
            CohortWindow first = waiting();
            if (first != null && window.number - first.number >= NEIGHBOURS) {
                run(first);
            }
        }
    }

    /** Runs and prints all that is held. What follows begins a text. */
    void finish() {
        if (isOpen && newest != null) {
            close(newest);
        }
        for (CohortWindow window = waiting(); window != null; window = waiting()) {
            run(window);
        }
        for (CohortWindow window = oldest; window != null; window = window.next) {
            print(window);
        }
        oldest = null;
        newest = null;
        done = null;
        lastCohort = null;
        commanded = Map.of();
        state.variables.clear();
    }

    private boolean matches(@Nullable TagSet set, Cohort cohort) {
        return set != null && runner.matches(set, cohort);
    }

    private CohortWindow open() {
        CohortWindow window = state.newWindow();
        window.variables = commanded;
        commanded = Map.of();
        if (newest == null) {
            oldest = window;
        } else {
            newest.precede(window);
        }
        newest = window;
        isOpen = true;
        return window;
    }

    private void close(CohortWindow window) {
        window.last().become(state.vocabulary.ended(window.last().word).result());
        isOpen = false;
    }

    private @Nullable CohortWindow waiting() {
        return done == null ? oldest : done.next;
    }

    private void run(CohortWindow window) {
        while (oldest != null && oldest.next != null && window.number - oldest.number > NEIGHBOURS) {
            print(oldest);
            oldest = oldest.next;
            oldest.previous = null;
        }
        window.variables.forEach((name, value) -> state.variables.compute(name, (same, old) -> value));
        if (state.plan.usesVariables) {
            state.variables.put("_MPREFIX", String.valueOf(settings.mappingPrefix()));
        }
        runner.run(window);
        window.variables = state.plan.usesVariables ? new HashMap<>(state.variables) : Map.of();
        done = window;
    }

    private void print(CohortWindow window) {
        for (int i = 0; i < window.size; i++) {
            Cohort cohort = window.cohorts[i];
            if (i > 0) {
                print(cohort);
            }
            if (!cohort.isPlain()) {
                cohort.rest().gone.forEach(gone -> printBlank(gone.blank));
            }
        }
    }

    private void print(Cohort cohort) {
        WordState word = cohort.word;
        if (!cohort.isPlain() && !cohort.rest().ignored.isEmpty()) {
            word = state.vocabulary.withReadings(
                    word,
                    Stream.concat(Stream.of(word.list), cohort.rest().ignored.stream())
                            .toArray(CohortReading[]::new));
        }
        if (!cohort.isPlain() && cohort.rest().isEmptied && word.list.length > 1) {
            WordDraft emptied = new WordDraft(word);
            emptied.readings.clear();
            emptied.readings.add(emptied.begin());
            word = state.vocabulary.finish(emptied);
        }
        Cohort parent = cohort.parent();
        // A parent in a window that has been printed is gone.
        boolean isAtHand = parent != null && !parent.isRemoved() && parent.window.number >= cohort.window.number;
        String dependency = state.hasDependencies
                ? "<#" + cohort.position + "→" + (isAtHand ? requireNonNull(parent) : cohort).position + ">"
                : "";
        printBlank(cohort.boundBlank);
        printer.print(word, dependency, cohort.origin, out);
        printBlank(cohort.blank);
    }

    private void printBlank(String blank) {
        if (!blank.isEmpty()) {
            out.blank(blank);
        }
    }
}
