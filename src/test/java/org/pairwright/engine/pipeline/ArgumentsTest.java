package org.pairwright.engine.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageKind;

class ArgumentsTest {
    @Test
    void flagsMayBeClusteredAbbreviatedOrLast() {
        Arguments read = ltProc("-wN2", "words.bin", "--null", "--weight-classes=3");

        assertThat(read.flags())
                .containsExactly(
                        new Arguments.Flag('w', ""),
                        new Arguments.Flag('N', "2"),
                        new Arguments.Flag('z', ""),
                        new Arguments.Flag('L', "3"));
        assertThat(read.operands()).containsExactly("words.bin");
    }

    @Test
    void anUnknownFlagOrAMissingValueIsRefused() {
        assertThatThrownBy(() -> ltProc("-y", "words.bin")).hasMessageContaining("lt-proc has no option -y");
        assertThatThrownBy(() -> ltProc("words.bin", "-N")).hasMessageContaining("-N of lt-proc has no value");
    }

    @Test
    void aLongFlagTellsTheKindOfStageToo() {
        assertThat(StageKind.of(ProgramCall.of("lt-proc", "--generation", "a.dix")))
                .isEqualTo(StageKind.GENERATION);
    }

    private static Arguments ltProc(String... arguments) {
        return CoreProgram.of(ProgramCall.of("lt-proc", arguments))
                .orElseThrow()
                .arguments();
    }
}
