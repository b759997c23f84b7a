package org.pairwright.engine.capitals;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.HeldText;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.InputException;

/** One run of capitalisation rules. The weights of all that match add up, and each word gets its heaviest case. */
final class RestorationRun implements TokenSink {
    /** A match so far, with its choice for each of the latest words. */
    private record Attempt(int state, List<CaseChoice> choices) {}

    /** A rule's say on a word. */
    private record Vote(CaseChoice choice, Match match) {}

    /** Apertium counts a blank with no word after it as a word, which has no {@code word} here. */
    private record Slot(
            String blank,
            String boundBlank,
            @Nullable GeneratedWord word,
            Origin origin,
            int number,
            List<Vote> votes) {}

    /** A match, which is reported once all the words that it has a say on are printed. */
    private static final class Match {
        final CaseRules.Rule rule;
        final int from;
        final int to;
        int unsettled;
        boolean won;

        Match(CaseRules.Rule rule, int from, int to) {
            this.rule = rule;
            this.from = from;
            this.to = to;
        }
    }

    private final CaseRules rules;
    private final CaseAutomaton automaton;
    private final boolean keepsNotes;
    private final MixedOutput out;
    private final TraceSink trace;
    private final HeldText held = new HeldText();
    private final List<Slot> waiting = new ArrayList<>();
    private final BitSet matched = new BitSet();
    private List<Attempt> attempts = new ArrayList<>();
    private int wordsRead;

    RestorationRun(CaseRules rules, boolean keepsNotes, TokenSink next, TraceSink trace) {
        this.rules = rules;
        this.keepsNotes = keepsNotes;
        this.trace = trace;
        automaton = rules.automaton();
        out = new MixedOutput(next);
        beginText();
    }

    /** The indices of the rules that have matched so far, whatever came of it. */
    BitSet matched() {
        return matched;
    }

    @Override
    public void text(String text, Origin origin) {
        held.add(text);
    }

    @Override
    public void word(String form, Origin origin) {
        List<String> pieces = Blanks.aroundBound(held.take());
        int last = pieces.size() - 1;
        int own = last > 0 && pieces.get(last).isEmpty() ? last - 2 : last;
        addLoneBlanks(pieces.subList(0, own));
        String bound = own < last ? pieces.get(own + 1) : "";
        GeneratedWord word = GeneratedWord.of(bound, form);
        advance(word);
        add(new Slot(
                pieces.get(own),
                keepsNotes ? bound : word.otherBlank(),
                word,
                origin,
                wordsRead++,
                new ArrayList<>(0)));
    }

    @Override
    public void flush() {
        finishText(false);
        beginText();
        out.flush();
    }

    @Override
    public void end() {
        finishText(true);
        out.end();
    }

    private void beginText() {
        attempts.clear();
        attempts.add(new Attempt(automaton.initial(), List.of()));
        for (int state : automaton.afterTextStart().toIntArray()) {
            attempts.add(new Attempt(state, List.of()));
        }
    }

    private void finishText(boolean isEnd) {
        List<String> pieces = Blanks.aroundBound(held.take());
        int last = pieces.size() - 1;
        addLoneBlanks(!pieces.get(last).isEmpty() || (isEnd && last == 0) ? pieces : pieces.subList(0, last));
        printAllBut(0);
    }

    /** Their word-bound blanks are lost, and the rules that have just matched count again, one word further on. */
    private void addLoneBlanks(List<String> pieces) {
        for (int i = 0; i < pieces.size(); i += 2) {
            add(new Slot(pieces.get(i), "", null, Origin.NONE, wordsRead, new ArrayList<>(0)));
        }
    }

    /** Attempts of one length that reach one state have the same future, so only the one that would count is kept. */
    private void advance(GeneratedWord word) {
        Map<Long, Attempt> longer = new LinkedHashMap<>();
        for (Attempt attempt : attempts) {
            for (CaseAutomaton.Move move : automaton.moves(attempt.state(), word)) {
                List<CaseChoice> choices = new ArrayList<>(attempt.choices());
                choices.add(move.choice());
                if (choices.size() > CaseRules.MOST_WORDS) {
                    throw new InputException(
                            "A capitalisation rule matches more than " + CaseRules.MOST_WORDS + " words.",
                            "Lower the upto of its repeats, or build the rules again if their file is damaged.");
                }
                longer.merge(
                        (long) move.state() << Integer.SIZE | choices.size(),
                        new Attempt(move.state(), choices),
                        RestorationRun::first);
            }
        }
        attempts = new ArrayList<>(longer.values());
    }

    private void add(Slot slot) {
        waiting.add(slot);
        SortedMap<Integer, Attempt> complete = new TreeMap<>();
        int longest = 0;
        for (Attempt attempt : attempts) {
            automaton.endingAt(attempt.state()).forEach(rule -> complete.merge(rule, attempt, RestorationRun::first));
            longest = Math.max(longest, attempt.choices().size());
        }
        complete.forEach((rule, attempt) -> vote(rules.all().get(rule), attempt.choices()));
        printAllBut(longest);
        if (slot.word() != null) {
            attempts.add(new Attempt(automaton.initial(), List.of()));
        }
    }

    private static Attempt first(Attempt one, Attempt other) {
        CaseChoice[] none = {};
        return Arrays.compare(one.choices().toArray(none), other.choices().toArray(none)) <= 0 ? one : other;
    }

    private void vote(CaseRules.Rule rule, List<CaseChoice> choices) {
        matched.set(rule.ref().index());
        List<Slot> slots = waiting.subList(waiting.size() - choices.size(), waiting.size());
        Match match = new Match(rule, slots.isEmpty() ? wordsRead : slots.get(0).number(), wordsRead);
        for (int i = 0; i < slots.size(); i++) {
            if (choices.get(i) != CaseChoice.NONE && slots.get(i).word() != null) {
                slots.get(i).votes().add(new Vote(choices.get(i), match));
                match.unsettled++;
            }
        }
    }

    private void printAllBut(int kept) {
        List<Slot> settled = waiting.subList(0, waiting.size() - kept);
        for (Slot slot : settled) {
            out.blank(slot.blank());
            CaseChoice choice = decide(slot.votes());
            GeneratedWord word = slot.word();
            if (word != null && !word.surface().isEmpty()) {
                out.text(slot.boundBlank());
                out.surface(choice.apply(word.surface()), slot.origin());
                out.text(slot.boundBlank().isEmpty() ? "" : "[[/]]");
            }
        }
        settled.clear();
    }

    private CaseChoice decide(List<Vote> votes) {
        CaseChoice best = CaseChoice.AS_GENERATED;
        double heaviest = Double.NEGATIVE_INFINITY;
        for (CaseChoice choice : votes.isEmpty() ? List.<CaseChoice>of() : CaseChoice.BY_PRIORITY) {
            double weight = 0;
            for (Vote vote : votes) {
                weight += vote.choice() == choice ? vote.match().rule.weight() : 0;
            }
            if (weight > heaviest) {
                best = choice;
                heaviest = weight;
            }
        }
        for (Vote vote : votes) {
            Match match = vote.match();
            match.won |= vote.choice() == best;
            if (--match.unsettled == 0 && trace.isOn()) {
                trace.accept(
                        match.won
                                ? new TraceEvent.RuleApplied(match.rule.ref(), match.from, match.to)
                                : new TraceEvent.RuleLost(
                                        match.rule.ref(),
                                        match.from,
                                        match.to,
                                        "the rules for " + best.meaning() + " weigh at least as much"));
            }
        }
        return best;
    }
}
