package org.pairwright.engine.merge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pairwright.engine.stage.ApertiumRelease.V3_9;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

class MergeStageTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 6));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void mergesAndUnmergesAsNativeDoes(int seed) {
        Dice dice = new Dice(seed);
        String input = dice.some(
                        200,
                        300,
                        "",
                        () -> dice.pick(
                                        " ",
                                        " ",
                                        " ",
                                        "",
                                        "[<b>]",
                                        "[[t:b]]",
                                        " [[t:i]] ",
                                        "\\/",
                                        dice.oneIn(4) ? "\0" : "\n")
                                + "^"
                                + dice.some(
                                        1,
                                        3,
                                        "/",
                                        () -> dice.pick("a", "*B", "a\\/b", "\\$", "@c", "", "d{e/f}", "𐐀")
                                                + dice.pick(
                                                        "",
                                                        "",
                                                        "<n>",
                                                        "<1/2>",
                                                        dice.pick(
                                                                "<MERGE_BEG>",
                                                                "<MERGE_END>",
                                                                "<MERGE_END>",
                                                                "<MERGED>")))
                                + "$")
                + dice.pick("", "\n", "\0");

        String merged = Native.run(V3_9, input, "lt-merge");

        assertThat(Stages.run(new MergeStage(false), input)).isEqualTo(merged);
        assertThat(Stages.run(new MergeStage(false), input, event -> {})).isEqualTo(merged);
        assertThat(Stages.run(new MergeStage(true), merged)).isEqualTo(Native.run(V3_9, merged, "lt-merge", "-u"));
    }

    @Test
    void theTraceNamesTheMergedWordsAndWarnsOfLostOnes() {
        List<TraceEvent> events = new ArrayList<>();

        String output = Stages.run(
                new MergeStage(false), "^a/a<MERGE_BEG>$ ^b/b$ ^c/c<MERGE_END>$ ^d/d<MERGE_BEG>$ ^e/e$", events::add);

        assertThat(output).isEqualTo("^a b c/a b c<MERGED>$ ");
        assertThat(((TraceEvent.Link) events.get(0)).readable()).isEqualTo("\"a\" is merged with \"b\" and \"c\"");
        assertThat(((TraceEvent.Notice) events.get(1)).diagnostic().problem())
                .contains("began at \"d\" and never ended");
    }
}
