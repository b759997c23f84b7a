package org.pairwright.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class BinaryFormatTest {
    private static final BinaryFormat FORMAT = new BinaryFormat("TEST", 2, "word list");

    @Test
    void readsWhatItWrote(@TempDir Path folder) {
        int[] numbers = IntStream.range(-5, 5000).toArray();
        FORMAT.write(folder.resolve("list"), out -> {
            out.bytes(new byte[] {1, -2, 3});
            out.numbers(numbers);
            out.strings(List.of("", "año 😀"));
        });
        Object[] read =
                FORMAT.read(folder.resolve("list"), in -> new Object[] {in.bytes(), in.numbers(), in.strings()});
        assertThat(read).containsExactly(new byte[] {1, -2, 3}, numbers, List.of("", "año 😀"));
    }

    @Test
    void refusesANewerVersion(@TempDir Path folder) {
        new BinaryFormat("TEST", 3, "word list").write(folder.resolve("list"), out -> out.number(1));
        assertThatThrownBy(() -> FORMAT.read(folder.resolve("list"), BinaryFormat.In::number))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("A newer Pairwright wrote this word list");
    }

    @Test
    void refusesAFileCutOrChangedAnywhere(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("list");
        FORMAT.write(file, out -> out.strings(List.of("sol")));
        byte[] whole = Files.readAllBytes(file);
        for (int at = 0; at < whole.length; at++) {
            byte[] changed = whole.clone();
            changed[at] ^= 2;
            for (byte[] damaged : List.of(changed, Arrays.copyOf(whole, at))) {
                Files.write(file, damaged);
                assertThatThrownBy(() -> FORMAT.read(file, BinaryFormat.In::strings))
                        .isInstanceOf(InputException.class);
            }
        }
    }
}
