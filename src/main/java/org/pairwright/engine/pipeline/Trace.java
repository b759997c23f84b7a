package org.pairwright.engine.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.PipelineLayout;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;

/**
 * A text on its way through a pipeline. Origins number the words of the first stage's output.
 *
 * @param context null for a text that ran alone
 * @param edited the stages whose output was replaced by hand, by index; none unless this is an experiment
 */
public record Trace(
        String source,
        List<StageTrace> stages,
        String result,
        @Nullable Context context,
        List<Integer> edited) {
    /**
     * The lines that ran before the source. The stages hold their words too, but the result is the source's alone.
     *
     * @param words how many source words they have
     * @param resultAlone what the source gives without them
     */
    public record Context(String lines, int words, String resultAlone) {}

    public Trace {
        stages = List.copyOf(stages);
        edited = List.copyOf(edited);
    }

    public PipelineLayout layout() {
        return new PipelineLayout(stages.stream().map(StageTrace::role).toList());
    }

    /** What the analyser, the bilingual look-up, the generator or the like did: see {@link PipelineLayout#indexOf}. */
    public Optional<StageTrace> stage(StageRole segment) {
        return layout().stage(segment, stages);
    }

    /** The stages of the segments from the first to the last, both included. */
    public List<StageTrace> segments(StageRole first, StageRole last) {
        PipelineLayout layout = layout();
        return stages.subList(layout.start(first), layout.end(last));
    }

    public List<StageTrace> segment(StageRole segment) {
        return segments(segment, segment);
    }

    /** The last of the segment's stages that chooses among readings or translations. */
    public Optional<StageTrace> lastToChoose(StageRole segment) {
        return segment(segment).stream()
                .filter(stage -> stage.has(StageTrait.DROPS_READINGS))
                .reduce((earlier, later) -> later);
    }

    /** The rules that matched in the stage, without what happened wholly in the lines before the sentence. */
    public List<RuleUse> ruleUses(StageTrace stage) {
        List<LexicalUnit> input = stage.inputWords();
        return stage.events(TraceEvent.RuleMatched.class)
                .map(match -> RuleUse.of(match, input))
                .filter(use -> !isContext(use.origin()))
                .toList();
    }

    /** Whether something comes from the lines before, and from nothing after them. */
    public boolean isContext(Origin origin) {
        return context != null
                && !origin.isNone()
                && origin.words().get(origin.words().size() - 1) < context.words();
    }

    /** What a reader must know about the result, in a sentence; empty for a plain run. */
    public String note() {
        if (!edited.isEmpty()) {
            return "This is an experiment: the output of "
                    + edited.stream().map(index -> stages.get(index).title()).collect(Collectors.joining(" and "))
                    + " was edited by hand.";
        }
        if (context == null) {
            return "";
        }
        return context.resultAlone().equals(result)
                ? "The lines before make no difference to this sentence."
                : "The lines before change this translation. Alone, it is: "
                        + context.resultAlone().strip();
    }
}
