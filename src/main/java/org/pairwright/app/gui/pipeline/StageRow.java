package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.Discarded;
import org.pairwright.engine.report.Reordering;
import org.pairwright.engine.report.RuleUse;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Quantity;

/**
 * One stage of a trace, ready to draw.
 *
 * @param index its place in the trace
 * @param discarded by the place of their word in the stage's output
 * @param idle whether it changed nothing and has nothing to tell
 * @param edited whether an experiment replaced its output
 */
public record StageRow(
        int index,
        StageDescription description,
        String title,
        String program,
        String summary,
        List<WordGroup> groups,
        Map<Integer, List<Discarded>> discarded,
        List<Reordering> reorderings,
        List<RuleUse> lost,
        List<Diagnostic> notices,
        String streamText,
        boolean idle,
        boolean edited) {
    public static List<StageRow> allOf(Trace trace) {
        return allOf(trace, index -> Optional.empty());
    }

    /** Rows that are known already, by their stage's index, are not worked out again. */
    static List<StageRow> allOf(Trace trace, IntFunction<Optional<StageRow>> known) {
        return IntStream.range(0, trace.stages().size())
                .filter(index -> trace.stages().get(index).isWorthShowing())
                .mapToObj(index -> known.apply(index).orElseGet(() -> of(trace, index)))
                .toList();
    }

    /** Every word that is drawn, with a chunk's words in place of the chunk. */
    Stream<LexicalUnit> words() {
        return groups.stream().flatMap(group -> group.words().stream()).flatMap(LexicalUnit::leaves);
    }

    boolean hasTransferRules() {
        return description.kind() == StageKind.TRANSFER;
    }

    private static StageRow of(Trace trace, int index) {
        StageTrace stage = trace.stages().get(index);
        List<RuleUse> uses = RuleUse.in(trace, stage);
        long fired = uses.stream().filter(RuleUse::applied).count();
        boolean edited = trace.edited().contains(index);
        boolean unchanged = stage.changedNothing();
        String summary = fired > 0 ? Quantity.of(fired, "rule") + " fired" : unchanged ? "changed nothing" : "";
        return new StageRow(
                index,
                stage.description(),
                stage.title(),
                stage.call().readable(),
                edited ? "edited by hand" : summary,
                WordGroup.of(stage).stream()
                        .filter(group -> !trace.isContext(group.origin()))
                        .toList(),
                edited ? Map.of() : Discarded.in(stage),
                Reordering.in(trace, stage),
                uses.stream().filter(use -> !use.applied()).toList(),
                stage.notices(),
                stage.streamText().strip(),
                unchanged && !edited && uses.isEmpty() && stage.notices().isEmpty(),
                edited);
    }
}
