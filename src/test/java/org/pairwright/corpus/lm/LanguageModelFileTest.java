package org.pairwright.corpus.lm;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LanguageModelFileTest {
    private static final String ARPA = """
            \\data\\
            ngram 1=5

            \\1-grams:
            -2 <unk>
            -99 <s>
            -0.25 </s>
            -0.5 an\u0303o
            -1 <UNK>

            \\end\\
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void readsAPackedModelWithTwoUnknownsAndLooseAccents(String format) throws IOException {
        Path saved = folder.resolve("quick.lm");
        LanguageModelFile.write(LanguageModelFile.read(Files.writeString(folder.resolve("plain"), ARPA)), saved);
        for (byte[] content : List.of(ARPA.getBytes(StandardCharsets.UTF_8), Files.readAllBytes(saved))) {
            Path packed = folder.resolve("packed");
            try (OutputStream out =
                    new CompressorStreamFactory().createCompressorOutputStream(format, Files.newOutputStream(packed))) {
                out.write(content);
            }
            assertThat(LanguageModelFile.isModel(packed)).isTrue();
            assertThat(LanguageModelFile.read(packed).score(List.of("año", "mes")))
                    .isEqualTo(-1.75);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "iARPA, not yet interpolated",
        "qARPA 1 256, quantised",
        "blmt 1 5, IRSTLM",
        "mmap lm format version 5, KenLM"
    })
    void namesAnotherToolkitsFormat(String start, String name) throws IOException {
        Path file = Files.writeString(folder.resolve("model"), start + "\n" + ARPA);
        assertThatThrownBy(() -> LanguageModelFile.read(file)).hasMessageContaining(name);
    }
}
