package org.pairwright.app.gui.effect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.sentences.SentenceList;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.effect.CorpusChanges;
import org.pairwright.pair.effect.ModeEffect;
import org.pairwright.pair.effect.SentenceChange;

/** The unfolded panel: one mode's changed sentences with the worst first, or a rule's examples. */
final class EffectDetails extends VBox {
    private static final String NO_CORPUS =
            "With a corpus, each edit lists the sentences that it changes. With its translation too, each gets a BLEU gain or loss.";
    private static final String NO_CHANGES =
            "Edit a rule or an entry. The sentences that it changes show here, and stay after you save.";

    private final EffectViewModel model;
    private final SentenceList list;
    private final ComboBox<String> modes =
            Controls.named(new ComboBox<>(), "effect-mode", "The mode whose changes are listed");
    private final Label heading = Controls.paragraph("");
    private final Label advice = Controls.paragraph("", "empty-advice");
    private final MenuButton corpus;
    private final Button baseline;

    EffectDetails(Session session, EffectViewModel model) {
        this.model = model;
        list = Controls.named(new SentenceList(session, true), "effect-sentences", "Changed sentences");
        list.setPlaceholder(advice);
        CorpusPicker picker = new CorpusPicker(session);
        corpus = Controls.menuButton(
                "",
                Controls.menuItem("Choose a text with its translation…", () -> picker.withReferences(picker::attach)),
                Controls.menuItem("Choose a source text alone…", () -> picker.sourceAlone(picker::attach)));
        corpus.setId("effect-corpus");
        corpus.setMinWidth(0);
        baseline = Controls.button("New baseline", model::takeAsBaseline);
        Controls.withTooltip(baseline, "Empties the list: from now on, edits are compared with the pair as it is now.");
        HBox tools = Controls.hbox(
                "effect-tools", Controls.hidden(Controls.whole(modes)), corpus, Controls.spacer(), baseline);
        Controls.shownWhen(tools, model.examples.map(Optional::isEmpty));

        Button back = Controls.button("Back to the changes", model::closeExamples);
        Controls.shownWhen(back, model.examples.map(Optional::isPresent));
        HBox headline = Controls.hbox("effect-tools", heading, Controls.spacer(), back);
        Controls.shownWhen(headline, heading.textProperty().isNotEmpty());
        getChildren().addAll(tools, headline, Controls.tall(list));
        getStyleClass().add("effect-details");

        model.effects.subscribe(this::listModes);
        modes.valueProperty().subscribe(mode -> show());
        model.examples.subscribe(examples -> show());
        listModes();
    }

    private void listModes() {
        List<String> names = model.effects.stream().map(ModeEffect::mode).toList();
        if (!names.equals(modes.getItems())) {
            modes.getItems().setAll(names);
            modes.setValue(names.isEmpty() ? null : names.get(0));
        }
        modes.setVisible(names.size() > 1);
        baseline.setDisable(!model.hasChanges());
        show();
    }

    private void show() {
        Optional<ModeEffect> effect = model.effects.stream()
                .filter(each -> each.mode().equals(modes.getValue()))
                .findFirst();
        corpus.setText(effect.map(each -> "Corpus: " + each.corpus()).orElse("Attach a corpus"));
        Optional<EffectViewModel.RuleExamples> examples = model.examples.get();
        if (examples.isPresent()) {
            show(examples.get().heading(), examples.get().sentences(), "");
        } else {
            effect.ifPresentOrElse(this::show, () -> show("", List.of(), NO_CORPUS));
        }
    }

    private void show(ModeEffect effect) {
        Optional<String> obstacle = effect.obstacles().stream().findFirst().map(FileNames::placed);
        List<SentenceChange> worstFirst = effect.sentences().stream()
                .sorted(Comparator.comparingDouble(SentenceChange::bleuChange))
                .toList();
        String summary = effect.changes().map(CorpusChanges::summary).orElse("");
        show(obstacle.orElse(summary), worstFirst, obstacle.isEmpty() ? NO_CHANGES : "");
    }

    private void show(String text, List<SentenceChange> sentences, String whenEmpty) {
        heading.setText(text);
        advice.setText(whenEmpty);
        list.show(sentences);
    }
}
