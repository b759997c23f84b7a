package org.pairwright.corpus.read;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.text.Normalizer;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.compress.compressors.CompressorStreamFactory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SavedTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-16LE     | El niño comió.
            UTF-16BE     | Мальчик съел два яблока.
            windows-1252 | ¿Comió el niño “algo” por 5 €?
            x-MacRoman   | El niño comió.
            windows-1250 | Příští týden
            windows-1255 | ספר טוב
            Shift_JIS    | 子供はりんごを食べた。
            """)
    void anEncodingIsNamedAndNeverGuessed(String encoding, String line) throws IOException {
        Charset charset = Charset.forName(encoding);
        Path file = Files.write(folder.resolve("text"), (line + "\r\n").getBytes(charset));
        assertThatThrownBy(() -> SavedText.read(file, Encodings.NONE))
                .hasMessageContainingAll("text:1:", "--encoding text=");
        assertThat(SavedText.read(file, Encodings.NONE.with(file, charset)).lines())
                .containsExactly(line);
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkDecides(String encoding) throws IOException {
        Path file = Files.write(folder.resolve("text"), "\uFEFFEl niño 😀\n".getBytes(Charset.forName(encoding)));
        assertThat(SavedText.read(file).text()).isEqualTo("El niño 😀\n");
        assertThat(SavedText.read(file, Encodings.NONE.with(file, StandardCharsets.ISO_8859_1))
                        .text())
                .isEqualTo("El niño 😀\n");
    }

    @Test
    void aDeclarationHoldsEvenForBytesThatAreUtf8Too() throws IOException {
        Charset gbk = Charset.forName("GBK");
        for (String start : List.of(
                "<?xml version='1.0' encoding='GB2312'?>\n",
                "# A translator\n".repeat(9000)
                        + "msgid \"\"\nmsgstr \"\"\n\"Content-Type: text/plain; \"\n\"charset=GBK\\n\"\n")) {
            assertThat(read((start + "小说").getBytes(gbk)).text()).endsWith("小说\n");
        }
    }

    @Test
    void aNamedEncodingOutlastsAnEditButNotAConversion() throws IOException {
        Path file = Files.writeString(folder.resolve("text"), "año\n", StandardCharsets.ISO_8859_1);
        Encodings named = Encodings.NONE.with(file, StandardCharsets.ISO_8859_1);
        for (Charset savedAs : List.of(StandardCharsets.ISO_8859_1, UTF_8)) {
            Files.writeString(file, "año\nniño\n", savedAs);
            assertThat(SavedText.read(file, named).lines()).containsExactly("año", "niño");
        }
    }

    @Test
    void aReturnEndsALineOnlyInAFileFromAnOldMac() throws IOException {
        assertThat(read("\uFEFFa\rb\r\n\nc\u2028d\fe\u0085f".getBytes(UTF_8)).lines())
                .containsExactly("a b", "", "c\u2028d\fe\u0085f");
        assertThat(read("a\r\r\nb\r\r\n".getBytes(UTF_8)).lines()).containsExactly("a", "b");
        assertThat(read("a\r\rb\rc\rd\r\n".getBytes(UTF_8)).lines()).containsExactly("a", "", "b", "c", "d");
    }

    @ParameterizedTest
    @ValueSource(strings = {"gz", "bzip2", "xz"})
    void unpacksAFileAndNoticesWhenItIsCutShort(String format) throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        for (String part : List.of("uno\n", "dos\n")) {
            try (OutputStream out = new CompressorStreamFactory().createCompressorOutputStream(format, packed)) {
                out.write(part.getBytes(UTF_8));
            }
        }
        assertThat(read(packed.toByteArray()).lines()).containsExactly("uno", "dos");
        assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), 15))).hasMessageContaining("cut short");
    }

    @Test
    void damagedUtf8AndNulAreRefusedAtTheirLine() {
        byte[] bytes = "año\nniño x".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining(":2:1: error: This line is not valid UTF-8");
        assertThatThrownBy(() -> read("a\nb\nc\0d\n".getBytes(UTF_8)))
                .hasMessageContainingAll(":3:1:", "NUL", "--encoding");
    }

    @Test
    void looseAccentsAreJoinedInEveryScriptAndNothingIsTakenApart() throws IOException {
        String composed = "niño Việt й が 한글 آ কো";
        assertThat(read(Normalizer.normalize(composed, Normalizer.Form.NFD).getBytes(UTF_8))
                        .lines())
                .containsExactly(Normalizer.normalize(composed, Normalizer.Form.NFC));
        assertThat(read("\u0958\u093E \u0628\u0651\u064E e\u0301".getBytes(UTF_8))
                        .lines())
                .containsExactly("\u0958\u093E \u0628\u0651\u064E \u00E9");
    }

    @Test
    void aSpreadsheetIsNotText() {
        assertThatThrownBy(() -> read("PK\3\4workbook".getBytes(UTF_8))).hasMessageContaining("as CSV");
    }

    private SavedText read(byte[] bytes) throws IOException {
        return SavedText.read(Files.write(folder.resolve("text"), bytes), Encodings.NONE);
    }
}
