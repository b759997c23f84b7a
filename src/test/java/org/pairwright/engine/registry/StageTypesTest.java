package org.pairwright.engine.registry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.StageType;

class StageTypesTest {
    @ParameterizedTest
    @CsvSource({
        "lt-proc a.bin, analysis",
        "lt-proc -we a.bin, analysis",
        "lt-proc --bilingual a.bin, bilingual",
        "lt-proc a.bin --bil, bilingual",
        "lt-proc -zb a.bin, bilingual",
        "lt-proc -g -b a.bin, generation",
        "lt-proc --careful-case a.bin, generation",
        "lt-proc -i-good.icx a.bin, analysis",
        "lt-proc --post-gen a.bin, postgeneration",
        "hfst-proc --weight-classes 1 -w -p a.hfst, analysis",
        "hfst-proc --generation a.hfst, generation",
        "apertium-tagger -gx a.prob, tagger",
        "apertium-interchunk a.t2x a.bin, interchunk",
        "sed s/a/b/, other"
    })
    void theParsedFlagsTellWhatAStageIs(String command, String id) {
        assertThat(parse(command).description().id()).isEqualTo(id);
    }

    @ParameterizedTest
    @CsvSource({
        "apertium-tagger -g a.prob, true",
        "apertium-tagger -g --perceptron a.prob, true",
        "apertium-tagger -gxb a.prob, false",
        "apertium-tagger -gu2 a.prob, true",
        "apertium-tagger -gw a.prob, false",
        "apertium-transfer -bc a.t1x, true",
        "apertium-transfer -c a.t1x a.bin b.bin, false",
        "lt-proc --sao a.bin, false",
        "cg-proc -w1ng a.bin, true",
        "cg-proc -s 2 a.bin, false"
    })
    void flagsDecideWhetherItRunsInThisProcess(String command, boolean inside) {
        assertThat(parse(command).builtIn().isPresent()).isEqualTo(inside);
    }

    @Test
    void aTaggerKeepsSurfaceFormsHoweverTheFlagIsSpelt() {
        assertThat(Stream.of("-g", "-gp", "-g --show-superficial", "-gxp")
                        .map(flags -> parse("apertium-tagger " + flags + " a.prob")
                                .description()
                                .has(StageTrait.KEEPS_SURFACE)))
                .containsExactly(false, true, true, true);
    }

    /** The names of its files have to be those that apertium-regtest looks for. */
    @Test
    void regtestKnowsOnlyTheShortFlags() {
        assertThat(Stream.of("lt-proc -b a.bin", "lt-proc --bilingual a.bin")
                        .map(StageTypesTest::parse)
                        .map(call -> call.type().toolNames(call)))
                .containsExactly(
                        StageType.ToolNames.of("biltrans", "biltrans"), StageType.ToolNames.of("morph", "biltrans"));
    }

    @Test
    void aStageWithTooFewFilesNamesThem() {
        assertThatThrownBy(() -> parse("apertium-transfer a.t1x").builtIn())
                .hasMessageContainingAll(
                        "is given 1 files, and needs 3", "transfer rules, transfer patterns, dictionary");
    }

    private static StageCall parse(String command) {
        return StageTypes.parse(ProgramCall.of(List.of(command.split(" ", 0))));
    }
}
