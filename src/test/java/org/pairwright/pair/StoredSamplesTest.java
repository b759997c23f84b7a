package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.settings.Settings;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.learn.hybrid.experiment.ExperimentFolder;
import org.pairwright.learn.hybrid.experiment.Results;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.GoldList;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.Judgement;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.ReviewStore;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;
import org.pairwright.source.UserFolders;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;

/** Files as version 1 of each format wrote them. Never make them again: a new version adds a folder beside this one. */
class StoredSamplesTest {
    private static final Path SAMPLES = Path.of("src/test/resources/stored/1");

    @TempDir
    Path scratch;

    @Test
    void aPairsStoreOpens() throws IOException {
        Path folder = Folders.demo(scratch);
        Folders.copy(SAMPLES.resolve("pair"), folder.resolve(".pairwright"));
        Folders.write(folder.resolve(".notes.txt.7.new"), "the draft that the journal names");

        try (Pair pair = Pair.open(folder)) {
            assertThat(folder.resolve("notes.txt")).exists();
            ReviewStore store = ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                    .store();
            assertThat(store.candidates())
                    .extracting(candidate -> candidate.proposal().key().parts().get(1), Candidate::decision)
                    .containsExactly(
                            tuple("fridge", Decision.PENDING),
                            tuple("carriage", Decision.REJECTED),
                            tuple("flat", Decision.REJECTED));
            assertThat(store.changes(1))
                    .isNotEmpty()
                    .allMatch(change -> change.after().contains("fridge"));

            SentenceChange judged = new SentenceChange(1, "el piso", List.of("the flat"), "the floor", "the flat", 50);
            assertThat(ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                            .judgements()
                            .find(List.of(judged))
                            .values())
                    .extracting(Judgement::outcome)
                    .containsExactly(Judgement.Outcome.BETTER);
            assertThat(ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                            .gold()
                            .marks())
                    .isEqualTo(Map.of(new GoldList.Entry("piso", "flat", "n"), GoldMark.CORRECT));
            assertThat(new AttachedCorpora(pair).of(DemoPair.MODE).orElseThrow().files())
                    .contains(pair.folder().resolve("corpus/sample.spa"));
            assertThat(new NamedSources(folder).recipes()).containsOnlyKeys(folder.resolve("other.autogen.bin"));
        }
    }

    /** Its corpus is the demo's, after some model-written sentences. */
    @Test
    void learntCandidatesKeepTheirRecommendationsAndAreMeasuredAlone() throws IOException {
        Path folder = Folders.demo(scratch);
        Folders.copy(SAMPLES.resolve("learnt"), folder.resolve(".pairwright"));
        for (String name : List.of("learn.spa", "learn.eng")) {
            Files.move(
                    folder.resolve(".pairwright").resolve(name),
                    folder.resolve("corpus").resolve(name));
        }

        try (Pair pair = Pair.open(folder)) {
            Review review = ReviewFactory.review(pair, DemoPair.MODE, RunOptions.DEFAULT, Map.of());
            String state = review.state();
            Supplier<List<Long>> recommended = () -> review.candidates().stream()
                    .filter(Candidate::isRecommended)
                    .map(Candidate::id)
                    .toList();
            Supplier<Candidate> oldFridge =
                    () -> review.store().candidates(List.of(65L)).get(0);
            review.carryOver(review.candidates(), Progress.NONE);
            assertThat(review.candidates()).hasSize(67).allMatch(each -> each.isOutdated(state));
            assertThat(review.candidates()).filteredOn(Candidate::isFragment).hasSize(1);
            assertThat(review.store().rounds()).isNotEmpty();
            assertThat(recommended.get()).containsExactly(6L, 55L, 57L, 58L, 60L, 66L);
            assertThat(oldFridge.get().effect().orElseThrow().changed()).isZero();

            review.score(review.candidates(), Accuracy.EXACT, Progress.NONE);

            assertThat(recommended.get()).containsExactly(6L, 55L, 57L, 58L, 60L, 66L);
            assertThat(oldFridge.get().effect().orElseThrow().better()).isEqualTo(5);
            assertThat(review.candidates())
                    .extracting(each -> each.recommendation().orElseThrow().reason())
                    .noneMatch(reason -> reason.contains("gains more"));
        }
    }

    @Test
    void aHybridModelAndAnExperimentOpen() {
        assertThat(Cli.run("Mi hermana vive en una casa blanca.\n", "hybrid", "translate", SAMPLES.resolve("model")))
                .contains("sister", "house");
        Results results = new ExperimentFolder(SAMPLES.resolve("experiment")).readOrRefuse();
        assertThat(results.cells()).hasSize(1);
        assertThat(results.missing()).isZero();
        assertThat(new ExperimentFolder(SAMPLES.resolve("experiment")).outdated())
                .isPresent();
    }

    @Test
    void aVersion2ModelAndExperimentOpenAndNameTheirTextsFromWhereTheyAre() throws IOException {
        Path samples = SAMPLES.resolveSibling("2").toRealPath();
        assertThat(Cli.run("el gato\n", "hybrid", "translate", samples.resolve("model")))
                .isEqualTo("the cat\n");
        Results results = new ExperimentFolder(samples.resolve("experiment")).readOrRefuse();
        assertThat(results.cells()).hasSize(1);
        assertThat(results.design().files()).contains(samples.resolve("corpus.tsv"));
    }

    @Test
    void theUsersFilesOpen() throws IOException {
        Settings settings = new SettingsFile(SAMPLES.resolve("user/window.json")).read();
        assertThat(settings.theme()).isEqualTo(Theme.DARK);
        assertThat(settings.recent().get(0).files().get(0).line()).isEqualTo(41);

        Folders.copy(SAMPLES.resolve("user/allowed.json"), UserFolders.data().resolve("allowed.json"));
        assertThat(new Consents(Path.of("/pairs/spa-eng")).allows(new ProgramCall("tee", List.of("seen.txt"))))
                .isTrue();
    }
}
