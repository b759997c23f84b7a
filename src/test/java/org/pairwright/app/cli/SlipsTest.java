package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** What a new user types wrongly is named, and loses nothing. */
class SlipsTest {
    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            transalte                      | no command "transalte". Did you mean "translate"?
            transalte -d demo spa-eng      | no command "transalte". Did you mean "translate"?
            learn spa-eng a b              | Did you mean "entries learn" or "selection learn"?
            frobnicate spa-eng             | no command "frobnicate". Choose one of those below.
            hybrid trian spa-eng           | no command "trian". Did you mean "train"?
            translate --line spa-eng       | no option "--line". Did you mean "--lines"?
            translate -f html spa-eng      | -f takes one of txt, line, none, not "html".
            compile a.dix lr a.bin         | Expected one of lr, rl, u, not "a.dix".
            trace spa-eng hola             | "hola" is one argument too many.
            -d demo translate spa-eng      | Put the command first
            selection model --target a     | Give -o, --test or both.
            """)
    void badUsageIsNamedOnTheFirstLine(String arguments, String message) {
        Native.Result result = Cli.attempt("", (Object[]) arguments.split(" ", -1));

        assertThat(result.status()).isEqualTo(2);
        assertThat(result.err().lines())
                .first()
                .asString()
                .startsWith("error: ")
                .contains(message);
        assertThat(result.err()).contains("Usage: pairwright", "--help");
    }

    @Test
    void aPairNamedWithoutItsOptionIsRecognised() {
        assertThat(Cli.attempt("", "translate", "demo", "spa-eng").err()).contains("Put -d before it.");
        assertThat(Cli.attempt("", "check", Folders.demo(folder)).err()).contains("Put -d before it.");
    }

    @Test
    void helpIsAlsoAWord() {
        assertThat(Cli.run("", "help", "hybrid", "train")).startsWith("Usage: pairwright hybrid train");
    }

    @Test
    void aLanguageModelIsNotWrittenOverItsText() throws IOException {
        Path text = Folders.write(folder.resolve("text"), "a house\n");

        assertThat(Cli.attempt("", "selection", "model", "--target", text, "-o", text)
                        .err())
                .contains("overwrite");
        assertThat(text).hasContent("a house");
    }

    @ParameterizedTest
    @CsvSource({"No space left on device, 1", "Broken pipe, 0"})
    void resultsThatCannotBeWrittenFailTheCommandUnlessTheReaderHasLeft(String cause, int status) throws IOException {
        String text = Folders.write(folder.resolve("text"), "a house\n").toString();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };
        Console console = new Console(InputStream.nullInputStream(), failing, err, Map.of());

        assertThat(Pairwright.run(console, "align", text, text)).isEqualTo(status);
        assertThat(err.toString(UTF_8).contains(cause)).isEqualTo(status == 1);
    }
}
