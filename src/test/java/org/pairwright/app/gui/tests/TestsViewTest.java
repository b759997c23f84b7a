package org.pairwright.app.gui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

class TestsViewTest extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        showAlone(stage, new TestsView(session));
    }

    @BeforeEach
    void waitForThePair() {
        waitUntil(() -> session.loadedProperty().get() != null);
    }

    @Test
    void anUnsavedEditFailsTestsThatAreThenAcceptedOrMadeIdeal() throws IOException {
        waitUntil(() -> lookup("#saved-tests").queryListView().getItems().size() == 10 && showsText("not run yet"));
        clickOn("Run the tests");
        waitForText("10 of 10 pass");
        assertThat(lookup("Run the tests").queryButton().isFocused()).isTrue();
        draft("spa-eng.lrx", "lemma=\"season\"", "lemma=\"station\"");
        waitForText("7 of 10 pass");
        waitForText("First differs at lex");
        clickOn("Accept");
        waitForText("8 of 10 pass");
        clickOn("Mark as ideal");
        waitForText("9 of 10 pass");
        assertThat(folder.resolve("test/spa-eng-pgen-gold.txt")).content().contains("my favourite station. [/option]");
        clickOn("Accept all");
        waitForText("10 of 10 pass");
        assertThat(folder.resolve("test/spa-eng-pgen-expected.txt")).content().doesNotContain("season");
    }

    @Test
    void theCurrentSentenceBecomesATestWithAnIdealOfTheUsersOwn() {
        interact(() -> session.sentenceProperty().set("la casa"));
        clickOn("Add the current sentence");
        waitForText("11 of 11 pass");
        assertThat(folder.resolve("test/sentences-input.txt")).content().endsWith("\nla casa\n");
        clickOn("#ideal").write("home").type(KeyCode.ENTER);
        waitForText("home");
        assertThat(folder.resolve("test/spa-eng-pgen-gold.txt")).content().contains("home [/option]");
    }

    @Test
    void nothingPassesOnABuiltFileThatAnEditHasOutdated() throws IOException {
        Requirements.program("make");
        Folders.edit(folder.resolve("Makefile"), "spa-eng.autobil.bin\n", "spa-eng.autobil.bin | tee log\n");
        Native.runIn(folder, "", "make", "spa-eng.autobil.bin");
        clickOn("Run the tests");
        waitForText("10 of 10 pass");

        draft("spa-eng.dix", "<r>house<", "<r>car<");
        waitForText("Nothing was compared");
    }

    @Test
    void aCommandWaitsForItsOwnButton() throws IOException {
        Folders.write(folder.resolve("test/tests.json"), "{\"shell\": {\"command\": \"touch ran\", \"input\": null}}");
        clickOn("Run the tests");
        waitForText("it is a shell command: touch ran");
        assertThat(folder.resolve("ran")).doesNotExist();
        clickOn("Run this command");
        waitForText("Nothing was compared, 1 new");
        assertThat(folder.resolve("test/shell-all-expected.txt")).doesNotExist();
        clickOn("Accept all");
        waitForText("1 of 1 pass");
        assertThat(folder.resolve("ran")).exists();
    }

    @Test
    void anUnknownWordLeadsToAddingItAndLeavesTheListOnceKnown() throws IOException {
        List<String> wanted = new CopyOnWriteArrayList<>();
        session.signals().wordWanted().listen(wanted::add);
        clickOn("Coverage").clickOn("Measure the corpus");
        waitForText("Unknown: 19 (6 different)");
        clickOn(lookup((Node node) -> "Add the word vecino".equals(node.getAccessibleText()))
                .<Node>query());
        assertThat(wanted).containsExactly("vecino");
        clickOn("Ayer hablé con el vecino.");
        assertThat(session.sentenceProperty().get()).isEqualTo("Ayer hablé con el vecino.");
        draft(
                "spa.dix",
                "</dictionary>",
                "<section id=\"more\" type=\"standard\"><e><i>vecino</i></e></section></dictionary>");
        waitForText("Unknown: 15 (5 different)");
    }

    @Test
    void aFormThatFailsLeadsToItsTrace() throws IOException {
        draft("spa-eng.dix", "<l>tren<", "<l>tran<");
        clickOn("Testvoc").clickOn("Run testvoc");
        waitForText("2 end in @ and 0 in #");
        waitForText("The bilingual dictionary lacks the word");
        clickOn("tren");
        assertThat(session.sentenceProperty().get()).isEqualTo("tren");
    }

    private void draft(String name, String before, String after) throws IOException {
        Path file = DemoCopy.source(folder, name).toRealPath();
        String text = Folders.edited(file, before, after);
        interact(() -> session.drafts().set(file, () -> text));
    }
}
