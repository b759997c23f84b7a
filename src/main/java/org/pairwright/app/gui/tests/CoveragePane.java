package org.pairwright.app.gui.tests;

import atlantafx.base.theme.Styles;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Button;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.coverage.Coverage;
import org.pairwright.pair.coverage.CoverageCounter;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.source.InputException;

/** A text's unknown words by frequency. The list follows the dictionaries, so a word leaves it once it is added. */
final class CoveragePane extends TestPane {
    private record TextCoverage(String text, Coverage coverage) {}

    private final Session session;
    private final TestJob<TextCoverage> findings;
    private Optional<CorpusChoice> chosen = Optional.empty();

    CoveragePane(Session session, ObservableValue<Boolean> inSight) {
        this.session = session;
        findings = TestJob.ofMode(session);
        findings.keepUpToDate(inSight, () -> measure(chosen));
        ListView<Coverage.UnknownWord> list = new ListView<>();
        list.setCellFactory(view -> new RowCell<>(this::draw, Coverage.UnknownWord::example));
        RowCell.onEnter(list, word -> {
            if (!session.isReadOnly()) {
                session.signals().wordWanted().send(word.word());
            }
        });
        list.setPlaceholder(Controls.label("No word is unknown.", "muted"));
        Controls.styled(Controls.named(list, "unknown-words", "Unknown words"), "test-list");
        findings.found.subscribe(found -> list.getItems()
                .setAll(found.map(each -> each.coverage().unknown()).orElse(List.of())));
        HBox heads = row(
                Controls.label("Times", "panel-title", "test-count"),
                Controls.label("Unknown word", "panel-title", "unknown-word"),
                Controls.label("Example (click to trace it)", "panel-title"));

        Button corpus = Controls.button("Measure the corpus", () -> measure(Optional.empty()), Styles.ACCENT);
        Controls.shownWhen(corpus, session.editableProperty());
        build(
                findings,
                found -> found.coverage().summary() + " In " + found.text() + ".",
                List.of(corpus, Controls.button("Measure a text…", this::chooseText)),
                Controls.emptyState(
                        Feather.PIE_CHART,
                        "Which words does the pair lack?",
                        "Measure the mode's corpus, or any plain text, to list its unknown words with the most frequent first."),
                new VBox(Controls.styled(heads, "panel-header"), Controls.tall(list)));
    }

    private void chooseText() {
        new CorpusPicker(session).text("Choose a plain text", null, this::measure);
    }

    private void measure(Path file, Encodings encodings) {
        measure(Optional.of(new CorpusChoice(List.of(file), List.of(), Sides.UNKNOWN, true, encodings)));
    }

    private void measure(Optional<CorpusChoice> given) {
        chosen = given;
        findings.find((mode, progress) -> {
            CorpusChoice text = given.or(() -> new AttachedCorpora(mode.pair()).of(mode.name()))
                    .orElseThrow(() -> new InputException(
                            "No corpus is attached to this mode.",
                            "Measure a text, or attach a corpus under Effect in the workbench."));
            Pipeline pipeline = TestJob.load(mode, RunOptions.DEFAULT);
            Coverage coverage = CoverageCounter.count(
                    pipeline, Sentences.read(text, pipeline).sources(), progress);
            return new TextCoverage(text.files().get(0).getFileName().toString(), coverage);
        });
    }

    private Region draw(Coverage.UnknownWord word) {
        Button add = Controls.button(
                "Add a word…", () -> session.signals().wordWanted().send(word.word()));
        add.setAccessibleText("Add the word " + word.word());
        add.setDisable(session.isReadOnly());
        return row(
                number(word.count()),
                Controls.styled(row(Controls.label(word.word(), "strong"), Controls.spacer(), add), "unknown-word"),
                Controls.link(word.example(), () -> session.showSentence(word.example())));
    }
}
