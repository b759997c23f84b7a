package org.pairwright.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A few cases for each parser; {@code scripts/fuzz} runs many. */
@Tag("slow")
class FuzzTest {
    private static final int CASES = 20;

    @ParameterizedTest
    @MethodSource("org.pairwright.fuzz.Subjects#names")
    void damagedInputIsReadOrRefused(String parser, @TempDir Path folder) throws Exception {
        assertThat(Fuzzer.run(Subjects.make(parser, folder), 0, CASES).failures())
                .isEmpty();
    }
}
