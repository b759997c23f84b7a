package org.pairwright.app.gui.pipeline;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import javafx.application.Platform;
import javafx.beans.property.ObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Keys;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.TracedCandidate;
import org.pairwright.engine.report.StageReport;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** The sentence box above every stage of its trace. */
public final class PipelineView extends VBox {

    private static final int LONG_TRACE_WORDS = 150;
    private static final int FIRST_STAGES = 5;

    private final Session session;
    private final PipelineViewModel model;
    private final SentenceBox sentenceBox;
    private final RuleInquiry inquiry;
    private final WordDetails details;
    private final VBox banners = new VBox();
    private final StagesPane stages = new StagesPane();
    private final StackPane body = new StackPane();
    /** Kept from trace to trace, so that a stage stays folded or raw, and is redrawn only when it has changed. */
    private final Map<String, StageView> viewsByTitle = new HashMap<>();

    public PipelineView(Session session, PipelineViewModel model) {
        this.session = session;
        this.model = model;
        sentenceBox = new SentenceBox(session, model);
        inquiry = new RuleInquiry(session, model);
        details = new WordDetails(
                model, model.picked.isNotNull().and(inquiry.steps.isNull()).and(inquiry.whyNot.isNull()));
        Banner bestCoverage = Banner.warning(
                "This trace selects by best coverage, which Apertium does not do.",
                Controls.button("Switch off", () -> model.bestCoverageProperty().set(false)));
        Controls.shownWhen(bestCoverage, model.bestCoverageProperty());
        body.setPrefHeight(0);
        getChildren().addAll(sentenceBox, candidate(), experiment(), bestCoverage, banners, Controls.tall(body));
        for (Inspector inspector : List.of(
                details,
                new StepperPane(inquiry, session::openLocation),
                new WhyNotPane(inquiry, session::openLocation))) {
            getChildren().add(Controls.addedWhenShown(inspector));
        }

        session.modeProperty().subscribe((was, now) -> viewsByTitle.clear());
        session.problemsProperty().subscribe((was, now) -> draw());
        session.loadedProperty().map(LoadedMode::complete).subscribe(complete -> draw());
        session.sentenceProperty().map(String::isBlank).subscribe(blank -> draw());
        model.shown.subscribe(shown -> draw());
        model.picked.subscribe(picked -> viewsByTitle.values().forEach(StageView::lightWords));
        model.pickedFromAfar.listen(stages::reveal);
        Keys.on(this, "Esc", () -> {
            inquiry.close();
            model.pickNothing();
        });
    }

    public void focusSentence() {
        sentenceBox.focusSentence();
    }

    /** The sentence, the stages and whatever is open below them, for the keyboard to go round. */
    public List<Node> panes() {
        return getChildren();
    }

    /** Adds a row below the result. */
    public void addResultRow(Node row) {
        sentenceBox.getChildren().add(row);
    }

    /** Adds a panel to the picked word's details. It is made anew when another word is picked or the trace changes. */
    public void addWordPanel(Function<PickedWord, Node> panel) {
        details.addPanel(panel);
    }

    private Node candidate() {
        VBox place = new VBox();
        place.setId("traced-candidate");
        session.tracedCandidateProperty().subscribe(traced -> {
            boolean hadFocus = place.isFocusWithin();
            place.getChildren()
                    .setAll(traced.map(this::candidateBanner).stream().toList());
            if (hadFocus && traced.isPresent()) {
                place.lookup(".button").requestFocus();
            }
        });
        return place;
    }

    private Banner candidateBanner(TracedCandidate candidate) {
        ObjectProperty<Optional<TracedCandidate>> traced = session.tracedCandidateProperty();
        Runnable turn = () -> traced.set(Optional.of(candidate.turned(!candidate.isOn())));
        Node[] buttons = {
            Controls.button(candidate.isOn() ? "Trace without it" : "Trace with it", turn),
            Banner.dismiss(() -> traced.set(Optional.empty()))
        };
        return candidate.isOn()
                ? Banner.warning("With " + candidate.name() + ", as if it were accepted. No file has changed.", buttons)
                : Banner.info("Without " + candidate.name() + ": the pair as it is.", buttons);
    }

    private Node experiment() {
        Banner banner = Banner.warning("", Controls.button("Back to the real run", model::endExperiment));
        banner.setId("experiment");
        banner.textProperty().bind(model.shown.map(ShownTrace::experimentNote));
        return Controls.shownWhen(banner, model.experimenting());
    }

    private void draw() {
        ShownTrace shown = model.shown.get();
        List<StageView> views =
                drawnNow(shown.stages()).stream().map(this::viewOf).toList();
        stages.show(views);
        Node content = views.isEmpty() ? nothingToShow() : stages;
        if (!body.getChildren().contains(content)) {
            body.getChildren().setAll(content);
        }
        banners.getChildren().clear();
        session.error().map(this::broken).ifPresent(banners.getChildren()::add);
        shown.failure().stream().map(Banner::of).forEach(banners.getChildren()::add);
    }

    /** Styling a long trace from nothing takes up to a second, so its first screenful gets a frame to itself. */
    private List<StageReport> drawnNow(List<StageReport> rows) {
        Scene scene = getScene();
        if (scene == null
                || !viewsByTitle.isEmpty()
                || rows.stream().flatMap(StageReport::words).count() < LONG_TRACE_WORDS) {
            return rows;
        }
        scene.addPostLayoutPulseListener(new Runnable() {
            @Override
            public void run() {
                scene.removePostLayoutPulseListener(this);
                Platform.runLater(PipelineView.this::draw);
            }
        });
        return rows.subList(0, Math.min(rows.size(), FIRST_STAGES));
    }

    private StageView viewOf(StageReport row) {
        StageView view = viewsByTitle.computeIfAbsent(row.title(), title -> new StageView(row, model, inquiry));
        view.show(row);
        return view;
    }

    private Node nothingToShow() {
        if (session.sentenceProperty().get().isBlank()) {
            return Controls.emptyState(
                    Feather.TYPE,
                    "Type a sentence above",
                    "Each stage of its translation appears here, with the rules that fired.");
        }
        boolean failed = !model.shown.get().failure().isEmpty()
                || session.error().isPresent()
                || session.loaded().filter(loaded -> !loaded.complete()).isPresent();
        return failed
                ? Controls.emptyState(Feather.ALERT_TRIANGLE, "No trace", "Mend the problem above, and it comes back.")
                : Controls.emptyState(
                        Feather.LOADER, "One moment…", "The trace appears when the mode has loaded and run.");
    }

    private Banner broken(Diagnostic error) {
        SourceLocation at = error.at();
        LoadedMode loaded = session.loadedProperty().get();
        String what = at == null ? error.problem() : FileNames.brief(at.file()) + " has an error.";
        String effect = loaded != null && loaded.complete()
                ? " Its last good version is still running."
                : " The translation stops short.";
        Banner banner = Banner.warning(what + effect);
        banner.setId("broken");
        if (at != null && at.line() > 0) {
            banner.getChildren().add(Controls.button("Go to line " + at.line(), () -> session.openLocation(at)));
        } else {
            banner.getChildren().add(Controls.button("Try again", session::filesChanged));
        }
        return banner;
    }
}
