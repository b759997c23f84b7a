package org.pairwright.app.gui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.control.MenuBar;
import javafx.scene.control.MenuItem;
import javafx.scene.control.TextArea;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.RecursivePair;

/** Asking the trace why, and showing it to others, in the whole window on a copy of the demo. */
class TraceWindowTest extends WindowTestBase {
    private ShellViewModel model;

    @Override
    protected void fill(Stage stage) {
        model = new ShellViewModel(session, new SettingsFile(scratch.resolve("window.json")));
        Shell.fill(stage, model);
        model.open(new RecentPair(folder, null, "la estación seca", List.of(), List.of(), null));
    }

    @BeforeEach
    void waitForTheFirstTrace() {
        waitForResult("the dry season");
    }

    @Test
    void eachStepOfARuleShowsItsLineInTheEditor() {
        clickInTrace(named("Step through rule"));
        waitUntil(() -> text("#step-text").endsWith("match el, estación, seco")
                && editorLine().contains("<rule "));

        push(KeyCode.F8);
        waitUntil(() -> text("#step-text").contains(": call ") && editorLine().contains("<call-macro"));
        assertThat(text("#step-output")).isEqualTo("No output yet");

        interact(() -> lookup("#steps").queryListView().getSelectionModel().selectLast());
        waitUntil(() -> editorLine().contains("<out>"));
        assertThat(text("#step-output")).containsSubsequence("^the<", "^dry<", "^season<");
        waitForText("set by rule");
    }

    @Test
    void aRuleChosenInTheTraceSaysWhyItDidNotFire() {
        clickInTrace(named("Ask why a rule of Transfer"));
        waitForText("Which rule should have fired");
        waitUntil(() -> lookup("#search").query().getScene().getFocusOwner() instanceof TextField);
        write("DET NOUN:", 0).push(KeyCode.ENTER);
        waitForText("It matched \"el estación\", but lost because rule");

        interact(() -> session.sentenceProperty().set("la estación"));
        waitForText("It was applied to \"el estación\".");
    }

    @Test
    void aRuleAskedFromTheEditorAnswers() throws IOException {
        Path rules = DemoCopy.source(folder, "spa-eng.lrx");
        int line = (int) Files.readAllLines(rules).stream()
                        .takeWhile(each -> !each.contains("\"station\""))
                        .count()
                + 1;

        interact(() -> session.signals().whyNotAsked().send(new SourceLocation(rules, line, 1)));

        waitForText("It matched \"estación\", but lost because it was outweighed");
    }

    @Test
    void anEditedStreamRunsOnUntilTheUserGoesBack() {
        clickInTrace(named("Raw stream after Tagger"));
        TextArea stream = (TextArea) named("Stream after Tagger");
        interact(() -> stream.setText(stream.getText().replace("seco<", "nuevo<")));
        clickInTrace(lookup(".run-on").query());

        waitForResult("the new station");
        assertThat(showsText("This is an experiment: the output of Tagger was edited by hand."))
                .isTrue();

        clickOn("Back to the real run");
        waitForResult("the dry season");
        assertThat(showsText("experiment:")).isFalse();
    }

    @Test
    void aDroppedTranslationSaysWhyAndCanBeTried() {
        clickInTrace(lookup(".dropped")
                .match((Node label) -> ((Label) label).getText().equals("station"))
                .query());
        waitForText("selected \"season\", with weight");
        waitForText(", at \"seco\"");

        clickOn("Try it");
        waitForResult("the dry station");
    }

    @Test
    void thePhraseThatChangedAnOrderLeadsToItsRule() throws IOException {
        Path pair = Files.createDirectory(scratch.resolve("aa-bb"));
        RecursivePair.write(pair);
        interact(() -> model.open(new RecentPair(pair, null, "my old oar", List.of(), List.of(), null)));
        waitForResult("mi pala vieja");
        assertThat(lookup(".tree-label").queryAllAs(Label.class))
                .map(Label::getText)
                .containsExactlyInAnyOrder("DP", "my", "NP", "old", "N", "oar", "DP", "mi", "NP", "N", "pala", "vieja");

        clickInTrace(lookup(".tree-node")
                .match((Node node) -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("reorders")))
                .query()
                .lookup(".rule-number"));
        waitUntil(() -> editorLine().contains("\"swap\""));

        clickInTrace(named("Step through rule 2"));
        waitUntil(() -> text("#step-text").equals("Line 3: match old.adj pala.N.sg"));
    }

    @Test
    void chunksCanBeDrawnAsTrees() {
        assertThat(lookup(".tree-label").queryAll()).isEmpty();

        clickInTrace(lookup(".trees-toggle").match(Node::isVisible).query());

        waitUntil(() -> !lookup(".tree-label").queryAll().isEmpty());
        assertThat(lookup(".tree-label").queryAllAs(Label.class))
                .map(Label::getText)
                .contains("the", "dry", "season");
    }

    @Test
    void theLinesBeforeCanChangeTheSentence() {
        interact(() -> session.sentenceProperty().set("tiempo"));
        waitForResult("time");

        clickOn("#in-context").write("el buen", 0);
        waitForText("The lines before change this translation. Alone, it is: time");
        assertThat(text("#result")).isEqualTo("weather");

        clickOn("#in-context");
        waitForResult("time");
    }

    @Test
    void aWordKeptFromTheLastTraceStillLightsItsOwnPath() {
        interact(() -> session.sentenceProperty().set("hoy, la estación seca"));
        waitForResult("today, the dry season");

        clickInTrace(named("seca: "));

        waitForText("after Analysis");
        assertThat(lit(".chip"))
                .extracting(Node::getAccessibleText)
                .hasSizeGreaterThan(5)
                .allMatch(word -> word.matches(".*(sec[oa]|dry).*"));
        assertThat(lit(".link")).hasSize(1);
    }

    @Test
    void thePresentationStepsThroughTheStagesByKeyboard() {
        push(KeyCode.F5);
        waitUntil(() -> text("#slide-title").equals("Source"));

        push(KeyCode.RIGHT).push(KeyCode.SPACE);
        assertThat(text("#slide-title")).isEqualTo("Tagger");
        assertThat(lookup(".slide .lemma").queryLabeled().getFont().getSize()).isGreaterThan(24);
        push(KeyCode.END);
        assertThat(text(".slide-sentence .label")).isEqualTo("the dry season");
        push(KeyCode.LEFT);
        assertThat(text("#slide-title")).contains("eneration");

        push(KeyCode.ESCAPE);
        waitUntil(() -> Window.getWindows().size() == 1);
    }

    @Test
    void bothExportsHoldTheWholeTrace() throws IOException {
        Path page = scratch.resolve("trace.html");
        Path picture = scratch.resolve("trace.png");
        dialogs.picks.addAll(List.of(page, picture));

        interact(() ->
                lookup((Node node) -> node instanceof MenuBar)
                        .queryAs(MenuBar.class)
                        .getMenus()
                        .get(0)
                        .getItems()
                        .stream()
                        .filter(item -> String.valueOf(item.getText()).startsWith("Export the trace"))
                        .forEach(MenuItem::fire));

        waitUntil(() -> Files.exists(page) && Files.exists(picture));
        assertThat(page)
                .content(UTF_8)
                .contains("the dry season", "title=\"Noun\"")
                .doesNotContain("<script", "http");
        BufferedImage image = ImageIO.read(picture.toFile());
        assertThat(image.getHeight())
                .as("two lines for each stage, at double scale")
                .isGreaterThan(lookup(".stage").queryAll().size() * 2 * 2 * 18);
        assertThat(IntStream.range(0, image.getHeight())
                        .map(y -> image.getRGB(100, y))
                        .distinct())
                .hasSizeGreaterThan(3);
    }

    private void waitForResult(String result) {
        waitUntil(() -> text("#result").equals(result));
    }

    private String text(String query) {
        return lookup(query).tryQueryAs(Labeled.class).map(Labeled::getText).orElse("");
    }

    private Node named(String beginning) {
        return lookup((Node node) -> String.valueOf(node.getAccessibleText()).startsWith(beginning))
                .query();
    }

    private List<Node> lit(String query) {
        return lookup(query).<Node>queryAll().stream()
                .filter(node -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")))
                .toList();
    }

    private String editorLine() {
        return lookup((Node node) -> node instanceof CodeArea && isInSight(node))
                .tryQueryAs(CodeArea.class)
                .map(area -> area.getText(area.getCurrentParagraph()))
                .orElse("");
    }
}
