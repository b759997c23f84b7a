package org.pairwright.engine.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

/** Compares each mode with lt-proc on a real pair's dictionaries and real text. */
class InstalledDictionariesTest {
    @ParameterizedTest
    @CsvSource({"eng-spa, spa-eng, eng", "spa-eng, eng-spa, spa"})
    void analysesTranslatesAndGeneratesAsNative(String mode, String reverse, String language) throws IOException {
        List<String> lines = Files.readAllLines(Requirements.shared("data/europarl/dev." + language));
        String text = Native.run(String.join("\n", lines.subList(0, 300)), "apertium-destxt");
        String analysed = compare(mode + ".automorf.bin", "-a", text);
        String firstReadings = analysed.replaceAll("\\^[^/^$]*/([^/$]*)[^$]*\\$", "^$1\\$");
        compare(mode + ".autobil.bin", "-b", firstReadings);
        String generated = compare(reverse + ".autogen.bin", "-g", firstReadings);
        assertThat(generated).contains("~");
        compare(reverse + ".autopgen.bin", "-p", generated);
    }

    private static String compare(String file, String flags, String input) {
        Path binary = Requirements.installed("apertium-eng-spa/" + file);
        return Lookups.assertSameAsNative(ApertiumRelease.V3_8, Lookups.load(binary), binary, flags, input);
    }
}
