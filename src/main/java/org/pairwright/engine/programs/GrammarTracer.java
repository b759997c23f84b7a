package org.pairwright.engine.programs;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.pairwright.engine.outside.WordLinks;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Once;

/** Finds the Constraint Grammar rules that fired, from a second run with {@code -t}, whose output is not the real one. */
final class GrammarTracer implements OutsideTracer {
    private static final Pattern MARK =
            Pattern.compile("<(" + GrammarSource.KINDS + ")(?:\\([^)]*\\))?:(\\d{1,9})(?::([^>]*))?>");

    private final StageCall call;
    private final Once<GrammarSource> source;

    GrammarTracer(StageCall call, List<Path> sources) {
        this.call = call;
        source = new Once<>(() -> new GrammarSource(sources));
    }

    @Override
    public StageCall call() {
        return call;
    }

    @Override
    public boolean changesOutput() {
        return true;
    }

    @Override
    public void report(List<String> words, String output, String errors, TraceSink trace) {
        List<String> marked = WordLinks.forms(StreamParser.parse(output, false));
        List<List<Integer>> links = WordLinks.between(words, marked);
        int from = 0;
        int to = Math.min(1, words.size());
        for (int i = 0; i < marked.size(); i++) {
            // A word that a rule added counts with the one before it.
            if (!links.get(i).isEmpty()) {
                from = Collections.min(links.get(i));
                to = Collections.max(links.get(i)) + 1;
            }
            for (RuleRef rule : rulesIn(marked.get(i))) {
                trace.accept(new TraceEvent.RuleApplied(rule, from, to));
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
                .distinct()
                .toList();
    }
}
