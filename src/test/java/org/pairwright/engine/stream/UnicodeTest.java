package org.pairwright.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;

class UnicodeTest {
    private static final String SMALL = "\uA7C1\u2C5F\uA7D1a" + Character.toString(0x10597);
    private static final String CAPITAL = "\uA7C0\u2C2F\uA7D0A" + Character.toString(0x10570);

    @Test
    void lettersThatJavaLacksMakeWordsAndHaveCapitalsAsInLtProc(@TempDir Path folder) throws IOException {
        Path source = Files.writeString(folder.resolve("a.dix"), """
                <dictionary><alphabet/><sdefs><sdef n="n"/></sdefs><section id="main" type="standard">
                  <e><i>%s</i><p><l/><r><s n="n"/></r></p></e>
                </section></dictionary>""".formatted(SMALL));
        Path binary = folder.resolve("a.bin");
        Native.run("", "lt-comp", "lr", source, binary);
        String text = IntStream.range(0x600, 0x32400)
                .filter(character -> !Character.isDefined(character) && character != 0xFFFF)
                .mapToObj(character -> "x" + Character.toString(character) + "x")
                .collect(Collectors.joining("\n", SMALL + " " + CAPITAL + "\n", "\n"));

        assertThat(Cli.run(text, "stage", "lt-proc", binary).lines().toList())
                .isEqualTo(Native.run(text, "lt-proc", binary).lines().toList());
    }

    @Test
    void theirCaseChanges() {
        assertThat(LetterCase.upper(SMALL)).isEqualTo(CAPITAL);
        assertThat(LetterCase.lower(CAPITAL)).isEqualTo(SMALL);
    }
}
