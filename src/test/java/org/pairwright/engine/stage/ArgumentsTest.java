package org.pairwright.engine.stage;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.pairwright.engine.registry.StageTypes;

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

    private static Arguments ltProc(String... arguments) {
        StageCall call = StageTypes.parse(ProgramCall.of("lt-proc", arguments));
        assertThat(call.builtIn()).isPresent();
        return call.arguments();
    }
}
