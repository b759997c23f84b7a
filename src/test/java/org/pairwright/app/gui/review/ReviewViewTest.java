package org.pairwright.app.gui.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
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
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;

/** The review, done in the whole window on a copy of the demo. */
class ReviewViewTest extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        ShellViewModel model = new ShellViewModel(session, new SettingsFile(scratch.resolve("window.json")));
        Shell.fill(stage, model);
        model.open(new RecentPair(folder, null, "la casa", List.of(), List.of(), null));
    }

    @BeforeEach
    void openTheReview() {
        waitUntil(() -> session.loadedProperty().get() != null);
        clickOn("Review");
        waitForText("Yes. 4 better");
    }

    @Test
    void anAcceptedEntryIsUsedAndCanBeTakenBack() {
        waitForText("vecino = neighbour (n) changes 4");
        assertThat(translate("los vecinos")).contains("*vecinos");

        clickOn("Accept");
        waitUntil(() -> translate("los vecinos").equals("the neighbours"));
        waitForText("What was written");
        clickOn((Node node) ->
                node instanceof Hyperlink link && link.getText().startsWith("Trace ") && isInSight(link));
        waitUntil(() -> session.sentenceProperty().get().contains("vecin") && !showsText("Take back"));

        clickOn("Review").clickOn("Take back");
        waitUntil(() -> translate("los vecinos").contains("*vecinos"));
    }

    @Test
    void oneKeyDecidesEachCandidate() {
        clickOn("nevera").type(KeyCode.R, KeyCode.A);

        waitUntil(() -> decisions()
                .subList(0, 4)
                .equals(List.of(Decision.PENDING, Decision.REJECTED, Decision.ACCEPTED, Decision.PENDING)));
    }

    @Test
    void aTypedEntryIsMeasuredAndSelected() {
        clickOn("Type in…").write("casas\thome\tnoun\n", 0);

        waitForText("casa = home (n) changes");
    }

    @Test
    void unsavedEditsAreNeverWrittenOver() throws IOException {
        Path rules = DemoCopy.source(folder, "spa-eng.lrx");
        String draft = Files.readString(rules) + "\n";
        interact(() -> session.setDraft(rules, () -> draft));

        clickOn("Accept");

        waitForText("where you have unsaved edits");
        assertThat(decisions()).containsOnly(Decision.PENDING);
    }

    private List<Decision> decisions() {
        CandidateTable table = lookup("#candidates").query();
        return table.getItems().stream().map(Candidate::decision).toList();
    }

    private String translate(String line) {
        return session.loadedProperty().get().pipeline().translateLine(line);
    }
}
