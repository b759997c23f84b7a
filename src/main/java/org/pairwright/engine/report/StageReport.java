package org.pairwright.engine.report;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.Quantity;

/**
 * All that one stage of a trace has to show. Every view and export draws this.
 *
 * @param index its place in the trace
 * @param groups its output, without the words of the lines before
 * @param dropped by the place of their word in the stage's output
 * @param trees those that the stage told of, lost ones too
 * @param edited whether an experiment replaced its output
 * @param choosesLast whether no later stage chooses among the translations that this one leaves
 */
public record StageReport(
        int index,
        StageTrace stage,
        List<WordGroup> groups,
        Map<Integer, List<DroppedReading>> dropped,
        List<OrderChange> reorderings,
        List<RuleUse> applied,
        List<RuleUse> lost,
        List<TraceEvent.Tree> trees,
        List<TraceEvent.Link> links,
        boolean edited,
        boolean choosesLast) {
    public static StageReport of(Trace trace, int index) {
        StageTrace stage = trace.stages().get(index);
        List<RuleUse> uses = trace.ruleUses(stage);
        boolean edited = trace.edited().contains(index);
        return new StageReport(
                index,
                stage,
                WordGroup.of(stage).stream()
                        .filter(group -> !trace.isContext(group.origin()))
                        .toList(),
                edited ? Map.of() : DroppedReading.in(stage),
                OrderChange.in(trace, stage),
                uses.stream().filter(RuleUse::applied).toList(),
                uses.stream().filter(use -> !use.applied()).toList(),
                stage.events(TraceEvent.Tree.class)
                        .filter(tree -> !trace.isContext(tree.origin()))
                        .toList(),
                stage.events(TraceEvent.Link.class)
                        .filter(link -> !trace.isContext(link.origin()))
                        .toList(),
                edited,
                trace.lastToChoose(StageRole.SELECTION).filter(stage::equals).isPresent());
    }

    /** Those of the stages that are worth showing. */
    public static List<StageReport> allOf(Trace trace) {
        return allOf(trace, index -> Optional.empty());
    }

    /** Reports that are known already, by their stage's index, are not worked out again. */
    public static List<StageReport> allOf(Trace trace, IntFunction<Optional<StageReport>> known) {
        return IntStream.range(0, trace.stages().size())
                .filter(index -> trace.stages().get(index).isWorthShowing())
                .mapToObj(index -> known.apply(index).orElseGet(() -> of(trace, index)))
                .toList();
    }

    public String title() {
        return stage.title();
    }

    /** The call, short enough to show. */
    public String program() {
        return stage.step().call().readable();
    }

    /** A few words on what it did, or none. */
    public String summary() {
        if (edited) {
            return "edited by hand";
        }
        return !applied.isEmpty()
                ? Quantity.of(applied.size(), "rule") + " fired"
                : stage.changedNothing() ? "changed nothing" : "";
    }

    /** Whether it changed nothing and has nothing to tell. */
    public boolean idle() {
        return !edited
                && Stream.of(applied, lost, trees, links, stage.notices()).allMatch(List::isEmpty)
                && stage.changedNothing();
    }

    /** Every word that is drawn, with a chunk's words in place of the chunk. */
    public Stream<LexicalUnit> words() {
        return groups.stream().flatMap(group -> group.words().stream()).flatMap(LexicalUnit::leaves);
    }

    public List<DroppedReading> droppedAt(int word) {
        return dropped.getOrDefault(word, List.of());
    }

    /** The rules that wrote or matched this word of the output. */
    public List<RuleUse> rulesAt(int word) {
        Set<RuleRef> named = new HashSet<>();
        return RuleOutput.in(stage).stream()
                .filter(band -> band.words().contains(word))
                .map(RuleOutput::use)
                .filter(use -> named.add(use.rule()))
                .toList();
    }

    /** The use of a rule that made this phrase of a tree that won. */
    public Optional<RuleUse> useAt(TreeNode phrase) {
        return applied.stream()
                .filter(use -> use.rule().equals(phrase.rule())
                        && use.origin().words().equals(phrase.origin().words()))
                .findFirst();
    }

    /** Each chunk of the output as a tree. The words show the same, so a view may keep these until it is asked. */
    public List<TraceEvent.Tree> chunkTrees() {
        return groups.stream()
                .flatMap(group -> group.words().stream()
                        .filter(LexicalUnit::isChunk)
                        .map(chunk -> TreeNode.of(
                                chunk,
                                group.rules().size() == 1 ? group.rules().get(0).rule() : null)))
                .map(root -> new TraceEvent.Tree("Chunk", root, ""))
                .toList();
    }

    public boolean answersWhyNot() {
        return stage.step().stage() instanceof RuleStage;
    }

    public boolean canStep() {
        return stage.step().stage() instanceof RuleStage rules && rules.canStep();
    }
}
