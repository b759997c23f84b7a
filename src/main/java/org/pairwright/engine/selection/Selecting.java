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
        waiting.add(new Waiting(blank, word, origin));
        if (trace != null) {
            trace.wordRead();
        }
        List<Match> matches = matcher.advance(word, position);
        for (int i = 0; i < matches.size(); i++) {
            count(matches.get(i));
        }
        printUpTo(matcher.firstUnsettled(position + 1));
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
            print(waiting.get(i));
            if (trace != null) {
                trace.settled(printed);
            }
            printed++;
        }
        if (count == waiting.size()) {
            waiting.clear();
        } else if (count > 0) {
            waiting.subList(0, count).clear();
        }
    }

    /** Native drops a word with nothing on its source side, and the blank before it. */
    private void print(Waiting next) {
        if (next.word.source().isEmpty()) {
            return;
        }
        out.blank(next.blank);
        String form = next.ballot == null ? next.word.unchanged() : next.ballot.decide(next.word, this::tookEffect);
        if (form.indexOf('$') < 0) {
            out.word(form, next.origin);
        } else {
            out.print("^" + form + "$", next.origin);
        }
    }

    private void tookEffect(int action) {
        if (trace != null) {
            trace.tookEffect(printed, action);
        }
    }
}
