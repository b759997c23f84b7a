package org.pairwright.app.gui.review;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.sentences.CorpusField;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.learn.entries.EntryLearningJob;
import org.pairwright.learn.entries.validate.LearnOptions;
import org.pairwright.learn.review.LearningJob;
import org.pairwright.learn.selection.Method;
import org.pairwright.learn.selection.MonolingualLearningJob;
import org.pairwright.learn.selection.ParallelLearningJob;
import org.pairwright.pair.effect.CorpusChoice;

/** Asks what to learn, from which texts, and how. */
final class LearnDialog extends Dialog<ButtonType> {
    private static final ButtonType LEARN = new ButtonType("Start learning", ButtonBar.ButtonData.OK_DONE);

    private enum Topic {
        ENTRIES(
                "Dictionary entries",
                "Finds words and phrases that the pair lacks or translates otherwise, and tries each on the corpus."),
        RULES(
                "Selection rules",
                "Finds the contexts that choose among a word's translations. Accept entries first, so that the rules know them."),
        RULES_FROM_TEXT(
                "Rules with no parallel corpus",
                "Chooses among a word's translations by how fluent each makes the sentence in the target language.");

        private final String title;
        private final String advice;

        Topic(String title, String advice) {
            this.title = title;
            this.advice = advice;
        }
    }

    private final ObjectProperty<Topic> topic = new SimpleObjectProperty<>(Topic.ENTRIES);
    private final ObjectProperty<Optional<Path>> sourceText = new SimpleObjectProperty<>(Optional.empty());
    private final ObjectProperty<Optional<Path>> targetText = new SimpleObjectProperty<>(Optional.empty());
    private final ComboBox<Method> method = new ComboBox<>(FXCollections.observableArrayList(
            Method.MAXENT, Method.ALL, Method.FILT1, Method.FILT2, Method.ALIG, Method.FREQ));
    private final VBox form = Controls.styled(new VBox(), "learn-rows");
    private final CorpusField corpus;
    private final CorpusField dev;
    private final EntryOptionsForm options;
    private Encodings encodings = Encodings.NONE;

    LearnDialog(Session session, Circumstances now, Consumer<LearningJob> start, Runnable editGrammar) {
        setTitle("Learn from a corpus");
        corpus = new CorpusField(
                session, "corpus", "Two line-aligned files, or one TMX, XLIFF, PO, TSV, CSV or .xlsx file");
        dev = new CorpusField(session, "dev set", "None: a part of the corpus is held out");
        options = new EntryOptionsForm(now.job().map(EntryLearningJob::options).orElse(LearnOptions.DEFAULT), () -> {
            close();
            editGrammar.run();
        });
        now.corpus().ifPresent(corpus::set);
        now.job().flatMap(last -> last.dev().stream().findFirst()).ifPresent(dev::set);
        method.setConverter(Controls.converter(LearnDialog::describe));
        Controls.named(method, "method", "Method").setValue(Method.MAXENT);
        CorpusPicker picker = new CorpusPicker(session);
        row("Corpus", corpus, Topic.ENTRIES, Topic.RULES);
        row("Dev set", dev, Topic.ENTRIES);
        row("Options", options, Topic.ENTRIES);
        row("Method", new HBox(method), Topic.RULES);
        row(
                "Source",
                file(picker, "source text", "Text in the source language, a sentence a line", sourceText),
                Topic.RULES_FROM_TEXT);
        row(
                "Target",
                file(picker, "target text", "Any text in the target language, or an .arpa model", targetText),
                Topic.RULES_FROM_TEXT);

        Label advice = Controls.paragraph("", "muted");
        advice.textProperty().bind(topic.map(each -> each.advice + " Nothing in the pair changes until you accept."));
        ScrollPane scroll = new ScrollPane(form);
        scroll.setFitToWidth(true);
        VBox.setVgrow(scroll, Priority.ALWAYS);
        getDialogPane()
                .setContent(Controls.styled(
                        new VBox(new Segments<>(List.of(Topic.values()), each -> each.title, topic), advice, scroll),
                        "learn-dialog"));
        getDialogPane().getStylesheets().add(Theme.stylesheet("review"));
        getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, LEARN);
        getDialogPane()
                .lookupButton(LEARN)
                .disableProperty()
                .bind(Bindings.createBooleanBinding(
                        () -> job().isEmpty(),
                        topic,
                        corpus.choiceProperty(),
                        dev.unsettledProperty(),
                        sourceText,
                        targetText));
        setOnShown(event -> Platform.runLater(() -> Focus.enter(corpus)));
        setOnHidden(event -> job().filter(job -> LEARN.equals(getResult())).ifPresent(start));
    }

    private Optional<LearningJob> job() {
        Optional<CorpusChoice> train = corpus.choiceProperty().get();
        return switch (topic.get()) {
            case ENTRIES ->
                train.filter(each -> !dev.unsettledProperty().get())
                        .map(each -> new EntryLearningJob(
                                each, dev.choiceProperty().get().stream().toList(), options.options()));
            case RULES -> train.map(each -> new ParallelLearningJob(each, method.getValue()));
            case RULES_FROM_TEXT ->
                sourceText
                        .get()
                        .flatMap(source ->
                                targetText.get().map(target -> new MonolingualLearningJob(source, target, encodings)));
        };
    }

    private void row(String caption, Region content, Topic... topics) {
        HBox.setHgrow(content, Priority.ALWAYS);
        form.getChildren()
                .add(Controls.shownWhen(
                        new HBox(Controls.label(caption, "panel-title", "learn-caption"), content),
                        topic.map(List.of(topics)::contains)));
    }

    private Region file(CorpusPicker picker, String name, String advice, ObjectProperty<Optional<Path>> chosen) {
        Button choose = Controls.button(
                "Choose…",
                () -> picker.text("Choose the " + name, null, (file, named) -> {
                    encodings = encodings.and(named);
                    chosen.set(Optional.of(file));
                }));
        Label label = Controls.label("");
        label.textProperty()
                .bind(chosen.map(file ->
                        file.map(each -> String.valueOf(each.getFileName())).orElse(advice)));
        return Controls.row(Controls.named(choose, "choose-" + name.replace(' ', '-'), "Choose the " + name), label);
    }

    private static String describe(Method method) {
        return method.label()
                + switch (method) {
                    case MAXENT -> ": weighted contexts (the best)";
                    case ALL -> ": every context (Tyers and others, 2012)";
                    case FILT1, FILT2 -> ": filtered contexts (Tyers and others, 2012)";
                    case ALIG -> ": the translation most often aligned";
                    default -> ": the most frequent translation";
                };
    }
}
