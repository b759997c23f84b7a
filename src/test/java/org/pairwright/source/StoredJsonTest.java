package org.pairwright.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StoredJsonTest {
    record Note(String text) {}

    @TempDir
    Path folder;

    private StoredJson<Note> holding(byte[] bytes) throws IOException {
        return new StoredJson<>(Files.write(folder.resolve("note.json"), bytes), Note.class, 1);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "",
                "null",
                "\0\0\0\0\0\0",
                "\0\0\0{\u00FF\u00FF\u00FF\u00FF",
                "{\"version\": 1, \"text\": \"\u00FF\"}"
            })
    void anyDamageIsCalledSo(String bytes) throws IOException {
        assertThatThrownBy(holding(bytes.getBytes(ISO_8859_1))::read)
                .hasMessageContainingAll("note.json", "The file is damaged.");
    }

    @Test
    void anEditorsByteOrderMarkIsNoDamage() throws IOException {
        byte[] bytes = "\u00EF\u00BB\u00BF{\"version\": 1, \"text\": \"a\"}\r\n".getBytes(ISO_8859_1);

        assertThat(holding(bytes).read()).contains(new Note("a"));
    }
}
