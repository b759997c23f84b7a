package org.pairwright.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.StringReader;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

class TranslatorTest {
    @TempDir
    Path scratch;

    @Test
    void textsStreamsAndThreadsAgree() throws IOException {
        Path pair = Folders.demo(scratch);
        String text = Files.readString(pair.resolve("corpus/sample.spa")).repeat(3);
        try (Translator translator = Translator.open(pair, "spa-eng")) {
            StringWriter streamed = new StringWriter();
            translator.translate(new StringReader(text), streamed);
            assertThat(streamed.toString()).startsWith("My sister lives").isEqualTo(translator.translate(text));

            List<String> lines = text.lines().toList();
            assertThat(lines.parallelStream().map(translator::translate))
                    .containsExactlyElementsOf(
                            lines.stream().map(translator::translate).toList());
            assertThat(translator.trace("casa").get(0).stream()).startsWith("^casa/casa<n><f><sg>");
        }
    }

    @Test
    void anInstalledModeGivesApertiumsOutput() {
        Requirements.installed("modes/eng-spa.mode");
        String text = "The zorbs have decided to come.\n";
        try (Translator translator = Translator.installed("eng-spa", Translator.Options.DEFAULT.withoutMarks())) {
            assertThat(translator.translate(text)).isEqualTo(Native.run(text, "apertium", "-u", "eng-spa"));
        }
    }

    @Test
    void aFaultOfThePairIsNamed() {
        assertThatThrownBy(() -> Translator.open(Folders.demo(scratch), "spa-enx"))
                .isInstanceOf(TranslationException.class)
                .hasMessageContaining("Did you mean \"spa-eng\"?");
    }
}
