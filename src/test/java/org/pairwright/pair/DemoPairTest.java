package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.source.Xml;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

class DemoPairTest {
    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource({
        DemoPair.EXAMPLE + ", On the other hand my American friends have decided to come",
        "la estación seca, the dry season",
        "la estación, the station"
    })
    void translatesThePapersExamples(String spanish, String english) {
        assertThat(Cli.run(spanish, "translate", "-d", Folders.demo(scratch), DemoPair.MODE))
                .isEqualTo(english);
    }

    @Test
    void nativeApertiumBuildsItAndAgrees() throws IOException {
        Path folder = Folders.demo(scratch);
        String text = Files.readString(folder.resolve("corpus/sample.spa")) + DemoPair.EXAMPLE;
        String ours = Cli.run(text, "translate", "-d", folder, DemoPair.MODE);
        Requirements.program("lrx-comp");
        Native.runIn(folder, "", "make");
        assertThat(ours).isEqualTo(Native.run(text, "apertium", "-d", folder, DemoPair.MODE));
    }

    @Test
    void hasFiveHundredLemmasAndNoWarnings() {
        Path folder = Folders.demo(scratch);
        assertThat(Xml.read(folder.resolve("apertium-spa-eng.spa.dix")).children("section").stream()
                        .flatMap(section -> section.children("e").stream())
                        .map(entry -> entry.attribute("lm", ""))
                        .distinct())
                .hasSizeGreaterThan(500);
        assertThat(Cli.attempt("casa", "translate", "-d", folder, DemoPair.MODE).err())
                .isEmpty();
    }
}
