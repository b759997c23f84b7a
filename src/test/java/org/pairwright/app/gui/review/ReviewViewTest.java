package org.pairwright.app.gui.review;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Hyperlink;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.shell.Shell;
import org.pairwright.app.gui.shell.ShellViewModel;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.entries.EntryLearningJob;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.validate.LearnOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Finding;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.learn.review.Measurement;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.ReviewStore;
import org.pairwright.learn.table.Column;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Scores;

/** The review, done in the whole window on a copy of the demo. */
class ReviewViewTest extends WindowTestBase {
    private static final Column SOURCE = CandidateColumns.KEYS.get(0);
    private static final Column TARGET = CandidateColumns.KEYS.get(1);

    @Override
    protected void fill(Stage stage) {
        ShellViewModel model = new ShellViewModel(session, new SettingsFile(scratch.resolve("window.json")));
        Shell.fill(stage, model);
        model.open(new RecentPair(
                folder,
                null,
                "la casa",
                List.of(),
                List.of(SourceLocation.of(DemoCopy.source(folder, "spa-eng.lrx"))),
                null));
    }

    @BeforeEach
    void openTheReview() {
        waitUntil(() -> session.loadedProperty().get() != null);
        clickOn("Review");
        waitForText("Yes. 4 better");
    }

    @Test
    void anAcceptedEntryIsUsedAndCanBeTakenBack() {
        find("vecino");
        assertThat(translate("los vecinos")).contains("*vecinos");

        clickOn("Accept");
        waitUntil(() -> translate("los vecinos").equals("the neighbours"));
        waitForText("What was written");
        waitUntil(() -> showsText("1 accepted: corpus BLEU") && showsText("(+"));
        clickOn((Node node) ->
                node instanceof Hyperlink link && link.getText().startsWith("Trace ") && isInSight(link));
        waitUntil(() -> session.sentenceProperty().get().contains("vecin") && !showsText("Take back"));

        clickOn("Review").clickOn("Take back");
        waitUntil(() -> translate("los vecinos").contains("*vecinos"));
    }

    @Test
    void aSentenceIsTracedWithTheCandidateAndWithout() {
        Supplier<String> result = () -> lookup("#result").queryLabeled().getText();
        find("vecino");
        waitForText("changed by vecino");
        clickOn((Node node) ->
                node instanceof Hyperlink link && link.getText().equals("Trace with it") && isInSight(link));

        waitUntil(() ->
                showsText("With vecino = neighbour (n), as if") && result.get().contains("neighbour"));
        assertThat(translate("los vecinos")).contains("*vecinos");
        clickOn("Trace without it");
        waitUntil(() -> showsText("Without vecino") && result.get().contains("*vecin"));
    }

    @Test
    void anAcceptLeavesManyOtherRowsCurrentAndTheSelectedOneIsMadeExact() {
        Review review = ReviewFactory.review(session.pairProperty().get(), DemoPair.MODE, RunOptions.DEFAULT, Map.of());
        review.store()
                .add(IntStream.range(0, 300)
                        .mapToObj(i -> new EntryProposal(
                                "palabro" + (char) ('a' + i / 20) + (char) ('a' + i % 20), "word", "n", ""))
                        .toList());
        review.score(review.candidates(), Accuracy.ESTIMATE, Progress.NONE);
        clickOn("Workbench").clickOn("Review");
        waitForText("Entries 313");

        clickOn("nevera").type(KeyCode.A);

        waitUntil(() -> translate("nevera").equals("fridge"));
        String state = review.reopened().state();
        waitUntil(() -> review.candidates().stream().noneMatch(each -> each.needsScoring(state))
                && review.candidates().stream()
                        .anyMatch(each ->
                                each.decision() == Decision.PENDING && !each.needsScoring(state, Accuracy.AS_WRITTEN)));
    }

    @Test
    void aDictionaryOutsideTheFolderIsWrittenOnlyOnceThatIsConfirmed() throws IOException {
        Path generator = DemoCopy.source(folder, "eng.dix");
        Path outside = Files.move(generator, scratch.resolve("eng.dix"));
        Files.createSymbolicLink(generator, outside);
        find("vecino");

        clickOn("Accept");
        waitForText("Nothing was written.");
        assertThat(dialogs.askedToShare).containsExactly(outside.toRealPath());
        assertThat(decided()).isEmpty();

        dialogs.allowsShared = true;
        clickOn("Accept");
        waitUntil(() -> translate("los vecinos").equals("the neighbours"));
    }

    @Test
    void acceptingTheRecommendedMeasuresOutdatedRowsFirst() throws IOException {
        // So many outdated rows are not measured unasked.
        ReviewStore store = ReviewFactory.review(
                        session.pairProperty().get(), DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                .store();
        Measurement old = Scores.measured(Scores.effect("old", 9, 0, 1), List.of());
        store.run("entries", "")
                .save(IntStream.range(0, 300)
                        .mapToObj(i -> Finding.measured(
                                new EntryProposal(
                                        "palabro" + (char) ('a' + i / 20) + (char) ('a' + i % 20),
                                        "word",
                                        "n",
                                        "corpus"),
                                9,
                                old))
                        .toList());
        interact(session::filesChanged);
        clickOn("Workbench").clickOn("Review");
        waitForText(" more");

        clickOn((Node node) -> node instanceof Button button && button.getText().startsWith("Accept recommended"));
        waitUntil(() -> decided().contains("vecino accepted"));
        assertThat(decided()).noneMatch(row -> row.startsWith("palabro"));
    }

    @Test
    void oneKeyDecidesEachCandidateAndUndoGoesBackThroughThem() {
        clickOn("nevera").type(KeyCode.R, KeyCode.A, KeyCode.A);
        waitUntil(() -> decided().equals(List.of("nevera rejected", "quizás accepted", "delicioso accepted")));

        push(KeyCode.SHORTCUT, KeyCode.Z).push(KeyCode.SHORTCUT, KeyCode.Z);

        waitUntil(() -> decided().equals(List.of("nevera rejected"))
                && translate("quizás").equals("*quizás"));
    }

    @Test
    void undoBringsBackTheRivalThatAnAcceptPushedOut() {
        find("nevera");
        type(KeyCode.A);
        clickOn("Add").clickOn("Type in an entry…").write("neveras\ticebox\tnoun\n", 0);
        waitForText("changed by nevera = icebox (n)");
        clickOn("Accept");
        waitUntil(() -> translate("nevera").equals("icebox") && showsText("Took back nevera = fridge"));

        push(KeyCode.SHORTCUT, KeyCode.Z);

        waitUntil(() -> translate("nevera").equals("fridge"));
    }

    @Test
    void anEditedEntryIsValidatedAtOnceAndTheOldOneRejected() {
        find("coche");
        type(KeyCode.F2);
        waitUntil(() -> lookup("#new-target").tryQuery().filter(Node::isFocused).isPresent());
        write("lorry\n", 0);

        waitForText("changed by coche = lorry (n)");
        assertThat(decided()).containsExactly("coche rejected");
        assertThat(column(TARGET)).as("under the same search").containsExactly("carriage", "lorry");
    }

    @Test
    void rowsAreSortedAndFiltered() {
        clickOn("BLEU");
        waitUntil(() -> column(SOURCE).get(0).equals(best()));
        clickOn(heading("Source"));
        waitUntil(() -> column(SOURCE).get(0).equals("arreglar"));
        clickOn(heading("Source"));
        waitUntil(() -> column(SOURCE).get(0).equals("vecino"));

        interact(() -> lookup("#candidates")
                .queryAs(CandidateTable.class)
                .columnMenus()
                .get(1)
                .getItems()
                .get(1)
                .fire());
        waitUntil(() -> column(SOURCE).get(0).equals("arreglar"));

        clickOn("#candidate-filter").clickOn("Not recommended");
        clickOn("#candidate-search").write("FLAM", 0);

        waitUntil(() -> column(TARGET).equals(List.of("flamingo")));
    }

    @Test
    void aColumnFiltersAndRowsWithNoEffectAreHidden() {
        Review review = ReviewFactory.review(session.pairProperty().get(), DemoPair.MODE, RunOptions.DEFAULT, Map.of());
        review.score(List.of(review.add("palabro", "word", "n")), Accuracy.ESTIMATE, Progress.NONE);
        clickOn("Workbench").clickOn("Review");
        waitUntil(() -> showsText("with no effect") && !column(SOURCE).contains("palabro"));
        clickOn("#idle-rows");
        waitUntil(() -> column(SOURCE).contains("palabro"));

        clickOn(from(heading("Worse").getParent()).lookup(".button").queryButton());
        clickOn("#filter-least").write("1", 0);
        waitUntil(() -> showsText("All, worse")
                && column(SOURCE).contains("coche")
                && !column(Column.WORSE).contains("0"));
    }

    @Test
    void aNoteIsKeptAndAColleaguesDecisionShowsUnasked() {
        find("vecino");
        type(KeyCode.S, KeyCode.N);
        waitForText("Note on vecino");
        write("Or adjective?\n", 0);
        waitUntil(() -> showsText("Added the note") && decided().equals(List.of("vecino unsure")));

        Review elsewhere =
                ReviewFactory.review(session.pairProperty().get(), DemoPair.MODE, RunOptions.DEFAULT, Map.of());
        elsewhere.decide(Map.of(stored().get(0).id(), Decision.REJECTED), Map.of(), "Ben");
        waitUntil(() -> showsText("Ben: rejected") && showsText("Or adjective?"));
    }

    @Test
    void judgementsAreAddedUpBesideBleuAndHiddenFromABlindJudge() {
        find("vecino");
        type(KeyCode.J);
        waitForText("Judged 0 of 4");
        type(KeyCode.B, KeyCode.W, KeyCode.LEFT, KeyCode.DIGIT4, KeyCode.E);
        waitUntil(() -> showsText("+1 −1 =1") && showsText("Wrong in this context: 1"));

        clickOn("Blind");

        waitUntil(() -> showsText("A is better") && !showsText("+1 −1") && !showsText("1 better ("));
    }

    @Test
    void aGoldListIsBuiltInTheTableAndTheRowsAreExported() {
        clickOn("vecino").type(KeyCode.G, KeyCode.X);
        clickOn("Gold list");
        waitUntil(() -> showsText("1 correct and 1 wrong") && showsText("66.7%"));

        Path file = scratch.resolve("rows.csv");
        dialogs.picks.add(file);
        clickOn("Export").clickOn("These rows as CSV…");

        waitForText("Wrote 13 candidates");
        assertThat(file).content(UTF_8).containsPattern("vecino,neighbour,n,.*,Correct,pending,yes");
    }

    @Test
    void anAmbiguousCorpusIsSettledInTheDialog() throws IOException {
        dialogs.picks.add(
                Files.writeString(scratch.resolve("memory.tsv"), "uno\tmi vecino\tmy neighbour\ndos\tla casa\t\n"));
        clickOn("#corpus").clickOn("Choose a corpus…").clickOn("#choose-corpus");
        clickOn("#corpus-columns").write("2,3", 0);
        waitUntil(() -> showsText("memory.tsv: 1 pair") && showsText("Skipped 1"));

        clickOn("Use this corpus");

        waitForText("One better sentence is too little evidence");
    }

    @Test
    void aFilesEncodingIsAskedForAndOfferedAgain() throws IOException {
        Charset mac = Charset.forName("MacRoman");
        Path memory = Files.writeString(scratch.resolve("old.tsv"), "mi vecino pequeño\tmy small neighbour\n", mac);
        dialogs.picks.addAll(List.of(memory, memory));
        dialogs.encodings.addAll(List.of(Charset.forName("windows-1252"), mac));
        clickOn("#corpus").clickOn("Choose a corpus…").clickOn("#choose-corpus");
        waitForText("peque–o");
        clickOn("#corpus-encoding");
        waitForText("pequeño");
        clickOn("Cancel");

        clickOn("#corpus").clickOn("Choose a corpus…").clickOn("#choose-corpus");

        waitForText("pequeño");
    }

    @Test
    void severalRowsAreDecidedAtOnce() {
        clickOn("nevera").press(KeyCode.SHIFT).type(KeyCode.DOWN).release(KeyCode.SHIFT);
        press(KeyCode.CONTROL).clickOn("flamenco").release(KeyCode.CONTROL).type(KeyCode.R);
        waitUntil(() -> decided().equals(List.of("nevera rejected", "quizás rejected", "flamenco rejected")));

        push(KeyCode.SHORTCUT, KeyCode.A).type(KeyCode.U);

        waitUntil(() -> decided().isEmpty());
    }

    @Test
    void learningThatWasCutShortResumesAndDrawsItsCurve() throws IOException {
        Path pairs =
                Files.writeString(scratch.resolve("dev.tsv"), "El vecino tiene un gato.\tThe neighbour has a cat.\n");
        CorpusChoice dev = new CorpusChoice(List.of(pairs), List.of(), Sides.UNKNOWN);
        interact(() -> {
            Review review =
                    ReviewFactory.review(session.pairProperty().get(), DemoPair.MODE, RunOptions.DEFAULT, Map.of());
            LearningJob job = new EntryLearningJob(review.requireCorpus(), List.of(dev), LearnOptions.DEFAULT);
            assertThatThrownBy(() -> job.run(review, (task, done, total) -> {
                        if (!review.store().rounds().isEmpty()) {
                            throw new CancellationException();
                        }
                    }))
                    .isInstanceOf(CancellationException.class);
        });
        clickOn("Workbench").clickOn("Review");
        waitForText("Learning was cut short");

        clickOn("Resume");

        waitUntil(() -> showsText("Recommended: ") && showsText("Frequency") && !showsText("cut short"));
        assertThat(lookup("#candidates").query().isFocused()).isTrue();
        clickOn("All accepted");
        waitForText("Dev BLEU, validated");
    }

    @Test
    void learntRulesAreReviewedInTheSameTable() throws IOException {
        String summer = "La estación es bonita.\tThe season is pretty.\nLa estación es grande.\tThe station is big.\n";
        dialogs.picks.add(Files.writeString(scratch.resolve("seasons.tsv"), summer.repeat(20)));
        clickOn("Learn…").clickOn("Selection rules").clickOn("#choose-corpus");
        waitForText("seasons.tsv: 40 pairs");

        clickOn("Start learning");

        waitUntil(() -> showsText("Context") && showsText("Accept recommended (1)"));
        assertThat(translate("La estación es bonita.")).contains("station");
        clickOn("Accept recommended (1)");
        waitUntil(() -> translate("La estación es bonita.").contains("season"));
        assertThat(translate("La estación es grande.")).contains("station");
    }

    @Test
    void unsavedEditsAreNeverWrittenOver() throws IOException {
        Path rules = DemoCopy.source(folder, "spa-eng.lrx");
        String draft = Files.readString(rules) + "\n";
        interact(() -> session.drafts().set(rules, () -> draft));

        clickOn("Accept");

        waitForText("where you have unsaved edits");
        assertThat(decided()).isEmpty();
        assertThat(lookup("accepted").queryAll()).isEmpty();
    }

    @Test
    void anUndoThatUnsavedEditsStopCanBeAskedForAgain() throws IOException {
        find("vecino");
        type(KeyCode.A);
        waitUntil(() -> translate("vecino").equals("neighbour"));
        Path words = DemoCopy.source(folder, "spa-eng.dix");
        String draft = Files.readString(words) + "\n";
        interact(() -> session.drafts().set(words, () -> draft));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitForText("where you have unsaved edits");

        interact(() -> session.drafts().drop(words));
        push(KeyCode.SHORTCUT, KeyCode.Z);

        waitUntil(() -> decided().isEmpty());
    }

    private void find(String word) {
        clickOn("#candidate-search").write(word + "\n", 0);
        waitUntil(() -> column(SOURCE).equals(List.of(word)) && showsText(word + " = "));
    }

    private Node heading(String title) {
        return from(lookup(".column-header-background").queryAll())
                .lookup(title)
                .query();
    }

    private List<String> column(Column column) {
        CandidateTable table = lookup("#candidates").query();
        return table.getItems().stream().map(column::text).toList();
    }

    private List<Candidate> stored() {
        return ReviewFactory.review(session.pairProperty().get(), DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                .store()
                .candidates();
    }

    private String best() {
        return Collections.max(stored(), Comparator.comparingDouble(Candidate::bleuChange))
                .proposal()
                .key()
                .parts()
                .get(0);
    }

    private List<String> decided() {
        return stored().stream()
                .filter(each -> each.decision() != Decision.PENDING)
                .map(each -> each.proposal().key().parts().get(0) + " "
                        + each.decision().label())
                .toList();
    }

    private String translate(String line) {
        return session.loadedProperty().get().pipeline().translateLine(line);
    }
}
