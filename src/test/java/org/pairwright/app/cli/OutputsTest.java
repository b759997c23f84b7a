package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** No command writes its result over an input or a pair's file, or spoils its output when it fails. */
class OutputsTest {
    @TempDir
    private Path scratch;

    private Path pair;
    private Path text;

    @BeforeEach
    void makePairWithSecondMode() throws IOException {
        pair = Folders.demo(scratch);
        text = Folders.write(scratch.resolve("text.spa"), "la casa\n");
        Files.copy(pair.resolve("apertium-spa-eng.post-eng.dix"), pair.resolve("other.dix"));
        Folders.edit(
                pair.resolve("modes.xml"),
                "</modes>",
                "<mode name='other'><pipeline><program name='lt-proc -p'><file name='other.bin'/></program></pipeline></mode></modes>");
        Path makefile = pair.resolve("Makefile");
        Files.writeString(makefile, Files.readString(makefile) + "\nother.bin: other.dix\n\tlt-comp lr $< $@\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "other.dix",
                "apertium-spa-eng.spa-eng.t1x",
                "modes.xml",
                "Makefile",
                "spa-eng.prob",
                "corpus/sample.eng",
                "test/sentences-input.txt",
                "test/spa-eng-pgen-expected.txt"
            })
    void noCommandReplacesAFileOfThePair(String name) throws IOException {
        Path file = pair.resolve(name);
        Path link = Files.createSymbolicLink(scratch.resolve("link.csv"), file);
        byte[] before = Files.readAllBytes(file);
        for (List<Object> command : List.<List<Object>>of(
                List.of("translate", "-d", pair, "spa-eng", text, file),
                List.of("entries", "export", "-d", pair, "spa-eng", link),
                List.of("entries", "gold", "-d", pair, "spa-eng", "--export", file),
                List.of("selection", "model", "--target", text, "-o", file),
                List.of("selection", "learn", "-d", pair, "spa-eng", text, text, "-o", file),
                List.of("compile", "lr", pair.resolve("apertium-spa-eng.spa.dix"), file))) {
            Native.Result result = Cli.attempt("", command.toArray());
            assertThat(result.status()).as("%s", command).isOne();
            assertThat(result.err()).contains("would replace a file that the pair uses");
        }
        assertThat(file).hasBinaryContent(before);
    }

    @Test
    void anInputIsKnownUnderAnotherName() throws IOException {
        Path link = Files.createLink(scratch.resolve("same.arpa"), text);
        assertThat(Cli.attempt("", "selection", "model", "--target", text, "-o", link)
                        .err())
                .contains("would overwrite the input");
        assertThat(link).hasContent("la casa");
    }

    @Test
    void anEarlierResultInThePairsFolderIsReplaced() throws IOException {
        Path result = Folders.write(pair.resolve("test/mine.txt"), "earlier\n");
        Cli.run("", "translate", "-d", pair, "spa-eng", text, result);
        assertThat(result).hasContent("the house");
    }

    @Test
    void refusedInputLeavesTheOutputAsItWas() throws IOException {
        Path result = Folders.write(scratch.resolve("result.txt"), "earlier\n");
        Files.write(text, new byte[] {'l', 'a', '\n', 'n', 'i', (byte) 0xF1, 'a', '\n'});
        assertThat(Cli.attempt("", "translate", "-d", pair, "spa-eng", text, result)
                        .status())
                .isOne();
        assertThat(result).hasContent("earlier");
        assertThat(scratch).isDirectoryNotContaining("glob:**.tmp");
    }
}
