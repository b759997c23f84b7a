package org.pairwright.engine.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.testing.Native;

class InstalledProgramsTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-proc -1 -n -g rules.bin",
                "cg-proc -s 2 rules.bin",
                "lsx-proc -w -z rules.bin",
                "apertium-tagger -gx model.prob",
                "apertium-tagger -g -u 2 model.prob",
                "hfst-proc --weight-classes 1 -w -p words.hfst",
                "rtx-proc --anaphora rules.bin"
            })
    void filtersAreHarmless(String command) {
        assertThat(Scripts.isHarmless(List.of(command.split(" ", 0)), folder)).isTrue();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "cg-proc rules.bin in out",
                "cg-proc rules.bin - out",
                "lsx-proc -- -w -z out",
                "./cg-proc rules.bin",
                "cg-proc",
                "cg-proc -s",
                "cg-proc --new rules.bin",
                "apertium-tagger -x model.prob",
                "apertium-tagger -g -r 1 model.prob",
                "cg-comp rules.rlx",
                "sed s/a/b/"
            })
    void allElseNeedsConsent(String command) {
        assertThat(Scripts.isHarmless(List.of(command.split(" ", 0)), folder)).isFalse();
    }

    @Test
    void aGrammarThatStartsProgramsNeedsConsent() throws IOException {
        Files.writeString(folder.resolve("plain.rlx"), "SECTION\nSELECT (EXTERNAL) ;\n");
        Files.writeString(folder.resolve("starts.rlx"), "SECTION\n\"<a>\" external:named once cat (n) ;\n");
        Native.runIn(folder, "", "cg-comp", "plain.rlx", "plain.bin");
        Native.runIn(folder, "", "cg-comp", "starts.rlx", "starts.bin");

        assertThat(Scripts.isHarmless(List.of("cg-proc", "plain.bin"), folder)).isTrue();
        assertThat(Scripts.isHarmless(List.of("cg-proc", "starts.bin"), folder)).isFalse();
        assertThat(Scripts.isHarmless(List.of("cg-proc", "starts.rlx"), folder)).isFalse();
    }

    @Test
    void aBareNameIsFoundOnlyInAbsoluteEntriesOfThePath() throws IOException {
        Path program = Files.createFile(folder.resolve("cg-proc"));
        assertThat(program.toFile().setExecutable(true)).isTrue();
        String relative = String.join(
                File.pathSeparator,
                "",
                ".",
                Path.of("").toAbsolutePath().relativize(folder).toString());

        assertThat(InstalledPrograms.find("cg-proc", folder, relative)).isEmpty();
        assertThat(InstalledPrograms.find("cg-proc", folder, folder.toString())).contains(program);
    }

    @Test
    void aMissingProgramNamesItsPackage() {
        assertThat(StageTypes.debianPackage("cg-proc")).isEqualTo("cg3");
        assertThat(InstalledPrograms.missing("hfst-absent", StageTypes.debianPackage("hfst-absent"), folder)
                        .orElseThrow()
                        .message())
                .isEqualTo("The program hfst-absent is not installed. Install the Debian package hfst.");
    }
}
