package org.pairwright.app.gui.effect;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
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
        corpus = new MenuButton(
                "",
                null,
                Controls.menuItem(
                        "Choose a text with its translation…", () -> model.attach(CorpusPicker::withReferences)),
                Controls.menuItem("Choose a source text alone…", () -> model.attach(CorpusPicker::sourceAlone)));
        corpus.setId("effect-corpus");
        corpus.setMnemonicParsing(false);
        corpus.setMinWidth(0);
        baseline = Controls.button("New baseline", model::takeAsBaseline);
        baseline.setTooltip(
                Controls.tooltip("Empties the list: from now on, edits are compared with the pair as it is now."));
        modes.setMinWidth(USE_PREF_SIZE);
        modes.managedProperty().bind(modes.visibleProperty());
        HBox tools = new HBox(modes, corpus, Controls.spacer(), baseline);
        HBox headline = new HBox(
                heading,
                Controls.spacer(),
                Controls.shownWhen(
                        Controls.button("Back to the changes", model::closeExamples),
                        model.examplesProperty().map(Optional::isPresent)));
        setVgrow(list, Priority.ALWAYS);
        list.setMinHeight(0);
        getChildren()
                .addAll(
                        Controls.shownWhen(
                                Controls.styled(tools, "effect-tools"),
                                model.examplesProperty().map(Optional::isEmpty)),
                        Controls.shownWhen(
                                Controls.styled(headline, "effect-tools"),
                                heading.textProperty().isNotEmpty()),
                        list);
        getStyleClass().add("effect-details");
        model.effects().subscribe(this::listModes);
        modes.valueProperty().subscribe(mode -> show());
        model.examplesProperty().subscribe(examples -> show());
        listModes();
    }

    private void listModes() {
        List<String> names = model.effects().stream().map(ModeEffect::mode).toList();
        if (!names.equals(modes.getItems())) {
            modes.getItems().setAll(names);
            modes.setValue(names.isEmpty() ? null : names.get(0));
        }
        modes.setVisible(names.size() > 1);
        baseline.setDisable(
                model.effects().stream().allMatch(effect -> effect.sentences().isEmpty()));
        show();
    }

    private void show() {
        Optional<ModeEffect> effect = model.effects().stream()
                .filter(each -> each.mode().equals(modes.getValue()))
                .findFirst();
        corpus.setText(effect.map(each -> "Corpus: " + each.corpus()).orElse("Attach a corpus"));
        model.examplesProperty()
                .get()
                .ifPresentOrElse(
                        examples -> show(examples.heading(), examples.sentences(), ""),
                        () -> effect.ifPresentOrElse(
                                this::show,
                                () -> show(
                                        "",
                                        List.of(),
                                        "With a corpus, each edit lists the sentences that it changes. With its translation too, each gets a BLEU gain or loss.")));
    }

    private void show(ModeEffect effect) {
        show(
                effect.obstacles().stream()
                        .findFirst()
                        .map(FileNames::placed)
                        .or(() -> effect.changes().map(CorpusChanges::summary))
                        .orElse(""),
                effect.sentences().stream()
                        .sorted(Comparator.comparingDouble(SentenceChange::bleuChange))
                        .toList(),
                effect.obstacles().isEmpty()
                        ? "Edit a rule or an entry. The sentences that it changes show here, and stay after you save."
                        : "");
    }

    private void show(String text, List<SentenceChange> sentences, String whenEmpty) {
        heading.setText(text);
        advice.setText(whenEmpty);
        list.show(sentences);
    }
}
