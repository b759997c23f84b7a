package org.pairwright.app.gui.shell;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.input.KeyCode;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.SourceLocation;

/** The linguist's jobs, done in the whole window on a copy of the demo. */
class WorkbenchTest extends WindowTestBase {
    private static final String SENTENCE = "El tren llega a la estación";
    private static final String DEFAULT_CHOICE = "<select lemma=\"station\"/>";

    @Override
    protected void fill(Stage stage) {
        ShellViewModel model = new ShellViewModel(session, new SettingsFile(scratch.resolve("window.json")));
        Shell.fill(stage, model);
        model.open(
                new RecentPair(folder, null, SENTENCE, List.of(), List.of(SourceLocation.of(selectionRules())), null));
    }

    @BeforeEach
    void waitForTheFirstTrace() {
        waitUntil(() -> result().endsWith("the station") && editor().isPresent());
    }

    @Test
    void anEditChangesTheResultWithNoSave() {
        select("station\"/>", "station".length());
        write("season", 0);

        waitUntil(() -> result().endsWith("the season"));
        assertThat(selectionRules()).content(UTF_8).contains(DEFAULT_CHOICE);
        assertThat(showsText("spa-eng.lrx *")).isTrue();

        push(KeyCode.SHORTCUT, KeyCode.S);
        waitUntil(() -> !showsText("spa-eng.lrx *"));
        assertThat(selectionRules()).content(UTF_8).doesNotContain(DEFAULT_CHOICE);
    }

    @Test
    void theMenuBesideTheModeShowsAndChangesTheRelease() {
        MenuButton menu = lookup("#release").query();
        waitUntil(() -> menu.getText().equals("Apertium 3.8"));
        LoadedMode before = session.loadedProperty().get();

        interact(() -> menu.getItems().get(2).fire());

        waitUntil(() -> menu.getText().equals("Apertium 3.9")
                && session.loadedProperty().get() != before);
        assertThat(folder.resolve("dev/pairwright/apertium.properties"))
                .content(UTF_8)
                .contains("release=3.9");
        assertThat(menu.getTooltip().getText()).endsWith("because it was chosen for this pair.");
    }

    @Test
    void thePanesKeepTheirSharesOfAResizedWindow() {
        WorkbenchView view =
                lookup((Node node) -> node instanceof WorkbenchView).query();
        interact(() -> view.setDividerPositions(0.2, 0.6));
        waitUntil(() -> Math.abs(view.dividers().get(0) - 0.2) < 0.002);
        List<Double> stored = view.dividers();

        interact(() -> view.getScene().getWindow().setWidth(1000));
        waitUntil(() -> view.getWidth() <= 1000 && !view.isNeedsLayout());

        assertThat(view.getDividerPositions()).containsExactly(new double[] {0.2, 0.6}, within(0.003));
        assertThat(view.dividers()).isEqualTo(stored);
    }

    @Test
    void aClickOnAFiredRuleLandsOnIt() {
        Hyperlink link = lookup((Node node) ->
                        node instanceof Hyperlink rule && rule.getText().contains("DET NOUN:"))
                .query();
        clickInTrace(link);

        waitUntil(() -> editor().filter(
                        area -> area.getText(area.getCurrentParagraph()).contains("<rule comment=\"DET NOUN:")
                                && area.allParToVisibleParIndex(area.getCurrentParagraph())
                                        .isPresent())
                .isPresent());
    }

    @Test
    void aBrokenFileKeepsItsLastGoodRulesAndSaysSo() {
        select(DEFAULT_CHOICE, 0);
        write("<", 0);

        waitForText("last good version is still running");
        waitForText("line 13: Malformed XML");
        interact(() -> session.sentenceProperty().set("la estación seca"));
        waitUntil(() -> result().equals("the dry season"));

        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitUntil(() -> !showsText("last good version") && !showsText("spa-eng.lrx *"));
    }

    @Test
    void aChangeOnDiskReloadsAndRefreshesTheTab() throws IOException {
        String rules = Files.readString(selectionRules());
        Files.writeString(selectionRules(), rules.replace(DEFAULT_CHOICE, "<select lemma=\"season\"/>"));

        waitUntil(() -> result().endsWith("the season")
                && !editor().orElseThrow().getText().contains(DEFAULT_CHOICE));
        assertThat(onUi(() -> session.drafts().filesProperty().get())).isEmpty();
    }

    @Test
    void aSelectedWordIsLitInEveryStage() {
        clickInTrace(lookup((Node node) -> node.getStyleClass().contains("chip")
                        && node.getAccessibleText().startsWith("tren: tren.n"))
                .query());

        waitForText("after Analysis");
        assertThat(lookup((Node node) -> node.getPseudoClassStates().contains(PseudoClass.getPseudoClass("lit")))
                        .<Node>queryAll())
                .extracting(Node::getAccessibleText)
                .hasSizeGreaterThanOrEqualTo(7)
                .allMatch(word -> word.contains("tren") || word.contains("train"))
                .contains("train");
    }

    @Test
    void findSelectsTheMatch() {
        select("<rules>", 0);
        push(KeyCode.SHORTCUT, KeyCode.F);
        write("LLUVIA", 0);

        waitUntil(() -> editor().orElseThrow().getSelectedText().equals("lluvia"));
    }

    private Path selectionRules() {
        return DemoCopy.source(folder, "spa-eng.lrx");
    }

    private String result() {
        return lookup("#result").queryLabeled().getText();
    }

    private Optional<CodeArea> editor() {
        return lookup((Node node) -> node instanceof CodeArea && isInSight(node))
                .tryQuery();
    }

    private void select(String text, int length) {
        interact(() -> {
            CodeArea area = editor().orElseThrow();
            int at = area.getText().indexOf(text);
            area.requestFocus();
            area.selectRange(at, at + length);
        });
    }
}
