package org.pairwright.learn.entries.coding;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.assertj.core.data.Offset;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.EditedCandidate;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.DemoPair;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** The review of entries on the demo, whose own sources take them. */
@Tag("slow")
class DemoReviewTest {
    @TempDir
    Path scratch;

    private Reviewing demo;

    @BeforeEach
    void copyTheDemo() {
        demo = Reviewing.demo(scratch);
    }

    @AfterEach
    void close() {
        demo.close();
    }

    @Test
    void measuresTheOfferedCandidatesAndChangesNothing() throws IOException {
        Map<Path, String> before = demo.sources();
        Review review = demo.review();
        review.importOffered();
        review.score(review.candidates(), Accuracy.ESTIMATE, Progress.NONE);

        assertThat(review.candidates().stream()
                        .filter(Candidate::isRecommended)
                        .map(each -> each.proposal().key().parts().get(0)))
                .contains("vecino", "tienda")
                .doesNotContain("flamenco", "coche");
        assertThat(demo.sources()).isEqualTo(before);
    }

    @Test
    void theChangeInBleuIsThatOfRetranslatingEverything() {
        Candidate flat = demo.add("piso,flat,n").get(0);
        ParallelCorpus corpus = demo.review().read(demo.review().requireCorpus());
        Scorer scorer = Scorer.of(Metric.BLEU, corpus.references());
        Supplier<Double> bleu = () -> scorer.sum(scorer.counts(demo.translate(DemoPair.MODE, corpus.sources())))
                .corpusScore();
        double before = bleu.get();

        demo.acceptAsShown(flat);

        Effect effect = demo.review().candidates().get(0).effect().orElseThrow();
        assertThat(List.of(effect.better(), effect.worse())).containsExactly(3, 2);
        assertThat(effect.bleuChange()).isCloseTo(bleu.get() - before, Offset.offset(1e-9));
    }

    @Test
    void eachAcceptGivesWhatWasShownAndTakingBackRestoresEveryByte() throws IOException {
        Path lrx = demo.folder.resolve("apertium-spa-eng.spa-eng.lrx");
        Files.writeString(lrx, "\uFEFF" + Files.readString(lrx).replace("\n", "\r\n"));
        Map<Path, String> before = demo.sources();

        for (Candidate candidate :
                demo.add("vecino,neighbour,n", "arreglar,fix,verb", "grande,large,adj", "estación,season,n")) {
            assertThat(demo.acceptAsShown(candidate)).isNotEmpty();
        }

        assertThat(lrx).content(UTF_8).contains("Pairwright").doesNotContainPattern("[^\r]\n");
        demo.takeAllBack();
        assertThat(demo.sources()).isEqualTo(before);
    }

    @Test
    void newWordsInflectOnBothSides() {
        demo.accept("nevera,fridge,n", "arreglar,mend,vblex", "coche,lorry,n");

        assertThat(demo.translate("Las neveras")).isEqualTo("The fridges");
        assertThat(demo.translate("Mis amigos han arreglado los coches"))
                .isEqualTo("My friends have mended the lorries");
        assertThat(demo.folder.resolve("apertium-spa-eng.spa.dix"))
                .content(UTF_8)
                .containsPattern(
                        "\n    <e lm=\"nevera\" r=\"LR\" c=\"Pairwright [^\"]*\"><i>nevera</i><par n=\"\\w+\"/></e>\n");
    }

    @Test
    void nativeApertiumAgreesAfterMake() {
        try (Reviewing plain = new Reviewing(DemoCopy.in(scratch), DemoPair.MODE)) {
            plain.review().importOffered();
            plain.review().decide(plain.review().candidates(), Decision.ACCEPTED);

            plain.assertNativeAgrees(
                    plain.review().read(plain.review().requireCorpus()).sources());
        }
    }

    @Test
    void whatTwoClonesAcceptMergesLineByLine() throws IOException {
        Map<Path, String> base = demo.sources();
        demo.accept("vecino,neighbour,n", "tienda,shop,n");
        Map<Path, String> ours = demo.sources();
        demo.takeAllBack();
        demo.accept("nevera,fridge,n", "estación,depot,n");
        for (Map.Entry<Path, String> file : ours.entrySet()) {
            Path common =
                    Files.writeString(scratch.resolve("base"), base.get(file.getKey()), StandardCharsets.ISO_8859_1);
            Path other = Files.writeString(scratch.resolve("ours"), file.getValue(), StandardCharsets.ISO_8859_1);
            Native.runIn(
                    scratch, "", "git", "merge-file", file.getKey().toString(), common.toString(), other.toString());
        }

        assertThat(demo.translate("el vecino, la tienda, la nevera y la estación"))
                .isEqualTo("the neighbour, the shop, the fridge and the depot");
    }

    @Test
    void aWordThatSharesASpellingHasItsReadingsWhereItsOverlayHasThem() {
        List<Candidate> added = demo.add("come,meal,n", "bebe,baby,n", "como,lump,n", "vive,liver,n");
        List<String> words = List.of("come", "bebe", "como", "vive", "comes", "bebes");
        for (Candidate candidate : added) {
            Lexicon tried = new Entries(demo.review().snapshot())
                    .overlay(List.of((EntryProposal) candidate.proposal()))
                    .requireLexicon(StageRole.ANALYSIS);
            demo.review().decide(List.of(candidate), Decision.ACCEPTED);
            Lexicon real = demo.review().snapshot().pipeline().requireLexicon(StageRole.ANALYSIS);

            assertThat(words).allSatisfy(word -> assertThat(real.analyses(word)).isEqualTo(tried.analyses(word)));
        }
        assertThat(demo.folder.resolve("apertium-spa-eng.spa.dix"))
                .content(UTF_8)
                .contains("<section id=\"reviewed\"");
    }

    @Test
    void aTargetThatTwoEntriesShareOutlivesTheOneThatBroughtIt() {
        demo.accept("nevera,fridge,n", "frigorífico,fridge,n");
        assertThat(demo.translate("Las neveras")).isEqualTo("The fridges");

        demo.review().decide(demo.add("nevera,fridge,n"), Decision.REJECTED);

        assertThat(demo.translate("Los frigoríficos")).isEqualTo("The fridges");
        assertThat(demo.translate("neveras")).isEqualTo("*neveras");
    }

    @Test
    void takingOneEntryBackKeepsTheEditsToAnotherWithItsTarget() throws IOException {
        demo.accept("nevera,fridge,n");
        Folders.edit(demo.folder.resolve("apertium-spa-eng.eng.dix"), "lm=\"fridge\"", "lm=\"fridge\" a=\"me\"");
        Map<Path, String> before = demo.sources();
        demo.accept("frigorífico,fridge,n");

        demo.review().decide(demo.add("frigorífico,fridge,n"), Decision.PENDING);

        assertThat(demo.sources()).isEqualTo(before);
    }

    @Test
    void anEditCanSayWhichWordInflects() {
        Candidate old = demo.add("garaje,car house,n").get(0);

        Candidate now = EditedCandidate.of(demo.review(), old, List.of("garaje", "car# house", "n", ""))
                .now();
        demo.review().decide(List.of(now), Decision.ACCEPTED);

        assertThat(demo.translate("los garajes")).isEqualTo("the cars house");
    }

    @Test
    void aChangeToThePhraseGrammarReopensTheReview() throws IOException {
        Review review = demo.review();

        Files.writeString(PhraseGrammar.editableCopy(demo.folder), "n = [n] n\n");

        assertThat(review.reopened().state()).isNotEqualTo(review.state());
    }

    @Test
    void aSecondTranslationReplacesTheFirst() {
        demo.accept("nevera,fridge,n");
        demo.accept("nevera,icebox,n");

        assertThat(demo.translate("La nevera")).isEqualTo("The icebox");
        assertThat(demo.review().candidates())
                .extracting(Candidate::decision)
                .containsExactly(Decision.PENDING, Decision.ACCEPTED);
    }

    @Test
    void aCapitalisedTargetLeavesThePlainWordAlone() {
        demo.accept("tienda,House,n");

        assertThat(demo.translate("las tiendas y las casas")).isEqualTo("the Houses and the houses");
    }

    @Test
    void nothingIsWrittenOverAnUnsavedEdit() throws IOException {
        List<Candidate> added = demo.add("tienda,shop,n", "piso,flat,n");
        Path lrx = demo.folder.resolve("apertium-spa-eng.spa-eng.lrx");
        Review edited = demo.review(Map.of(lrx, Files.readString(lrx) + "\n"));

        assertThatThrownBy(() -> edited.decide(added, Decision.ACCEPTED)).hasMessageContaining("unsaved");
    }

    @Test
    void aFileThatCannotTakeTheEntryStopsThemAll() throws IOException {
        Path english = demo.folder.resolve("apertium-spa-eng.eng.dix");
        Files.writeString(
                english,
                Files.readString(english).replace("UTF-8", "ISO-8859-1").replaceAll("[^\\x00-\\xFF]", "?"),
                StandardCharsets.ISO_8859_1);
        Map<Path, String> before = demo.sources();

        assertThatThrownBy(() -> demo.accept("nevera,złoty,n"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("ISO-8859-1");

        assertThat(demo.sources()).isEqualTo(before);
        assertThat(demo.review().candidates()).extracting(Candidate::decision).containsExactly(Decision.PENDING);
    }

    @Test
    void interruptingCancelsTheScoring() {
        List<Candidate> added = demo.add("tienda,shop,n");

        assertThatThrownBy(() -> demo.review()
                        .score(
                                added,
                                Accuracy.ESTIMATE,
                                (task, done, total) -> Thread.currentThread().interrupt()))
                .isInstanceOf(CancellationException.class);

        assertThat(Thread.interrupted()).isTrue();
        assertThat(demo.review().candidates().get(0).effect()).isEmpty();
    }

    @Test
    void aNewerStoreIsRefused() throws SQLException {
        demo.add("tienda,shop,n");
        Path store = demo.folder.resolve(".pairwright/review/spa-eng.sqlite");
        try (Connection connection = DriverManager.getConnection("jdbc:sqlite:" + store.toUri());
                Statement statement = connection.createStatement()) {
            statement.executeUpdate("PRAGMA user_version = 99");
        }

        assertThatThrownBy(() -> demo.review().candidates()).hasMessageContaining("A newer Pairwright");
    }
}
