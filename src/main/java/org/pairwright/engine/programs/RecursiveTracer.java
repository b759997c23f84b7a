package org.pairwright.engine.programs;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.pairwright.engine.outside.WordForms;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.SourceLocation;

/**
 * Finds the rules of recursive transfer, which {@code -r} names on the error output. The parser tries many rules, so
 * only those that produced output are reported.
 */
final class RecursiveTracer implements OutsideTracer.Reader {
    private static final Pattern APPLIED =
            Pattern.compile("^Applying output rule (\\d{1,9})(?: \\((.*?)\\))?: (.*?) -> (.*)$", Pattern.MULTILINE);
    private static final Pattern LINE = Pattern.compile("line (\\d{1,9})$");
    /** A word of the input, which unlike a chunk has a source side. */
    private static final Pattern LEAF = Pattern.compile("\\^((?:\\\\.|[^\\\\^${/])*+)/");

    private final List<Path> sources;

    RecursiveTracer(List<Path> sources) {

        this.sources = List.copyOf(sources);
    }

    @Override
    public void report(List<TracedWord> words, String output, String errors, TraceSink trace) {
        List<String> lemmas =
                words.stream().map(word -> sourceLemma(word.form())).toList();
        int treeFrom = 0;
        int treeTo = 0;
        Map<TraceEvent.RuleApplied, Reading> phrases = new LinkedHashMap<>();
        for (MatchResult applied : APPLIED.matcher(errors).results().toList()) {
            List<String> leaves = LEAF.matcher(applied.group(4))
                    .results()
                    .map(leaf -> sourceLemma(leaf.group(1)))
                    .toList();
            // Trees are printed in order and from the top, so a rule lies in the latest tree or begins a later one.
            for (int from = treeFrom; !leaves.isEmpty() && from + leaves.size() <= lemmas.size(); from++) {
                int to = from + leaves.size();
                boolean beginsTree = from >= treeTo;
                if ((beginsTree || to <= treeTo)
                        && lemmas.subList(from, to).equals(leaves)
                        && phrases.putIfAbsent(
                                        new TraceEvent.RuleApplied(rule(applied), from, to),
                                        Reading.parse(applied.group(3)))
                                == null) {
                    treeFrom = beginsTree ? from : treeFrom;
                    treeTo = Math.max(treeTo, to);
                    break;
                }
            }
        }
        phrases.keySet().forEach(trace::accept);
        Deque<Map.Entry<TraceEvent.RuleApplied, Reading>> topDown = new ArrayDeque<>(phrases.entrySet().stream()
                .sorted(Map.Entry.comparingByKey(
                        Comparator.comparingInt(TraceEvent.RuleApplied::from).thenComparingInt(use -> -use.to())))
                .toList());
        while (!topDown.isEmpty()) {
            trace.accept(new TraceEvent.Tree("Parse", tree(topDown, words), ""));
        }
    }

    /** Takes the first phrase, and those within it. A phrase's first tag is its category. */
    private static TreeNode tree(Deque<Map.Entry<TraceEvent.RuleApplied, Reading>> topDown, List<TracedWord> words) {
        TraceEvent.RuleApplied use = topDown.element().getKey();
        Reading phrase = topDown.remove().getValue();
        List<TreeNode> children = new ArrayList<>();
        int at = use.from();
        while (at < use.to()) {
            TraceEvent.RuleApplied inner =
                    topDown.isEmpty() ? null : topDown.element().getKey();
            if (inner != null && inner.from() == at && inner.to() <= use.to()) {
                children.add(tree(topDown, words));
                at = inner.to();
            } else {
                children.add(TreeNode.of(
                        LexicalUnit.parse(words.get(at).form(), words.get(at).origin()), null));
                at++;
            }
        }
        return new TreeNode(
                phrase.category(),
                phrase.tags().stream().skip(1).toList(),
                TracedWord.originOf(words.subList(use.from(), use.to())),
                use.rule(),
                children);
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
