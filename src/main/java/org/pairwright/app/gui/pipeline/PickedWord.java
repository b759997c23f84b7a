package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LexicalUnit;

/**
 * The word that the user picked, with the trace that it is in.
 *
 * @param stage its stage's index in the trace
 * @param index its place among that stage's output words; for a word in a chunk, the chunk's
 */
public record PickedWord(Trace trace, int stage, int index, LexicalUnit word) {
    static Optional<PickedWord> find(Trace trace, String title, LexicalUnit word) {
        int stage = trace.stages().stream().map(StageTrace::title).toList().indexOf(title);
        List<LexicalUnit> words =
                stage < 0 ? List.of() : trace.stages().get(stage).words();
        return IntStream.range(0, words.size())
                .filter(index -> words.get(index).leaves().anyMatch(word::equals))
                .mapToObj(index -> new PickedWord(trace, stage, index, word))
                .findFirst();
    }

    public StageTrace stageTrace() {
        return trace.stages().get(stage);
    }
}
