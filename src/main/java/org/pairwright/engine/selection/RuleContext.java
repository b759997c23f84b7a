package org.pairwright.engine.selection;

import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.whynot.WordPattern;

/** What a rule asks of a stretch of words, with macros and sequences filled in. Equal contexts match alike. */
sealed interface RuleContext {
    /** Adds arcs from one state to the other, and to no state that exists but the second. */
    void connect(RuleAutomaton.Builder automaton, int from, int to);

    /** About how many arcs that takes. */
    long size();

    /** The context as a linguist would read it. */
    String describe();

    /** One word. Its pattern and action say all that its text does. */
    record Word(int pattern, int action, WordPattern wanted, String describe) implements RuleContext {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Word word && pattern == word.pattern && action == word.action;
        }

        @Override
        public int hashCode() {
            return pattern * 0x9E3779B9 + action;
        }

        @Override
        public void connect(RuleAutomaton.Builder automaton, int from, int to) {
            automaton.addArc(from, pattern, action, to);
        }

        @Override
        public long size() {
            return 1;
        }
    }

    /** The start of the stream. */
    record Begin() implements RuleContext {
        @Override
        public void connect(RuleAutomaton.Builder automaton, int from, int to) {
            automaton.link(from, RuleAutomaton.BEGIN, to);
        }

        @Override
        public long size() {
            return 1;
        }

        @Override
        public String describe() {
            return "(start)";
        }
    }

    /** One thing after another. The name is that of its {@code def-seq}, or empty. */
    record Sequence(String name, List<RuleContext> items, long size) implements RuleContext {
        static final Sequence NOTHING = of("", List.of());

        static Sequence of(String name, List<RuleContext> items) {
            return new Sequence(name, List.copyOf(items), 1 + sizeOf(items));
        }

        @Override
        public void connect(RuleAutomaton.Builder automaton, int from, int to) {
            if (items.isEmpty()) {
                automaton.link(from, RuleAutomaton.FREE, to);
            }
            int state = from;
            for (int i = 0; i < items.size(); i++) {
                int next = i == items.size() - 1 ? to : automaton.newState();
                items.get(i).connect(automaton, state, next);
                state = next;
            }
        }

        @Override
        public String describe() {
            return name.isEmpty() ? describeAll(items, " ") : "{" + name + "}";
        }
    }

    /** Any of the branches, of which there is one at least. */
    record Choice(List<RuleContext> branches, long size) implements RuleContext {
        private static final int BRANCHES_DESCRIBED = 4;

        static RuleContext of(List<RuleContext> branches) {
            return branches.isEmpty() ? Sequence.NOTHING : new Choice(List.copyOf(branches), 1 + sizeOf(branches));
        }

        @Override
        public void connect(RuleAutomaton.Builder automaton, int from, int to) {
            branches.forEach(branch -> branch.connect(automaton, from, to));
        }

        @Override
        public String describe() {
            int shown = Math.min(branches.size(), BRANCHES_DESCRIBED);
            return "(" + describeAll(branches.subList(0, shown), " | ") + (shown < branches.size() ? " | …)" : ")");
        }
    }

    /** The body, at least and at most so many times. */
    record Repeat(RuleContext body, int least, int most) implements RuleContext {
        @Override
        public void connect(RuleAutomaton.Builder automaton, int from, int to) {
            int state = from;
            for (int done = 0; done < most; done++) {
                if (done >= least) {
                    automaton.link(state, RuleAutomaton.FREE, to);
                }
                int next = automaton.newState();
                body.connect(automaton, state, next);
                state = next;
            }
            automaton.link(state, RuleAutomaton.FREE, to);
        }

        @Override
        public long size() {
            return 1 + Math.max(1, most) * body.size();
        }

        @Override
        public String describe() {
            return "(" + body.describe() + ")×" + least + (least == most ? "" : "–" + most);
        }
    }

    private static long sizeOf(List<RuleContext> contexts) {
        long size = 0;
        for (RuleContext context : contexts) {
            size += context.size();
        }
        return size;
    }

    private static String describeAll(List<RuleContext> contexts, String separator) {
        return contexts.stream().map(RuleContext::describe).collect(Collectors.joining(separator));
    }
}
