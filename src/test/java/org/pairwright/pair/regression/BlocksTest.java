package org.pairwright.pair.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.source.AtomicFiles;

class BlocksTest {
    @Test
    void whatIsWrittenIsReadBack(@TempDir Path folder) {
        Random random = new Random(4);
        List<String> pieces = List.of("a", " ", "\n", "[", "]", "[b]", "[/b]", "^x/y<n>$", "#", "\\", "é", "\u00A0");
        Map<String, String> texts = new HashMap<>();
        for (int i = 0; i < 500; i++) {
            String text = random.ints(random.nextInt(8), 0, pieces.size())
                    .mapToObj(pieces::get)
                    .collect(Collectors.joining());
            texts.put(TestInput.of(0, text).id(), Blocks.trimmed(text));
        }
        AtomicFiles.write(folder.resolve("expected.txt"), Blocks.format(texts));
        assertThat(Blocks.read(folder.resolve("expected.txt"))).isEqualTo(texts);
    }

    @Test
    void aBlockThatIsNeverClosedSpoilsNoOther() {
        assertThat(Blocks.parse("[a#1] lost\n\0[b#2] kept\n[/b]\n\0")).isEqualTo(Map.of("b", "kept"));
    }
}
