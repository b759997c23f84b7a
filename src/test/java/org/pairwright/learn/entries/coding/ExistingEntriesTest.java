package org.pairwright.learn.entries.coding;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.learn.review.Decision;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.TrimmedDemo;

/** What the sources have and the mode does not run is put to use, and not written again. */
class ExistingEntriesTest {
    private static final String ONION = "<e lm=\"cebolla\"><p><l>cebolla<";

    @TempDir
    Path scratch;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            spa.dix     | <e lm="cebolla" | <e lm="cebolla" r="RL"
            spa-eng.dix | <e lm="cebolla" | <e  r = 'RL' c="-- my &quot;note&quot;" lm="cebolla"
            eng.dix     | <e lm="onion"   | <e r="LR" lm="onion" a="me"
            """)
    void aOneWayEntryIsOpenedUpAndTakingBackClosesIt(String name, String start, String oneWay) throws IOException {
        try (Reviewing demo = Reviewing.demo(scratch)) {
            Path file = demo.folder.resolve("apertium-spa-eng." + name);
            Folders.edit(file, start, oneWay);
            Map<Path, String> before = demo.sources();
            long lines = Files.readAllLines(file).size();
            demo.useCorpus(List.of("las cebollas"), List.of("the onions"));

            assertThat(demo.acceptAsShown(demo.add("cebolla,onion,n").get(0))).hasSize(1);
            assertThat(demo.translate("las cebollas")).isEqualTo("the onions");
            assertThat(Files.readAllLines(file)).hasSize((int) lines);
            demo.takeAllBack();
            assertThat(demo.sources()).isEqualTo(before);

            Cli.run("", "add", "word", "-d", demo.folder, DemoPair.MODE, "cebolla", "onion", "n");
            assertThat(demo.translate("las cebollas")).isEqualTo("the onions");
            assertThat(Files.readString(file))
                    .isEqualTo(new String(before.get(file).getBytes(ISO_8859_1), UTF_8)
                            .replace(oneWay, oneWay.replaceFirst(" +r ?= ?.[LR]{2}.", "")));
        }
    }

    @Test
    void anOpenedWordStaysOpenForItsLastUser() throws IOException {
        try (Reviewing demo = Reviewing.demo(scratch)) {
            Folders.edit(
                    demo.folder.resolve("apertium-spa-eng.eng.dix"), "<e lm=\"onion\"", "<e lm=\"onion\" r=\"LR\"");
            Map<Path, String> before = demo.sources();
            demo.accept("cebolleta,onion,n");
            demo.accept("chalota,onion,n");
            demo.review().decide(demo.add("cebolleta,onion,n"), Decision.PENDING);

            assertThat(demo.translate("las chalotas")).isEqualTo("the onions");
            demo.takeAllBack();
            assertThat(demo.sources()).isEqualTo(before);
        }
    }

    @Test
    void theTagsOfAOneWayTranslationAreKept() throws IOException {
        try (Reviewing demo = Reviewing.demo(scratch)) {
            Path bilingual = demo.folder.resolve("apertium-spa-eng.spa-eng.dix");
            Folders.edit(
                    bilingual,
                    ONION,
                    "<e r=\"RL\"><p><l>cebolla<s n=\"n\"/><s n=\"f\"/><s n=\"sg\"/></l><r>onion<s n=\"n\"/><s n=\"sg\"/></r></p></e>\n"
                            + "<e r=\"RL\"><p><l>cebolla<s n=\"n\"/><s n=\"f\"/><s n=\"pl\"/></l><r>onion<s n=\"n\"/><s n=\"sg\"/></r></p></e>\n"
                            + ONION.replace("cebolla", "cebollino"));
            demo.accept("cebolla,onion,n");

            assertThat(Files.readAllLines(bilingual))
                    .filteredOn(line -> line.contains("<l>cebolla<"))
                    .hasSize(2);
            assertThat(demo.translate("cebollas")).isEqualTo("onion");
        }
    }

    @Test
    void aWordThatTrimmingHidesComesBackWithItsOwnForms() throws IOException {
        try (Reviewing demo = new Reviewing(TrimmedDemo.in(scratch), DemoPair.MODE)) {
            Folders.edit(demo.folder.resolve("apertium-spa-eng.spa-eng.dix"), "<l>tener<", "<l>retener<");
            String analyser = Files.readString(scratch.resolve("apertium-spa/spa.dix"));
            Additions have = new LoadedPair(demo.review().snapshot())
                    .code(new EntryProposal("tener", "have", "vblex", "a test"))
                    .additions();
            demo.useCorpus(List.of("Ana tuvo un libro"), List.of("Ana had a book"));

            assertThat(have.analysed()).isEmpty();
            assertThat(have.analysable()).extracting(WordForm::surface).contains("tuvo", "tengo");
            assertThat(demo.acceptAsShown(demo.add("tener,have,vblex").get(0)))
                    .extracting(SentenceChange::after)
                    .containsExactly("Ana had a book");
            assertThat(scratch.resolve("apertium-spa/spa.dix")).hasContent(analyser);
        }
    }

    @Test
    void theFirstReleasesSecondEntriesAreStillTakenBack() throws IOException {
        try (Reviewing demo = Reviewing.demo(scratch)) {
            Path english = demo.folder.resolve("apertium-spa-eng.eng.dix");
            Folders.edit(english, "<e lm=\"onion\"", "<e lm=\"onion\" r=\"LR\"");
            Map<Path, String> before = demo.sources();
            String oneWay = Files.readString(english);
            demo.accept("cebolla,onion,n");
            Files.writeString(english, oneWay.replace("</dictionary>", """
                      <section id="reviewed" type="standard">
                        <e lm="onion" r="RL" c="Pairwright spa-eng: cebolla = onion (n), from the keyboard"><i>onion</i><par n="house__n"/></e>
                      </section>
                    </dictionary>"""));
            demo.takeAllBack();

            assertThat(demo.sources()).isEqualTo(before);
        }
    }
}
