package org.pairwright.pair;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.outside.InstalledPrograms;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

/** Modes and names that mean something to the shell or to make. */
class ShellModesTest {
    private static final String TEXT = "an oar or a mast here";

    @TempDir
    Path folder;

    @BeforeEach
    void writeSources() throws IOException {
        Requirements.program("apertium");
        Folders.write(folder.resolve("w.dix"), """
                <dictionary><alphabet>aor</alphabet><sdefs><sdef n="n"/></sdefs><section id="main" type="standard">
                  <e><p><l>oar</l><r>oar<s n="n"/></r></p></e>
                </section></dictionary>""");
        Folders.write(folder.resolve("w.lrx"), "<rules><rule><match><select lemma=\"oar\"/></match></rule></rules>");
        Folders.write(folder.resolve("Makefile"), "w.bin: w.dix\n\tlt-comp lr $< $@\nl.bin: w.lrx\n\tlrx-comp $< $@\n");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "FOLDER/lt-proc",
                "LC_ALL=C.UTF-8 lt-proc",
                "exec lt-proc",
                "nice lt-proc",
                "lt-proc -s",
                "sed -E 's/(oar|mast)/pole/g' | lt-proc",
                "sed -E 's/(oar   | mast)/pole/g' | lt-proc",
                "A=oar awk '{ print $0 ENVIRON[&quot;A&quot;] }' | lt-proc"
            })
    void givesWhatApertiumGivesBeforeAnyBuild(String program) throws IOException {
        mode(program, "w.bin");
        Cli.run("", "allow", "-d", folder, "m");
        String ours = Cli.run(TEXT, "translate", "-d", folder, "m");

        Native.runIn(folder, "", "make");
        Native.runIn(folder, "", "apertium-gen-modes", "modes.xml");
        assertThat(ours).isEqualTo(Native.runIn(folder, TEXT, "apertium", "-d", ".", "m"));
    }

    @Test
    void aFileThatWeCannotWriteForAnOutsideProgramIsLeftToMake() throws IOException {
        mode("FOLDER/lrx-proc", "l.bin");
        assertThat(Cli.attempt("", "translate", "-d", folder, "m").err()).contains("l.bin", "Run make");
    }

    @Test
    void theCheckerPointsOutAQuotedBar() throws IOException {
        mode("sed -E 's/a|b/c/' | lt-proc", "w.bin");
        assertThat(Cli.run("", "check", "-d", folder)).contains("spaces round every |");
    }

    @ParameterizedTest
    @ValueSource(strings = {"aa-bb#1", "aa;bb", "aa bb", "aa$bb", "aa:bb%", "aa=b'b", "-aa", "añ-bb"})
    void initGivesAMakefileThatBuildsWhateverTheModesName(String name) throws IOException {
        Native.runIn(folder, "", "make");
        Folders.write(
                folder.resolve("data/modes/" + name + ".mode"),
                "sed '/never/d' | lt-proc '" + folder.resolve("w.bin") + "'");
        Path copy = folder.resolve("copy");
        Map<String, String> data =
                Map.of("APERTIUM_DATADIR", folder.resolve("data").toString());
        assertThat(Cli.attempt(data, "".getBytes(UTF_8), "init", "-d", copy, "--", name)
                        .err())
                .isEmpty();

        Native.runIn(copy, "", "make");
        assertThat(Files.readString(copy.resolve("modes/" + name + ".mode"))).contains("copy/w.bin");
        assertThat(copy.resolve("w.bin")).exists();
    }

    private void mode(String program, String file) throws IOException {
        Path programs = InstalledPrograms.find("lt-proc", folder).orElseThrow().getParent();
        Folders.write(
                folder.resolve("modes.xml"),
                "<modes><mode name=\"m\"><pipeline><program name=\"%s\"><file name=\"%s\"/></program></pipeline></mode></modes>"
                        .formatted(program.replace("FOLDER", String.valueOf(programs)), file));
    }
}
