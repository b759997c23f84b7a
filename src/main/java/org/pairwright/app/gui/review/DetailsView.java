package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Judgements;
import org.pairwright.learn.review.Opinion;
import org.pairwright.learn.review.Recommendation;
import org.pairwright.learn.review.RunningEffect;
import org.pairwright.source.Quantity;

/** Under the table: the selected candidate, all that is accepted, or the gold list. Sentences stand on the left. */
final class DetailsView extends SplitPane {
    enum Subject {
        CANDIDATE("Candidate"),
        ACCEPTED("All accepted"),
        GOLD("Gold list");

        private final String title;

        Subject(String title) {
            this.title = title;
        }
    }

    /** A longer reason is cut short in its column, so it is repeated above the sentences. */
    private static final int FITS_IN_COLUMN = 40;

    private final DetailsViewModel model;
    private final ReviewViewModel review;
    private final ObjectProperty<Subject> subject = new SimpleObjectProperty<>(Subject.CANDIDATE);
    private final ChangesPane changes;
    private final BooleanBinding blind;
    private final Label summary = Controls.label("", "muted");
    private final Label reason = Controls.paragraph("", "review-reason");
    private final Label sideTitle = Controls.label("", "panel-title");

    DetailsView(Session session, ReviewViewModel review, DetailsViewModel model, GoldPane gold) {
        this.model = model;
        this.review = review;
        changes = new ChangesPane(session);
        blind = changes.judgesProperty().and(changes.judging().blindProperty());
        Hover.explain(summary, summary::getText);
        HBox controls = Controls.row();
        StackPane main = new StackPane();
        ScrollPane side = new ScrollPane();
        side.setFitToWidth(true);
        PreviewPane preview = new PreviewPane(model.previewProperty());
        CurvePane curve = new CurvePane(review.circumstancesProperty(), model.overallProperty());
        subject.subscribe(now -> {
            main.getChildren().setAll(now == Subject.GOLD ? gold.sentences() : changes);
            controls.getChildren().setAll(now == Subject.GOLD ? gold.controls() : changes.controls());
            side.setContent(now == Subject.GOLD ? gold.scores() : now == Subject.ACCEPTED ? curve : preview);
            side.setVvalue(0);
            draw();
        });
        Segments<Subject> subjects = new Segments<>(List.of(Subject.values()), each -> each.title, subject);
        VBox.setVgrow(main, Priority.ALWAYS);
        VBox sentences =
                new VBox(Controls.shownWhen(reason, reason.textProperty().isNotEmpty()), main);
        getItems().addAll(panel(sentences, subjects, summary, Controls.spacer(), controls), panel(side, sideTitle));
        setDividerPositions(0.68);
        Stream.of(model.detailsProperty(), model.overallProperty(), review.listingProperty())
                .forEach(each -> each.subscribe((was, now) -> draw()));
        changes.judging().saved().listen(tally -> {
            review.reloadRemarks();
            if (subject.get() == Subject.ACCEPTED) {
                model.judged(tally);
            }
        });
    }

    ObjectProperty<Subject> subjectProperty() {
        return subject;
    }

    /** Whether totals would tell a blind judge which translation is which. */
    ObservableValue<Boolean> blindProperty() {
        return blind;
    }

    /** Gives the keyboard to the sentences. */
    void enter(boolean toJudge) {
        if (subject.get() == Subject.GOLD) {
            subject.set(Subject.CANDIDATE);
        }
        changes.judgesProperty().set(toJudge);
        changes.enter();
    }

    void stopJudging() {
        changes.judgesProperty().set(false);
    }

    private void draw() {
        summary.setText("");
        reason.setText("");
        switch (subject.get()) {
            case CANDIDATE -> {
                sideTitle.setText("What accepting writes");
                model.detailsProperty()
                        .get()
                        .ifPresentOrElse(
                                this::draw,
                                () -> changes.showNothing("Select a candidate to see the sentences that it changes."));
            }
            case ACCEPTED -> {
                sideTitle.setText("Dev BLEU by round");
                model.overallProperty()
                        .get()
                        .ifPresentOrElse(
                                this::draw,
                                () -> changes.showNothing(
                                        "With a corpus, this shows what the accepted candidates change together."));
            }
            case GOLD -> sideTitle.setText("Precision and recall");
        }
    }

    private void draw(DetailsViewModel.Details details) {
        Candidate candidate = details.candidate();
        changes.show(
                details.changes(),
                candidate
                        .effect()
                        .flatMap(effect -> candidate.recommendation())
                        .map(Recommendation::reason)
                        .orElse(
                                candidate.decision() == Decision.ACCEPTED
                                        ? "It was accepted before it was measured here. Its sentences are under All accepted."
                                        : "Not measured yet."),
                details.judgements(),
                Judgements.subjectOf(candidate.proposal()),
                details.traced());
        summary.setText(CandidateCell.caveat(
                        candidate, review.circumstancesProperty().get().state())
                + candidate
                        .effect()
                        .map(effect -> changed(effect, details.changes().size()) + " by ")
                        .orElse("")
                + candidate.proposal().readable());
        Stream<String> advice = Stream.of(candidate.reason())
                .filter(why ->
                        why.length() > FITS_IN_COLUMN && !details.changes().isEmpty())
                .map(why -> (candidate.isRecommended() ? "Recommended. " : "Not recommended. ") + why);
        Stream<String> said = candidate.opinions().stream()
                .filter(each -> candidate.opinions().size() > 1 || !each.note().isEmpty())
                .map(Opinion::readable);
        reason.setText(Stream.concat(advice, said).collect(Collectors.joining("\n")));
        if (candidate.decision() == Decision.ACCEPTED) {
            sideTitle.setText("What was written");
        }
    }

    private void draw(DetailsViewModel.Overall overall) {
        RunningEffect effect = overall.effect();
        changes.show(
                effect.changes(),
                effect.accepted() == 0
                        ? "Accept candidates to see what they change together."
                        : "What is accepted changes no sentence of the " + (effect.isDev() ? "dev set." : "corpus."),
                overall.judgements(),
                RunningEffect.SUBJECT,
                Optional.empty());
        summary.setText(effect.counts());
    }

    private static String changed(Effect effect, int shown) {
        return (effect.isSampled()
                        ? effect.changed() + " of " + effect.tried() + " sampled sentences"
                        : Quantity.of(effect.changed(), "sentence"))
                + (shown < effect.changed() ? " (the best and worst " + shown + " shown)" : "")
                + " changed";
    }

    private static VBox panel(Region content, Node... header) {
        VBox.setVgrow(content, Priority.ALWAYS);
        VBox panel = new VBox(Controls.styled(new HBox(header), "panel-header"), content);
        panel.setMinWidth(200);
        panel.setMinHeight(0);
        return panel;
    }
}
