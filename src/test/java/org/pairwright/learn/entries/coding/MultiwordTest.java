package org.pairwright.learn.entries.coding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Preview;
import org.pairwright.pair.PairInit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.testing.Requirements;

@Tag("slow")
class MultiwordTest {
    @TempDir
    Path scratch;

    @Test
    void multiwordsInflectOnBothSidesOfAnInstalledPair() throws IOException {
        Requirements.installed("apertium-eng-spa/eng-spa.prob");
        PairInit.create(scratch.resolve("pair"), "eng-spa", InstalledModes.find());
        List<String> lines = List.of(
                "The member states played a role.",
                "They saw the new cash crises and the car bombs.",
                "They bore it in mind in the light of the state aid.",
                "They want to bear in mind the cross-border initiatives.",
                "They must see the long-term plans.");
        try (Reviewing pair = new Reviewing(scratch.resolve("pair"), "eng-spa")) {
            Map<Path, String> before = pair.sources();
            pair.useCorpus(lines, lines);
            List<Candidate> added = pair.add(
                    "member states,Estados miembros,",
                    "play a role,desempeñar un papel,verb",
                    "cash crisis,crisis financiera,n",
                    "car bomb,coche# bomba,n",
                    "in the light of,a la luz de,",
                    "state aid,ayudas estatales,n",
                    "cross-border initiative,iniciativa transfronteriza,n",
                    "bear in mind,tener presente,vblex",
                    "must,deber,vaux",
                    "long-term,a largo plazo,adj");
            assertThat(added.get(0).proposal().readable()).isEqualTo("member state = Estado miembro (n)");
            assertThat(pair.review().preview(added.get(0)).forms())
                    .contains(new Preview.Form("n.pl", "member states", "Estados miembros"));
            assertThat(pair.acceptAsShown(added.get(1))).hasSize(1);
            pair.review().decide(added, Decision.ACCEPTED);

            Preview written = pair.review()
                    .preview(pair.add("cash crisis,crisis financiera,n").get(0));
            assertThat(written.forms()).extracting(Preview.Form::target).contains("crisis financieras");
            assertThat(written.excerpts()).hasSize(3);
            assertThat(pair.translate(lines.get(0))).isEqualTo("Los Estados miembros desempeñaron un papel.");
            assertThat(pair.translate(lines.get(1))).contains("las crisis financieras", "los coches bomba");
            assertThat(pair.translate(lines.get(2))).endsWith("a la luz de las ayudas estatales.");
            assertThat(pair.translate(lines.get(3))).endsWith("tener presente las iniciativas transfronterizas.");
            assertThat(pair.translate(lines.get(4))).endsWith("Deben ver los planes a largo plazo.");
            assertThat(pair.translate("in the light of the report")).isEqualTo("A la luz del informe");
            assertThat(pair.folder.resolve("eng-spa.generation.dix"))
                    .content(UTF_8)
                    .contains("<r><g><b/>un<b/>papel</g></r>")
                    .contains("<par n=\"reviewed/joined_");
            pair.assertNativeAgrees(lines);
            pair.takeAllBack();
            assertThat(pair.sources()).isEqualTo(before);
        }
    }

    @Test
    void askedForBothDirectionsOnlyANewTargetWordIsLeftUnrestricted() {
        try (Reviewing demo = Reviewing.demo(scratch)) {
            List<EntryProposal> entries = List.of(
                    new EntryProposal("casa de campo", "country house", "n", "a test"),
                    new EntryProposal("coche viejo", "house", "n", "a test"));
            Snapshot mode = demo.review().snapshot();
            Map<Path, String> texts =
                    new Entries(mode, /* bothWays= */ true).edit(mode, entries).applyTo(mode::text);
            assertThat(texts.get(demo.folder.resolve("apertium-spa-eng.spa-eng.dix")))
                    .contains(
                            "<e lm=\"casa de campo\" c=\"Pairwright", "<e lm=\"coche viejo\" r=\"LR\" c=\"Pairwright");
        }
    }

    @Test
    void anExportCompilesAloneAndHasEntriesThatThePairHasToo() {
        try (Reviewing demo = Reviewing.demo(scratch)) {
            String dix = new Entries(demo.review().snapshot())
                    .dix(List.of(
                            new EntryProposal("casa", "house", "n", "<a & b>"),
                            new EntryProposal("coche viejo", "House", "n", "a test")));
            Lexicon exported = Dictionary.of(DixCompiler.compile(
                                    Xml.parse(TextFile.of(Path.of("export.dix"), dix)),
                                    DixOptions.of(DixDirection.LEFT_TO_RIGHT))
                            .dictionary())
                    .lexicon();
            assertThat(exported.translations("casa<n><f><pl>")).containsExactly("house<n><pl>");
            assertThat(exported.translations("coche viejo<n><m><sg>")).containsExactly("House<n><sg>");
        }
    }

    @Test
    void aPairsOwnSourcesTakeMultiwordsWithTheirOwnParadigms() throws IOException {
        try (Reviewing demo = Reviewing.demo(scratch)) {
            Map<Path, String> before = demo.sources();
            demo.accept("casa de campo,country house,n", "coche viejo,wreck,n", "tener miedo,fear,vblex");
            assertThat(demo.translate("las casas de campo y los coches viejos"))
                    .isEqualTo("the country houses and the wrecks");
            assertThat(demo.translate("Mis amigos tienen miedo")).isEqualTo("My friends fear");
            demo.takeAllBack();
            assertThat(demo.sources()).isEqualTo(before);
        }
    }
}
