package org.pairwright.app.gui.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.source.TextFile;

class PipelineViewModelTest {
    private final Session session = new Session(Threads.INLINE, new ScriptedDialogs());
    private final PipelineViewModel model = new PipelineViewModel(session);
    private Path folder;

    @BeforeEach
    void openTheDemo(@TempDir Path scratch) {
        folder = DemoCopy.in(scratch);
        DemoCopy.open(session, folder);
    }

    @Test
    void anEditKeepsThePickedWordAndShowsTheResultBefore() {
        session.showSentence("la estación");
        LexicalUnit station = stage("Generation").words().toList().get(1);
        model.pick(new PipelineViewModel.Picked("Generation", station));
        Path rules = DemoCopy.source(folder, "spa-eng.lrx");

        session.drafts().set(rules, () -> TextFile.read(rules).text().replace("\"station\"", "\"season\""));

        assertThat(shown().result()).isEqualTo("the season");
        assertThat(shown().before()).isEqualTo("the station");
        assertThat(model.picked.get().word().readable()).isEqualTo("season");
        assertThat(stage("Analysis")
                        .words()
                        .filter(word -> model.isLit(word.origin()))
                        .map(WordText::headline))
                .containsExactly("estación");
    }

    @Test
    void theResultBeforeIsNeverAHalfTypedOne() {
        session.showSentence("la estación");
        Path rules = DemoCopy.source(folder, "spa-eng.dix");
        for (String typed : List.of("sta", "stage")) {
            session.drafts().set(rules, () -> TextFile.read(rules).text().replace(">station<", ">" + typed + "<"));
        }
        assertThat(shown().before()).isEqualTo("the station");

        session.drafts().drop(rules);
        assertThat(shown().before()).isEmpty();
    }

    @Test
    void bestCoverageChangesTheTraceAlone() {
        session.showSentence("la estación seca");
        model.bestCoverageProperty().set(true);

        assertThat(stage("Lexical selection").lost())
                .anyMatch(use -> use.outcome().contains("best coverage"));
        assertThat(session.optionsProperty().get().bestCoverage()).isFalse();
    }

    @Test
    void anotherSentenceForgetsBoth() {
        session.showSentence("la estación");
        model.pick(new PipelineViewModel.Picked(
                "Analysis", stage("Analysis").words().findFirst().orElseThrow()));

        session.showSentence("la casa");

        assertThat(shown().before()).isEmpty();
        assertThat(model.picked.get()).isNull();
    }

    @Test
    void idleStagesAreToldFromBusyOnes() {
        session.showSentence("la casa");
        assertThat(stage("Pretransfer").idle()).isTrue();
        assertThat(stage("Transfer").summary()).isEqualTo("1 rule fired");
        assertThat(shown().stages()).extracting(StageReport::title).noneMatch(title -> title.contains("blanks"));
    }

    @Test
    void anUnknownWordSaysSoInWords() {
        session.showSentence("zzyzx");
        LexicalUnit word = stage("Analysis").words().findFirst().orElseThrow();
        assertThat(WordText.headline(word)).isEqualTo("*zzyzx");
        assertThat(WordText.description(word)).endsWith("not in the source dictionary");
    }

    @Test
    void aPastedCorpusIsRefusedWithARemedy() {
        session.showSentence("la casa ".repeat(ShownTrace.LONGEST_TEXT));
        assertThat(shown().failure()).singleElement().asString().contains("pairwright translate");
    }

    private ShownTrace shown() {
        return model.shown.get();
    }

    private StageReport stage(String title) {
        return shown().stages().stream()
                .filter(stage -> stage.title().equals(title))
                .findFirst()
                .orElseThrow();
    }
}
