package org.pairwright.engine.selection;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.MixedOutput;
import org.pairwright.engine.stream.Origin;

/** One run of selection: it takes translated words, and prints each as soon as no rule can still reach it. */
final class Selecting {
    private static final class Waiting {
        final String blank;
        final TranslatedWord word;
        final Origin origin;

        @Nullable
        Ballot ballot;

        Waiting(String blank, TranslatedWord word, Origin origin) {
            this.blank = blank;
            this.word = word;
            this.origin = origin;
        }
    }

    private final SelectionRules rules;
    private final MixedOutput out;
    private final @Nullable SelectionTrace trace;
    private final RuleMatcher matcher;
    private final List<Waiting> waiting = new ArrayList<>();
    private long printed;

    Selecting(SelectionRules rules, MixedOutput out, @Nullable SelectionTrace trace) {
        this.rules = rules;
        this.out = out;
        this.trace = trace;
        matcher = new RuleMatcher(rules);
    }

    void add(String blank, TranslatedWord word, Origin origin) {
        long position = printed + waiting.size();
        if (trace != null) {
            trace.wordRead();
        }
        List<Match> matches = matcher.advance(word, position);
        long unsettled = matcher.firstUnsettled(position + 1);
        if (waiting.isEmpty() && matches.isEmpty() && unsettled > position) {
            print(blank, word, word.unchanged(), origin);
            printed++;
            return;
        }
        waiting.add(new Waiting(blank, word, origin));
        for (int i = 0; i < matches.size(); i++) {
            count(matches.get(i));
        }
        printUpTo(unsettled);
    }

    /** Prints all that waits and the last blank. What follows begins a stream. */
    void finish(String blank) {
        printUpTo(printed + waiting.size());
        out.blank(blank);
        matcher.restart();
    }

    private void count(Match match) {
        for (Deed deed = match.deeds(); deed != null; deed = deed.earlier()) {
            Waiting target = waiting.get((int) (deed.position() - printed));
            if (target.word.isAmbiguous()) {
                if (target.ballot == null) {
                    target.ballot = new Ballot(rules.actions());
                }
                target.ballot.vote(deed.action(), rules.rule(match.rule()).weight());
                if (trace != null) {
                    trace.voted(match);
                }
            }
        }
    }

    private void printUpTo(long end) {
        int count = (int) (end - printed);
        for (int i = 0; i < count; i++) {
            Waiting next = waiting.get(i);
            String form = next.ballot == null ? next.word.unchanged() : next.ballot.decide(next.word, this::tookEffect);
            print(next.blank, next.word, form, next.origin);
            if (trace != null) {
                trace.settled(printed, next.word, form);
            }
            printed++;
        }
        if (count == waiting.size()) {
            waiting.clear();
        } else if (count > 0) {
            waiting.subList(0, count).clear();
        }
    }

    private void print(String blank, TranslatedWord word, String form, Origin origin) {
        if (word.isDropped()) {
            return;
        }
        out.blank(blank);
        if (word.isRegular()) {
            out.word(form, origin);
        } else {
            out.print("^" + form + "$", origin);
        }
    }

    private void tookEffect(int action) {
        if (trace != null) {
            trace.tookEffect(action);
        }
    }
}
