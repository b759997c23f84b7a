package org.pairwright.learn.entries.coding;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.review.Candidate;
import org.pairwright.pair.PairInit;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.AtomicFiles;
import org.pairwright.testing.Requirements;

/** The review of entries over an installed pair's binaries, and in the sources of a pair with no selection rules. */
@Tag("slow")
class RealPairsTest {
    @TempDir
    Path scratch;

    @Test
    void additionsLayerOverAnInstalledPair() throws IOException {
        Requirements.installed("apertium-eng-spa/eng-spa.prob");
        PairInit.create(scratch.resolve("pair"), "eng-spa", InstalledModes.find());
        List<String> lines = List.of(
                "The rapporteurs tweeted the new issues.", "Issues remain. Tweeting it is hard.",
                "Government is also a problem of the governments.", "Of course it took place.");
        try (Reviewing pair = new Reviewing(scratch.resolve("pair"), "eng-spa")) {
            Map<Path, String> before = pair.sources();
            pair.useCorpus(lines, lines);
            for (Candidate entry : pair.add(
                    "rapporteur,ponente,n",
                    "tweet,tuitear,verb",
                    "new,novedoso,adj",
                    "Issues,Cuestiones,Noun",
                    "government,Gobierno,n",
                    "of course,por supuesto,adv",
                    "take place,ocurrir,vblex")) {
                assertThat(pair.acceptAsShown(entry)).as(entry.toString()).isNotEmpty();
            }

            assertThat(pair.translate(lines.get(0))).isEqualTo("Los ponentes tuitearon las cuestiones novedosas.");
            assertThat(pair.translate(lines.get(1)))
                    .startsWith("Las cuestiones")
                    .doesNotContain("#", "*");
            assertThat(pair.translate(lines.get(2))).startsWith("El Gobierno").endsWith("de los Gobiernos.");
            pair.assertNativeAgrees(lines);
            pair.takeAllBack();
            assertThat(pair.sources()).isEqualTo(before);
        }
    }

    @Test
    void withNoSelectionRulesTheOtherDirectionStaysAsItWas() throws IOException {
        Path copy = Files.createDirectory(scratch.resolve("pair"));
        try (Stream<Path> files = Files.list(Requirements.shared("pairs/es-pt"))) {
            files.filter(Files::isRegularFile)
                    .forEach(file -> AtomicFiles.write(copy.resolve(file.getFileName()), AtomicFiles.read(file)));
        }
        List<String> spanish = List.of("También tuiteamos los coches.");
        List<String> portuguese = List.of("Também tuitamos igualmente as viaturas e os carros.");
        try (Reviewing pair = new Reviewing(copy, "es-pt")) {
            Map<Path, String> before = pair.sources();
            List<String> otherDirection = pair.translate("pt-es", portuguese);

            pair.accept(
                    "también,igualmente,adv", "tuitear,tuitar,vblex", "coche,viatura,n", "en directo,em direto,adv");

            assertThat(pair.translate("es-pt", spanish)).containsExactly("Igualmente tuitamos as viaturas.");
            assertThat(pair.review()
                            .snapshot()
                            .pipeline()
                            .requireLexicon(StageRole.BILINGUAL)
                            .translations("en directo<adv>"))
                    .as("the old one-way entry is off, although this pair's filter for variants drops i")
                    .containsExactly("em direto<adv>");
            assertThat(pair.translate("pt-es", portuguese)).isEqualTo(otherDirection);
            pair.takeAllBack();
            assertThat(pair.sources().equals(before))
                    .as("every byte is restored")
                    .isTrue();
        }
    }
}
