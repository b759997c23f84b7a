package org.pairwright.engine.programs;

import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.engine.outside.WordForms;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.SourceLocation;

/**
 * Finds the rules of recursive transfer, which {@code -r} names on the error output. The parser tries many rules, so
 * only those that produced output are reported.
 */
final class RecursiveTracer implements OutsideTracer {
    private static final Pattern APPLIED =
            Pattern.compile("^Applying output rule (\\d{1,9})(?: \\((.*?)\\))?: .*? -> (.*)$", Pattern.MULTILINE);
    private static final Pattern LINE = Pattern.compile("line (\\d{1,9})$");
    /** A word of the input, which unlike a chunk has a source side. */
    private static final Pattern LEAF = Pattern.compile("\\^((?:\\\\.|[^\\\\^${/])*+)/");

    private final StageCall call;
    private final List<Path> sources;

    RecursiveTracer(StageCall call, List<Path> sources) {
        this.call = call;
        this.sources = List.copyOf(sources);
    }

    @Override
    public StageCall call() {
        return call;
    }

    @Override
    public boolean changesOutput() {
        return false;
    }

    @Override
    public void report(List<String> words, String output, String errors, TraceSink trace) {
        List<String> lemmas = words.stream().map(RecursiveTracer::sourceLemma).toList();
        int treeFrom = 0;
        int treeTo = 0;
        Set<TraceEvent> events = new LinkedHashSet<>();
        for (MatchResult applied : APPLIED.matcher(errors).results().toList()) {
            List<String> leaves = LEAF.matcher(applied.group(3))
                    .results()
                    .map(leaf -> sourceLemma(leaf.group(1)))
                    .toList();
            // Trees are printed in order and from the top, so a rule lies in the latest tree or begins a later one.
            for (int from = treeFrom; !leaves.isEmpty() && from + leaves.size() <= lemmas.size(); from++) {
                int to = from + leaves.size();
                boolean beginsTree = from >= treeTo;
                if ((beginsTree || to <= treeTo)
                        && lemmas.subList(from, to).equals(leaves)
                        && events.add(new TraceEvent.RuleApplied(rule(applied), from, to))) {
                    treeFrom = beginsTree ? from : treeFrom;
                    treeTo = Math.max(treeTo, to);
                    break;
                }
            }
        }
        events.forEach(trace::accept);
    }

    private RuleRef rule(MatchResult applied) {
        String label = Objects.requireNonNullElse(applied.group(2), "");
        Matcher line = LINE.matcher(label);
        SourceLocation at = !sources.isEmpty() && line.find()
                ? new SourceLocation(sources.get(0), Integer.parseInt(line.group(1)), 1)
                : null;
        return new RuleRef(Integer.parseInt(applied.group(1)) + 1, label, at);
    }

    private static String sourceLemma(String form) {
        return WordForms.withoutTags(form).get(0);
    }
}
