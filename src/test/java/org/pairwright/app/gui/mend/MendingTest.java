package org.pairwright.app.gui.mend;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.shell.Shell;
import org.pairwright.app.gui.shell.ShellViewModel;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;

/** The five mends of the tutorial, in the whole window. */
class MendingTest extends WindowTestBase {
    private static final String FOUR_WORD_RULE = """
            <rule comment="DET ADJ NOUN ADJ">
              <pattern>
                <pattern-item n="determiner"/><pattern-item n="adjective"/>
                <pattern-item n="noun"/><pattern-item n="adjective"/>
              </pattern>
              <action><out>
                <chunk name="det_adj_adj_noun" case="capital">
                  <tags>
                    <tag><lit-tag v="SN"/></tag><tag><lit-tag v="p3"/></tag>
                    <tag><clip pos="3" side="tl" part="number"/></tag>
                  </tags>
                  <lu><clip pos="1" side="tl" part="whole"/></lu><b/>
                  <lu><clip pos="2" side="tl" part="lem"/><clip pos="2" side="tl" part="adj_type"/></lu><b/>
                  <lu><clip pos="4" side="tl" part="lem"/><clip pos="4" side="tl" part="adj_type"/></lu><b/>
                  <lu><clip pos="3" side="tl" part="whole"/></lu>
                </chunk>
              </out></action>
            </rule>
            """;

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
    void waitForThePair() {
        waitUntil(() -> session.loadedProperty().get() != null);
    }

    @Test
    void anUnknownWordIsAddedToThreeDictionariesAndOneUndoTakesItBack() {
        translate("Los pingüinos comen pan", "The *pingüinos eat bread");
        press("*pingüinos");
        waitForText("has no “pingüinos”");
        press("Add the word…");
        type("#target-word", "penguin");
        waitForText("<e lm=\"pingüino\"><i>pingüino</i><par n=\"libro__n\"/></e>");
        confirm("<i>penguin</i>");

        waitUntil(() -> result().equals("The penguins eat bread"));
        assertThat(onUi(() -> session.drafts().filesProperty().get())).hasSize(3);

        interact(() -> editor().undo());
        waitUntil(() ->
                result().equals("The *pingüinos eat bread") && session.drafts().isEmpty());
    }

    @Test
    void anUntranslatedWordGetsOnlyTheEntryThatItLacks() throws IOException {
        breakBilingual("<l>cebolla<", "<l>cebollino<");
        translate("Compro una cebolla", "I buy an @cebolla");
        press("@cebolla");
        waitForText("analysed as cebolla.n.f.sg");
        press("Add a translation…");
        type("#target-word", "onion");
        confirm("<r>onion<");

        waitUntil(() -> result().equals("I buy an onion"));
        assertThat(onUi(() -> session.drafts().filesProperty().get()))
                .extracting(FileNames::brief)
                .containsExactly("spa-eng.dix");
    }

    @Test
    void aFailedGenerationNamesTheEntryAndOneClickMendsIt() throws IOException {
        breakBilingual("<r>road<s n=\"n\"/>", "<r>road<s n=\"n\"/><s n=\"f\"/>");
        translate("La carretera es larga", "The #road is long");
        press("#road");
        waitForText("The bilingual entry carretera.n.f → road.n.f wrote “f”.");
        press("Take f out of the entry");

        waitUntil(() -> result().equals("The road is long"));
    }

    @Test
    void aWrongChoiceGetsANewTranslationInItsContextOnly() {
        translate("La carta del restaurante es larga", "The letter of the restaurant is long");
        saysWrong("carta", "Choose another translation…");
        waitForText("restaurante");
        type("#new-translation", "menu");
        press("restaurante");
        confirm("<match lemma=\"restaurante\"");

        waitUntil(() -> result().equals("The menu of the restaurant is long"));
        translate("Escribo una carta", "I write a letter");
    }

    @Test
    void aNewSelectionStageIsOneUndoStepAndOneSave() throws IOException {
        Path modes = folder.resolve("modes.xml");
        String before = Files.readString(modes).replaceAll("(?s)<program name=\"lrx-proc.*?</program>", "");
        Files.writeString(modes, before);
        interact(session::filesChanged);
        waitUntil(() -> session.outlineProperty().get().sources().stream()
                .noneMatch(source -> source.stage() == StageRole.SELECTION));
        translate("Escribo una carta", "I write a letter");
        saysWrong("carta", "Choose another translation…");
        waitForText("letter (now)");
        type("#new-translation", "menu");
        confirm("<select lemma=\"menu\"");
        waitUntil(() -> result().equals("I write a menu"));
        Path rules = DemoCopy.source(folder, "spa-eng.2.lrx");
        waitUntil(() -> session.outlineProperty().get().source(rules).isPresent()
                && lookup(this::isEditor).tryQuery().isPresent()
                && editor().getText().contains("menu"));

        interact(() -> editor().undo());
        waitUntil(() -> result().equals("I write a letter") && session.drafts().isEmpty());
        assertThat(rules).doesNotExist();
        assertThat(modes).hasContent(before);

        interact(() -> editor().redo());
        waitUntil(() -> result().equals("I write a menu"));
        push(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil(() -> session.drafts().isEmpty());
        assertThat(Cli.run("una carta", "translate", "-d", folder, DemoCopy.MODE))
                .isEqualTo("a menu");
        assertThat(onUi(() -> List.copyOf(session.reports()))).isEmpty();
    }

    @Test
    void aWrongOrderLeadsToTheRuleBesideWhichALongerOneIsWritten() {
        translate("mi primer libro rojo", "my first book red");
        saysWrong("libro", "Show Transfer rule 6");
        waitUntil(() -> lookup(this::isEditor).tryQuery().isPresent()
                && editor().getText(editor().getCurrentParagraph()).contains("<rule comment=\"DET ADJ NOUN:"));
        interact(() -> editor().insertText(editor().getCurrentParagraph(), 0, FOUR_WORD_RULE));

        waitUntil(() -> result().equals("my first red book"));
    }

    @Test
    void aDroppedReadingCanBeTriedAndAWordLeadsToItsEntry() {
        translate("El vino es bueno", "The wine is good");
        saysWrong("vino", "Try as venir.vblex.ifi.p3.sg");
        waitUntil(() -> result().contains("came"));

        press("Source entry");
        waitUntil(() -> lookup(this::isEditor).tryQuery().isPresent()
                && editor().getText(editor().getCurrentParagraph()).contains("lm=\"venir\""));
    }

    private void breakBilingual(String before, String after) throws IOException {
        Folders.edit(DemoCopy.source(folder, "spa-eng.dix"), before, after);
        interact(session::filesChanged);
    }

    private void translate(String sentence, String result) {
        interact(() -> session.showSentence(sentence));
        waitUntil(() -> result().equals(result));
    }

    private void saysWrong(String word, String fix) {
        Node chip = lookup((Node node) -> node.getStyleClass().contains("chip")
                        && node.getAccessibleText().startsWith(word + ":"))
                .query();
        clickOn(chip);
        waitUntil(() -> lookup("#this-is-wrong").tryQuery().isPresent());
        press("This is wrong");
        press(fix);
    }

    private void press(String text) {
        Predicate<Node> isIt =
                node -> node instanceof ButtonBase button && text.equals(button.getText()) && isInSight(node);
        waitUntil(() -> lookup(isIt).tryQuery().isPresent());
        interact(() -> lookup(isIt).queryAs(ButtonBase.class).fire());
    }

    private void type(String field, String text) {
        waitUntil(() -> lookup(field).tryQuery().isPresent());
        interact(() -> lookup(field).queryTextInputControl().setText(text));
    }

    private void confirm(String previewed) {
        waitUntil(() -> showsText(previewed) && !lookup("#mend-write").query().isDisabled());
        press("Add");
    }

    private String result() {
        return lookup("#result").queryLabeled().getText();
    }

    private CodeArea editor() {
        return lookup(this::isEditor).query();
    }

    private boolean isEditor(Node node) {
        return node instanceof CodeArea && isInSight(node);
    }
}
