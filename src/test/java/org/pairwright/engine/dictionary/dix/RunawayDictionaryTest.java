package org.pairwright.engine.dictionary.dix;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.source.InputException;
import org.pairwright.source.Xml;
import org.pairwright.testing.Jvm;
import org.pairwright.testing.Native;

/** Each case runs in a JVM of its own, with a heap small enough to fill quickly. */
class RunawayDictionaryTest {
    @TempDir
    Path folder;

    @Test
    void refusesParadigmsThatKeepDoubling() throws IOException {
        String doubling = IntStream.range(0, 40)
                .mapToObj(n -> "<pardef n='p%d'><e><par n='p%d'/><par n='p%d'/></e></pardef>".formatted(n + 1, n, n))
                .collect(Collectors.joining());
        assertThat(refusal("<pardefs><pardef n='p0'><e><i>a</i></e></pardef>\n" + doubling + "</pardefs>"))
                .containsPattern("a.dix:2:\\d+: error: This <\\w+> expands to more than fits in memory");
    }

    @Test
    void refusesAnExpressionWithExponentiallyManyStates() throws IOException {
        String entry = "<e><re>[ab]*a" + "[ab]".repeat(40) + "</re></e>";
        assertThat(refusal("<section id='main' type='standard'>\n" + entry + "</section>"))
                .contains("a.dix:2:1: error: This <e> expands to more than fits in memory");
    }

    private String refusal(String content) throws IOException {
        Path file = Files.writeString(folder.resolve("a.dix"), "<dictionary>" + content + "</dictionary>");
        List<String> command = Jvm.command(Child.class, "-Xmx24m");
        command.add(file.toString());
        return Native.run("", command.toArray());
    }

    static final class Child {
        private Child() {}

        public static void main(String[] arguments) {
            try {
                Dix.compile(Xml.read(Path.of(arguments[0])), Dix.FORWARDS);
            } catch (InputException e) {
                System.out.println(e.getMessage());
            }
        }
    }
}
