package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.stream.Stream;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.Diagnostic;

/**
 * One stage of a trace, ready to draw.
 *
 * @param groups the first of its words; a long text has more than can be read or drawn
 * @param hiddenWords how many words are left out
 * @param idle whether it changed nothing and has nothing to tell
 */
record StageRow(
        String title,
        String program,
        String summary,
        List<WordGroup> groups,
        int hiddenWords,
        List<Diagnostic> notices,
        String streamText,
        boolean idle) {
    private static final int MOST_GROUPS = 80;

    /** Leaves out the stages that {@code apertium} itself adds, when they had nothing to do. */
    static List<StageRow> allOf(Trace trace) {
        return trace.stages().stream()
                .filter(stage -> stage.kind() != StageKind.BOUND_BLANKS || !stage.changedNothing())
                .map(StageRow::of)
                .toList();
    }

    /** Every word that is drawn, with a chunk's words in place of the chunk. */
    Stream<LexicalUnit> words() {
        return groups.stream()
                .flatMap(group -> group.words().stream())
                .flatMap(word -> word.isChunk() ? word.inside().stream() : Stream.of(word));
    }

    private static StageRow of(StageTrace stage) {
        List<WordGroup> groups = WordGroup.of(stage);
        List<Diagnostic> notices = stage.events().stream()
                .flatMap(event ->
                        event instanceof TraceEvent.Notice notice ? Stream.of(notice.diagnostic()) : Stream.empty())
                .distinct()
                .toList();
        long fired = stage.events().stream()
                .filter(TraceEvent.RuleApplied.class::isInstance)
                .count();
        boolean unchanged = stage.changedNothing();
        String rules = Controls.count(fired, "rule") + " fired";
        return new StageRow(
                stage.title(),
                stage.call().readable(),
                fired > 0 ? rules : unchanged ? "changed nothing" : "",
                groups.stream().limit(MOST_GROUPS).toList(),
                groups.stream()
                        .skip(MOST_GROUPS)
                        .mapToInt(group -> group.words().size())
                        .sum(),
                notices,
                stage.streamText().strip(),
                unchanged && fired == 0 && notices.isEmpty());
    }
}
