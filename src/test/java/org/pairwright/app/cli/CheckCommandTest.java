package org.pairwright.app.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

class CheckCommandTest {
    @TempDir
    Path scratch;

    @Test
    void theDemoHasNoErrors() {
        assertThat(Cli.run("", "check", "-d", Folders.demo(scratch))).doesNotContain("error:");
    }

    @Test
    void oneRunReportsEverySourceOfAPair() throws IOException {
        Path folder = Folders.demo(scratch);
        Path selection = folder.resolve("apertium-spa-eng.spa-eng.lrx");
        Folders.edit(selection, "<select lemma=\"station\"", "<select lemma=\"depot\"");
        Folders.edit(folder.resolve("apertium-spa-eng.spa.dix"), "</sdefs>", "</sdef>");
        Folders.edit(folder.resolve("apertium-spa-eng.spa-eng.t3x"), "</section-rules>", "<stray/></section-rules>");
        Folders.edit(folder.resolve("modes.xml"), "<pipeline>", "<pipeline kind=\"x\">");

        Native.Result result = Cli.attempt("", "check", "-d", folder);

        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out().lines()).allMatch(line -> line.matches(".+:\\d+:\\d+: (error|warning): .+"));
        assertThat(result.out())
                .containsOnlyOnce("does not translate \"estación\" as \"depot\"")
                .containsOnlyOnce("Malformed XML")
                .containsOnlyOnce("<stray>")
                .containsOnlyOnce("\"kind\"");
        assertThat(Cli.run("", "check", "-d", folder, selection).lines())
                .isNotEmpty()
                .allMatch(line -> line.contains("depot"));
    }

    @Test
    void sourcesAreCheckedThoughTheModesAreMalformed() throws IOException {
        Path folder = Folders.demo(scratch);
        Folders.edit(folder.resolve("modes.xml"), "</modes>", "");
        Folders.edit(folder.resolve("apertium-spa-eng.spa-eng.lrx"), "</rules>", "<stray/></rules>");
        assertThat(Cli.attempt("", "check", "-d", folder).out())
                .containsOnlyOnce("Malformed XML")
                .containsOnlyOnce("<stray>");
    }

    @Test
    void aFileThatNothingBuildsIsAnErrorAtItsMode() throws IOException {
        Path folder = Folders.demo(scratch);
        Folders.edit(folder.resolve("modes.xml"), "spa-eng.autogen.bin", "misspelt.bin");
        assertThat(Cli.attempt("", "check", "-d", folder).out())
                .containsPattern("modes.xml:\\d+:\\d+: error: .*misspelt.bin");
    }

    @Test
    void modesAreCheckedAlone() throws IOException {
        String mode = "<mode name=\"a\"><pipeline><program name=\"apertium-pretransfer%s\"/></pipeline></mode>\n";
        Path file = Folders.write(
                scratch.resolve("it's/any.name"),
                "<modes>\n" + mode.formatted(" -n") + mode.formatted("") + "</modes>");
        assertThat(Cli.attempt("", "check", file).out())
                .contains(
                        ":1:1: warning: The folder's path has an apostrophe",
                        ":2:26: warning: apertium-pretransfer -n",
                        ":3:1: error: The mode \"a\" is already");
    }

    @Test
    void aMissingFileIsAnErrorAndNoFileIsBadUsage() {
        Native.Result missing = Cli.attempt("", "check", scratch.resolve("gone.t1x"));
        assertThat(missing.status()).isEqualTo(1);
        assertThat(missing.out()).contains("does not exist");
        assertThat(Cli.attempt("", "check").status()).isEqualTo(2);
    }

    @ParameterizedTest
    @CsvSource({"attr,11", "cat,10", "macro,12", "arity,12", "var,11", "pos,11"})
    void eachReportedSlipIsAnErrorAtItsLine(String name, int line) {
        Path file = Requirements.shared("cases/13-undefined-names/" + name + ".t1x");
        Native.Result result = Cli.attempt("", "check", file);
        assertThat(result.status()).isEqualTo(1);
        assertThat(result.out().lines().filter(found -> found.contains(": error: ")))
                .singleElement()
                .asString()
                .startsWith(file + ":" + line + ":");
    }
}
