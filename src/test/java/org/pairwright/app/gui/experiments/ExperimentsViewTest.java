package org.pairwright.app.gui.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.ref.WeakReference;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javafx.scene.Node;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.source.SourceLocation;

class ExperimentsViewTest extends WindowTestBase {
    private final List<SourceLocation> opened = new CopyOnWriteArrayList<>();

    @Override
    protected void fill(Stage stage) {
        ExperimentsView view = new ExperimentsView(session);
        VBox.setVgrow(view, Priority.ALWAYS);
        showAlone(stage, new VBox(new HybridRow(session, new PipelineViewModel(session).traceProperty()), view));
    }

    @BeforeEach
    void waitForThePair() {
        waitUntil(() -> session.loadedProperty().get() != null
                && !lookup("#run-experiment").query().isDisabled());
        session.signals().locationOpened().listen(opened::add);
    }

    @Test
    void itBeginsWithTheModesCorpusExplainsStrategiesAndNamesAMistypedSize() {
        waitForText("sample.spa, sample.eng");
        moveTo("eisele");
        waitForText("eisele: Phrases are extracted");
        clickOn("#experiment-sizes").write("ten").clickOn("#run-experiment");
        waitForText("\"ten\" is not a number");
    }

    @Test
    void anExperimentIsRunExportedJudgedAndItsSystemShownPhraseByPhrase() {
        chooseCorpus();
        clickOn("#experiment-sizes")
                .write("10")
                .clickOn("default")
                .push(KeyCode.SPACE)
                .clickOn("#run-experiment");
        waitForText("All 2 cells finished");
        // The baseline finishes first, but the better system is the one that is picked.
        waitForText("phrase-rules at 10 pairs, on held-out");
        for (String system : List.of("baseline at 10", "phrase-rules at 10")) {
            clickOn(lookup("#scores")
                    .lookup((Node node) ->
                            String.valueOf(node.getAccessibleText()).startsWith(system))
                    .<Node>query());
            waitForText(system + " pairs, on held-out");
        }

        dialogs.picks.add(folder.resolve("corpus/sample.eng"));
        clickOn("#export-results").clickOn("The figures, as CSV…");
        waitForText("would overwrite the input");

        Path page = scratch.resolve("results.html");
        dialogs.picks.add(page);
        clickOn("#export-results").clickOn("Everything, as a web page…");
        waitForText("Saved ");
        assertThat(page).content().contains("<td>phrase-rules</td>", "<svg");

        clickOn("Compare and judge");
        waitForText("Judged 0 of");
        waitUntil(() -> !lookup("#judge-equal").query().isDisabled());
        clickOn("#judge-equal");
        waitForText("Judged 1 of");

        interact(() -> session.sentenceProperty().set("ayer, la estación lluviosa ha empezado con tres gatos negros."));
        clickOn("Scores").clickOn("Show in the workbench");
        waitUntil(() -> lookup("#hybrid").query().isVisible());
        for (String kept : List.of("model/model.json", "experiment/experiment.json")) {
            assertThat(folder.resolve(".pairwright/hybrid/spa-eng/" + kept))
                    .content()
                    .contains("\"../../../../corpus/sample.spa")
                    .doesNotContain("\"/");
        }
        clickOn(lookup(".from-corpus").<Node>query());
        waitUntil(() -> lookup(".phrase-example").tryQuery().isPresent());
        clickOn(lookup(".from-rule").<Node>query());
        waitUntil(() -> opened.size() == 1);
        clickOn(lookup(".from-dictionary").<Node>query());
        waitUntil(() -> opened.size() == 2);
        assertThat(opened.get(0).file().toString()).matches(".*\\.t[12]x");
        assertThat(opened.get(1).file()).hasFileName("apertium-spa-eng.spa-eng.dix");

        WeakReference<Pipeline> closed =
                new WeakReference<>(session.loadedProperty().get().pipeline());
        interact(() -> DemoCopy.open(session, DemoCopy.in(scratch.resolve("other"))));
        waitUntil(() -> {
            System.gc();
            return closed.refersTo(null);
        });
    }

    private void chooseCorpus() {
        dialogs.picks.add(folder.resolve("corpus/sample.spa"));
        clickOn("#experiment-corpus");
        waitForText("sample.spa, sample.eng");
    }
}
