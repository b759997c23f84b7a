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
import java.util.Arrays;
import java.util.zip.GZIPOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SavedTextTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            UTF-8        | El niño 😀 comió.
            UTF-16       | El niño 😀 comió.
            UTF-16LE     | El niño comió.
            UTF-16BE     | Мальчик съел два яблока и грушу.
            X-UTF-32LE-BOM | El niño comió.
            windows-1252 | ¿Comió el niño “algo” por 5 €?
            windows-1252 | café
            windows-1252 | Não há informações sobre a estação.
            windows-1252 | Größere Bäume blühen später.
            ISO-8859-15  | Le cœur de ma sœur est brisé.
            x-MacRoman   | El niño comió en la estación, según él.
            IBM850       | El niño comió en la estación, según él.
            windows-1250 | Příští týden pojedeme všichni k řece.
            ISO-8859-2   | Wąż zjadł śliwkę i poszedł spać.
            windows-1254 | Çocuk ağacın altında şarkı söylüyor.
            windows-1251 | Мальчик съел два яблока и пошёл домой.
            KOI8-R       | Мальчик съел два яблока и пошел домой, потому что было поздно.
            ISO-8859-7   | Το παιδί έφαγε δύο μήλα και πήγε στο σπίτι του γιατί ήταν αργά.
            Shift_JIS    | 子供はりんごを二つ食べてから、家に帰りました。
            """)
    void readsEveryEncoding(String encoding, String line) throws IOException {
        assertThat(read((line + "\r\n").getBytes(Charset.forName(encoding))).lines())
                .containsExactly(line);
    }

    @Test
    void saysWhenItGuesses() throws IOException {
        assertThat(read("niño".getBytes(StandardCharsets.ISO_8859_1)).assumptions())
                .singleElement()
                .asString()
                .contains("windows-1252");
        assertThat(read("niño \uFFFD".getBytes(UTF_8)).assumptions()).isEmpty();
    }

    @Test
    void onlyReturnAndLineFeedEndALine() throws IOException {
        assertThat(read("\uFEFFa\rb\r\n\nc\u2028d\fe\u0085f".getBytes(UTF_8)).lines())
                .containsExactly("a", "b", "", "c\u2028d\fe\u0085f");
    }

    @Test
    void unpacksGzipAndNoticesWhenItIsCutShort() throws IOException {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write("uno\ndos\n".getBytes(StandardCharsets.UTF_16));
        }
        assertThat(read(packed.toByteArray()).lines()).containsExactly("uno", "dos");
        assertThatThrownBy(() -> read(Arrays.copyOf(packed.toByteArray(), 15))).hasMessageContaining("cut short");
    }

    @Test
    void damagedUtf8IsRefusedAtItsPlace() {
        byte[] bytes = "año\nniño x".getBytes(UTF_8);
        bytes[bytes.length - 1] = (byte) 0xE9;
        assertThatThrownBy(() -> read(bytes)).hasMessageContaining(":2:6: error: The file is UTF-8 up to here");
    }

    @Test
    void aSpreadsheetIsNotText() {
        assertThatThrownBy(() -> read("PK\3\4workbook".getBytes(UTF_8))).hasMessageContaining("as CSV");
    }

    private SavedText read(byte[] bytes) throws IOException {
        return SavedText.read(Files.write(folder.resolve("text"), bytes));
    }
}
