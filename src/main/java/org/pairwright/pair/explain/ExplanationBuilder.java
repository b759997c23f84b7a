package org.pairwright.pair.explain;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.SourceLocation;

/** An explanation as it is put together. */
final class ExplanationBuilder {
    private static final int MOST_LISTED = 4;

    private final List<String> sentences = new ArrayList<>();
    private final List<Fix> fixes = new ArrayList<>();

    ExplanationBuilder say(String sentence) {
        sentences.add(sentence);
        return this;
    }

    ExplanationBuilder offer(Fix fix) {
        fixes.add(fix);
        return this;
    }

    /** An installed mode is read-only, and gets only the fixes that write nothing. */
    Explanation about(String word, Origin origin, Snapshot mode) {
        List<Fix> offered = fixes.stream()
                .filter(fix -> !mode.pair().isInstalled()
                        || fix instanceof Fix.Open
                        || fix instanceof Fix.Try
                        || fix instanceof Fix.Retype)
                .distinct()
                .toList();
        return new Explanation(word, origin, String.join(" ", sentences), offered);
    }

    boolean hasText() {
        return !sentences.isEmpty();
    }

    boolean hasFixes() {
        return !fixes.isEmpty();
    }

    /** Nothing is offered for a rule that exists only compiled. */
    void offerRule(String label, RuleRef rule) {
        SourceLocation at = rule.at();
        if (at != null) {
            offer(new Fix.Open(label, at));
        }
    }

    static String quoted(String text) {
        return "“" + text + "”";
    }

    /** A lexical form as people read it. */
    static String readable(String form) {
        return Reading.parse(form).readable();
    }

    static String listed(Stream<String> items) {
        List<String> all = items.distinct().toList();
        String first = String.join(", ", all.subList(0, Math.min(MOST_LISTED, all.size())));
        return all.size() > MOST_LISTED ? first + " and " + (all.size() - MOST_LISTED) + " more" : first;
    }
}
