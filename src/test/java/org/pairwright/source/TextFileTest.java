package org.pairwright.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TextFileTest {
    private static final Path FILE = Path.of("rules.t1x");

    @ParameterizedTest
    @CsvSource({"UTF-8,false", "UTF-8,true", "ISO-8859-1,false", "UTF-16LE,true", "UTF-16BE,true"})
    void anEditChangesOnlyItsOwnBytes(String encoding, boolean bom) {
        Charset charset = Charset.forName(encoding);
        String head = (bom ? "\uFEFF" : "") + "<?xml version='1.0' encoding='" + encoding + "'?>\r\n";
        byte[] saved = (head + "<a>\n<b n='año'/>\r<c/>\r\n</a>").getBytes(charset);
        TextFile file = TextFile.decode(FILE, saved);

        assertThat(file.text()).startsWith("<?xml").endsWith("?>\n<a>\n<b n='año'/>\n<c/>\n</a>");
        assertThat(file.bytes()).isEqualTo(saved);
        assertThat(file.withText(file.text().replace("<c/>", "<d/>\n<c/>")).bytes())
                .isEqualTo((head + "<a>\n<b n='año'/>\r<d/>\r\n<c/>\r\n</a>").getBytes(charset));
    }

    @Test
    void namesTheLineOfAnInvalidByte() {
        assertThatThrownBy(() -> TextFile.decode(FILE, "<a>\n<b>año".getBytes(StandardCharsets.ISO_8859_1)))
                .hasMessageStartingWith("rules.t1x:2:5: error: The file is not valid UTF-8");
    }

    @Test
    void refusesToLoseALetterThatTheEncodingLacks() {
        TextFile file = TextFile.decode(FILE, "<?xml version='1.0' encoding='ISO-8859-1'?>\n<a/>".getBytes(UTF_8));
        assertThatThrownBy(() -> file.withText(file.text() + "ŋ").bytes()).hasMessageContaining("Write it as &#331;");
    }

    @Test
    void savingKeepsALinkAndLeavesNoOtherFile(@TempDir Path folder) throws IOException {
        Path real = Files.writeString(folder.resolve("real.lrx"), "old");
        Path link = Files.createSymbolicLink(folder.resolve("link.lrx"), real);
        TextFile.read(link).withText("new").save();
        assertThat(link).isSymbolicLink();
        assertThat(real).hasContent("new");
        assertThat(folder.toFile().list()).hasSize(2);
    }

    @ParameterizedTest
    @CsvSource({"ISO-8859-1,UTF-8", "UTF-8,ISO-8859-1"})
    void aFileIsSavedInTheEncodingThatItNowDeclares(String before, String after) {
        String text = "<?xml version='1.0' encoding='%s'?>\n<a>año</a>";
        TextFile file = TextFile.decode(FILE, text.formatted(before).getBytes(Charset.forName(before)));
        byte[] expected = text.formatted(after).getBytes(Charset.forName(after));

        assertThat(file.withText(text.formatted(after)).bytes()).isEqualTo(expected);
        assertThat(TextFile.of(FILE, text.formatted(after)).bytes()).isEqualTo(expected);
    }

    /** Comparing so many lines would take minutes. */
    @Test
    void aLargeWindowsFileMayChangeThroughout() {
        TextFile file = TextFile.decode(FILE, "<a/>\r\n".repeat(100_000).getBytes(UTF_8));

        assertThat(file.withText("<b/>\n".repeat(100_000)).bytes())
                .isEqualTo("<b/>\r\n".repeat(100_000).getBytes(UTF_8));
    }
}
