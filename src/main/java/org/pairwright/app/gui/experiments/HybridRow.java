package org.pairwright.app.gui.experiments;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.ContentDisplay;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.controls.SentenceText;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.app.gui.sentences.CorpusPicker;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.TextDirection;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.learn.hybrid.Evidence;
import org.pairwright.learn.hybrid.HybridHome;
import org.pairwright.learn.hybrid.HybridTranslation;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.model.ModelFolder;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFinder;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.Quantity;

/** The hybrid's translation of the traced sentence, a button for each phrase. It shows once the mode has a model. */
public final class HybridRow extends VBox {
    private final Session session;

    private final Job translating;
    private final Job opening;
    private final ScrollPane phrases =
            Controls.named(Controls.scrolling(null), "hybrid-phrases", "The hybrid's phrases");
    private final VBox details = Controls.vbox("phrase-details");
    /** Held here, since a mapped value follows its source only while something holds it. */
    private final ObservableValue<@Nullable Trace> trace;

    private CachedHybridModel cached = new CachedHybridModel();
    private boolean closed;

    public HybridRow(Session session, ObservableValue<@Nullable Trace> trace) {
        this.session = session;
        this.trace = trace;
        translating = session.newJob();
        opening = session.newJob();

        Button close = Controls.iconButton(Feather.X, "Hide the hybrid's translation", () -> {
            closed = true;
            update();
        });
        Label caption = Controls.label("Hybrid", "panel-title", "caption");
        getChildren().addAll(Controls.row(caption, Controls.wide(phrases), close), details);
        Controls.named(this, "hybrid", "The hybrid's translation");
        getStylesheets().add(Theme.stylesheet("experiments"));
        setMinHeight(USE_PREF_SIZE);
        Controls.hidden(this);
        // The model is joined to its pair, and would keep that in memory after it was closed.
        session.loadedProperty().subscribe(loaded -> {
            if (loaded == null) {
                cached = new CachedHybridModel();
            }
        });
        trace.subscribe(shown -> update());
        // The Experiments view shows the sentence when it has kept a new model.
        session.signals().sentenceShown().listen(text -> {
            closed = false;
            update();
        });
    }

    private void update() {
        Pair pair = session.pairProperty().get();
        LoadedMode loaded = session.loadedProperty().get();
        Trace shown = trace.getValue();
        if (closed || pair == null || loaded == null || !loaded.complete() || shown == null) {
            translating.cancel();
            show(Optional.empty());
            return;
        }
        ModelFolder folder =
                new ModelFolder(HybridHome.of(pair, loaded.mode().name()).model());
        CachedHybridModel model = cached;
        translating.submit(
                () -> model.translate(folder, loaded.pipeline(), shown.source().replace('\n', ' ')), this::show);
    }

    private void show(Optional<HybridTranslation> translation) {
        List<HybridTranslation.Phrase> all =
                translation.map(HybridTranslation::phrases).orElse(List.of());
        opening.cancel();
        details.getChildren().clear();
        WrapPane chips = new WrapPane(all.stream().map(this::chip).toList());
        chips.setNodeOrientation(ScriptText.orientation(TextDirection.isRightToLeft(
                all.stream().map(HybridTranslation.Phrase::target).collect(Collectors.joining(" ")))));
        phrases.setContent(chips);
        // A height that is set during layout would not reach the parents until the next one.
        chips.heightProperty()
                .subscribe(height -> Platform.runLater(() -> phrases.setPrefViewportHeight(chips.getHeight())));
        setVisible(!all.isEmpty());
    }

    private Node chip(HybridTranslation.Phrase phrase) {
        PhraseOrigin origin = phrase.evidence().origin();
        Button chip = Controls.button(
                phrase.target(),
                () -> open(phrase),
                "phrase",
                "from-" + origin.name().toLowerCase(Locale.ROOT));
        RuleRef rule = phrase.evidence().rule();
        String mark = origin == PhraseOrigin.RULE && rule != null ? "rule " + rule.number() : origin.label();
        chip.setGraphic(Controls.label(mark, "phrase-origin"));
        chip.setContentDisplay(ContentDisplay.BOTTOM);
        chip.setAccessibleText(account(phrase));
        Hover.explain(chip, () -> account(phrase));
        return chip;
    }

    private void open(HybridTranslation.Phrase phrase) {
        Evidence evidence = phrase.evidence();
        RuleRef rule = evidence.rule();
        details.getChildren().setAll(SentenceText.quoting(account(phrase)));
        if (evidence.origin() == PhraseOrigin.CORPUS) {
            showExamples(phrase);
        } else if (rule != null && rule.at() != null) {
            session.openLocation(rule.at());
        } else if (!evidence.reading().isEmpty()) {
            openEntry(evidence);
        }
    }

    private void showExamples(HybridTranslation.Phrase phrase) {
        Sides sides = new CorpusPicker(session).sides();
        CachedHybridModel model = cached;
        opening.submit(() -> model.examples(phrase, sides), examples -> examples.forEach(this::showExample));
    }

    private void showExample(SentencePair pair) {
        String text = pair.source() + "\n" + pair.references().get(0);
        details.getChildren().add(SentenceText.quoting(text, "muted", "phrase-example"));
    }

    private void openEntry(Evidence evidence) {
        Supplier<Snapshot> mode = session.openMode();
        opening.submit(
                () -> new EntryFinder(mode.get()).ofTranslation(evidence.reading(), evidence.translation()),
                entries -> {
                    if (entries.isEmpty()) {
                        details.getChildren()
                                .add(Controls.paragraph(
                                        "The entry exists only compiled, so it cannot be opened.", "muted"));
                    } else {
                        session.openLocation(entries.get(0).at());
                    }
                });
    }

    private static String account(HybridTranslation.Phrase phrase) {
        Evidence evidence = phrase.evidence();
        RuleRef rule = evidence.rule();
        String how = switch (evidence.origin()) {
            case CORPUS ->
                String.format(
                                Locale.ROOT,
                                "from the corpus, %,d of %s.",
                                evidence.times(),
                                Quantity.of(evidence.outOf(), "time"))
                        + (phrase.passedOver().isEmpty() ? "" : " The pair gives “" + phrase.passedOver() + "”.");
            case DICTIONARY ->
                "from the dictionary"
                        + (evidence.reading().isEmpty()
                                ? ""
                                : ", as " + Reading.parse(evidence.reading()).readable()) + ".";
            case RULE -> rule == null ? "from a rule." : "from rule " + rule.number() + ", " + rule.label() + ".";
            case RULE_TRANSLATION ->
                "cut from the rules' translation of a whole sentence"
                        + (rule == null ? "." : ", chiefly by rule " + rule.number() + ", " + rule.label() + ".");
            case COPIED -> "copied as it stands.";
        };
        return phrase.source() + " → " + phrase.target() + ": " + how;
    }
}
