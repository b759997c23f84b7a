package org.pairwright.app.gui.review;

import javafx.collections.FXCollections;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.sentences.SentenceList;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Recommendation;
import org.pairwright.pair.edit.Excerpt;
import org.pairwright.pair.effect.SentenceChange;

/** The selected candidate's sentences, beside the XML that accepting it writes. */
final class DetailsView extends SplitPane {
    private final SentenceList sentences;
    private final Label summary = Controls.label("", "muted");
    private final Label xmlTitle = Controls.label("", "panel-title");
    private final VBox xml = Controls.styled(new VBox(), "entry-xml");

    DetailsView(Session session, ReviewViewModel model) {
        sentences = Controls.named(new SentenceList(session), "sentences", "Changed sentences");
        ScrollPane scroll = new ScrollPane(xml);
        scroll.setFitToWidth(true);
        Button reverse = Controls.iconButton(Feather.REPEAT, "Best first or worst first", () -> {
            FXCollections.reverse(sentences.getItems());
            sentences.scrollTo(0);
        });
        getItems()
                .addAll(
                        panel(
                                sentences,
                                Controls.label("Sentences", "panel-title"),
                                summary,
                                Controls.spacer(),
                                reverse),
                        panel(scroll, xmlTitle));
        setDividerPositions(0.66);
        model.detailsProperty().subscribe(details -> details.ifPresentOrElse(this::show, this::showNothing));
    }

    private void showNothing() {
        sentences.getItems().clear();
        sentences.setPlaceholder(Controls.label("Select a candidate to see the sentences that it changes.", "muted"));
        summary.setText("");
        xmlTitle.setText("What accepting writes");
        xml.getChildren().clear();
    }

    private void show(ReviewViewModel.Details details) {
        Candidate candidate = details.candidate();
        sentences.show(details.changes());
        sentences.setPlaceholder(Controls.paragraph(
                candidate.recommendation().map(Recommendation::reason).orElse("Not measured yet."), "muted"));
        summary.setText(candidate.proposal().readable()
                + candidate
                        .effect()
                        .map(effect -> " changes " + Controls.count(effect.changed(), "sentence")
                                + ", and corpus BLEU by " + SentenceChange.signed(effect.bleuChange()))
                        .orElse(""));
        xmlTitle.setText(candidate.decision() == Decision.ACCEPTED ? "What was written" : "What accepting writes");
        xml.getChildren().clear();
        details.preview().notes().forEach(note -> xml.getChildren().add(Controls.paragraph(note)));
        for (Excerpt excerpt : details.preview().excerpts()) {
            xml.getChildren()
                    .addAll(
                            Controls.label(FileNames.brief(excerpt.file()), "panel-title"),
                            Controls.paragraph(excerpt.xml(), "mono", "excerpt"));
        }
    }

    private static VBox panel(Region content, Node... header) {
        VBox.setVgrow(content, Priority.ALWAYS);
        VBox panel = new VBox(Controls.styled(new HBox(header), "panel-header"), content);
        panel.setMinWidth(200);
        return panel;
    }
}
