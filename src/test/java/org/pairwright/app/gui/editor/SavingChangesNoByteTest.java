package org.pairwright.app.gui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.testing.Requirements;

/** A file goes through the editor's own text model, and is written over a copy of itself. */
class SavingChangesNoByteTest {
    private static final String TEXT = "<rules>\n\t<!-- año -->  \n\n</rules>";

    @TempDir
    Path scratch;

    static Stream<byte[]> savedForms() {
        return Stream.of(
                TEXT.getBytes(UTF_8),
                ("\uFEFF" + TEXT + "\n").getBytes(UTF_8),
                TEXT.replace("\n", "\r\n").getBytes(UTF_8),
                ("\uFEFF" + TEXT + "\n").replace("\n", "\r\n").getBytes(UTF_8),
                (TEXT.replace("  \n", "  \r\n") + "\r\r\n\n").getBytes(UTF_8),
                ("<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\r\n" + TEXT).getBytes(StandardCharsets.ISO_8859_1),
                ("\uFEFF" + TEXT).getBytes(StandardCharsets.UTF_16LE));
    }

    @ParameterizedTest
    @MethodSource("savedForms")
    void howeverTheFileWasSaved(byte[] bytes) throws IOException {
        assertThat(openedAndSaved(bytes)).isEqualTo(bytes);
    }

    /** Takes the rules of eng-spa, or of all installed pairs with {@code -DallPairs=true}. */
    @Test
    void installedRuleFiles() throws IOException {
        Path folder = Requirements.installed(Boolean.getBoolean("allPairs") ? "" : "apertium-eng-spa");
        try (Stream<Path> files = Files.walk(folder)) {
            List<Path> rules = files.filter(file -> file.toString().matches(".*([._]t\\d\\w*x\\w*|\\.lrx)"))
                    .toList();
            assertThat(rules).isNotEmpty();
            for (Path file : rules) {
                byte[] bytes = Files.readAllBytes(file);
                assertThat(Arrays.mismatch(openedAndSaved(bytes), bytes))
                        .as("%s", file)
                        .isEqualTo(-1);
            }
        }
    }

    private byte[] openedAndSaved(byte[] bytes) throws IOException {
        Path file = Files.write(scratch.resolve("rules.lrx"), bytes);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        Session session = new Session(Threads.INLINE, new ScriptedDialogs());
        Document document = new Document(session, DiskVersion.read(file), false);
        String shown = SourceArea.contentOf(document.text()).getText();
        // An unedited file is not written at all, so a letter is added and saved, and then taken out and saved.
        for (String text : List.of(shown + "x", shown)) {
            document.edited(() -> text, text.length());
            new DocumentSaver(session).save(List.of(document), () -> {});
        }

        assertThat(session.reports()).isEmpty();
        assertThat(Files.getLastModifiedTime(file).toMillis())
                .as("it was written")
                .isPositive();
        return Files.readAllBytes(file);
    }
}
