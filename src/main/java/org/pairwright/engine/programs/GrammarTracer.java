package org.pairwright.engine.programs;

import java.nio.file.Path;
import java.util.Collections;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.pairwright.engine.outside.WordLinks;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.source.Once;

/** Finds the Constraint Grammar rules that fired, from a second run with {@code -t}, whose output is not the real one. */
final class GrammarTracer implements OutsideTracer.Reader {
    private static final Pattern MARK =
            Pattern.compile("<(" + GrammarSource.KINDS + ")(?:\\([^)]*\\))?:(\\d{1,9})(?::([^>]*))?>");

    private static final String GONE = "¬";

    private final Once<GrammarSource> source;

    GrammarTracer(List<Path> sources) {

        source = new Once<>(() -> new GrammarSource(sources));
    }

    @Override
    public void report(List<TracedWord> words, String output, String errors, TraceSink trace) {
        List<String> marked = WordLinks.forms(StreamParser.parse(output, false));
        List<List<Integer>> links =
                WordLinks.between(words.stream().map(TracedWord::form).toList(), marked);
        int from = 0;
        int to = Math.min(1, words.size());
        for (int i = 0; i < marked.size(); i++) {
            // A word that a rule added counts with the one before it.
            if (!links.get(i).isEmpty()) {
                from = Collections.min(links.get(i));
                to = Collections.max(links.get(i)) + 1;
            }
            for (RuleRef rule : new LinkedHashSet<>(rulesIn(marked.get(i)))) {
                trace.accept(new TraceEvent.RuleApplied(rule, from, to));
            }
            reportDropped(marked.get(i), from, trace);
        }
    }

    /** A reading that is gone begins with a sign. No rule marks it after that, so its last mark is of the one that took it. */
    private void reportDropped(String word, int place, TraceSink trace) {
        for (String reading : LexicalUnit.fields(word)) {
            List<RuleRef> rules = reading.startsWith(GONE) ? rulesIn(reading) : List.of();
            if (!rules.isEmpty()) {
                RuleRef last = rules.get(rules.size() - 1);
                String plain = MARK.matcher(reading.substring(GONE.length())).replaceAll("");
                trace.accept(new TraceEvent.Dropped(place, plain, last.readable() + " took it away", List.of(last)));
            }
        }
    }

    private List<RuleRef> rulesIn(String word) {
        return MARK.matcher(word)
                .results()
                .map(mark -> source.get()
                        .rule(
                                mark.group(1),
                                Integer.parseInt(mark.group(2)),
                                Objects.requireNonNullElse(mark.group(3), "")))
                .toList();
    }
}
