package org.pairwright.learn.selection;

import java.util.List;
import java.util.OptionalInt;
import java.util.function.UnaryOperator;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.stage.Stage;

/**
 * One row of a comparison: a way of choosing the translations of a sentence.
 *
 * @param rules how many it has, if it works by rules
 */
record ComparedSystem(String name, OptionalInt rules, UnaryOperator<List<Word>> choose) {
    /** Where the rules are silent, the dictionary's first translation stands. */
    static ComparedSystem ofRules(String name, CutMode mode, List<Stage> stages, boolean bestCoverage) {
        List<Stage> applied = stages.stream()
                .map(stage -> stage instanceof SelectionStage rules ? rules.withBestCoverage(bestCoverage) : stage)
                .toList();
        int size = stages.stream()
                .mapToInt(stage ->
                        stage instanceof SelectionStage rules ? rules.rules().size() : 0)
                .sum();
        return new ComparedSystem(name, OptionalInt.of(size), sentence -> mode.select(applied, sentence));
    }
}
