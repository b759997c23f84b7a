package org.pairwright.engine.fst;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.source.InputException;
import org.pairwright.testing.Native;

class CompiledDictionaryTest {
    private static final String WEIGHTED = """
            <dictionary><alphabet>a𐐀</alphabet><sdefs><sdef n="n"/></sdefs><section id="main" type="standard">
            <e w="0.3"><p><l>oar</l><r>oar<s n="n"/></r></p></e><e w="-2.5"><i>𐐀</i></e>
            </section></dictionary>""";

    @TempDir
    Path folder;

    private byte[] compiledNatively() throws IOException {
        Files.writeString(folder.resolve("a.dix"), WEIGHTED);
        Native.runIn(folder, "", "lt-comp", "lr", "a.dix", "a.bin");
        return Files.readAllBytes(folder.resolve("a.bin"));
    }

    @Test
    void writesBackTheBytesThatItRead() throws IOException {
        byte[] bytes = compiledNatively();
        assertThat(CompiledDictionary.read(folder.resolve("a.bin")).toBytes()).isEqualTo(bytes);
    }

    @Test
    void refusesAFileCutAtAnyByte() throws IOException {
        byte[] bytes = compiledNatively();
        for (int length = 0; length < bytes.length; length++) {
            BinaryInput cut = new BinaryInput(Path.of("cut.bin"), Arrays.copyOf(bytes, length));
            assertThatThrownBy(() -> CompiledDictionary.read(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageStartingWith("cut.bin: error: The file is cut short");
        }
    }
}
