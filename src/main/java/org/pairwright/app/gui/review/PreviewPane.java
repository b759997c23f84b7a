package org.pairwright.app.gui.review;

import java.util.List;
import java.util.Optional;
import javafx.beans.value.ObservableValue;
import javafx.scene.control.Hyperlink;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.SentenceText;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.learn.review.Preview;
import org.pairwright.pair.Excerpt;

/** An entry's inflected forms, and the XML that accepting it writes. */
final class PreviewPane extends VBox {
    private static final int FORMS_AT_FIRST = 4;

    PreviewPane(ObservableValue<Optional<Preview>> preview) {
        getStyleClass().add("entry-xml");
        preview.subscribe(shown -> {
            getChildren().clear();
            shown.ifPresent(this::show);
        });
    }

    private void show(Preview preview) {
        if (!preview.forms().isEmpty()) {
            GridPane grid = Controls.styled(new GridPane(), "review-grid");
            fill(grid, preview.forms(), FORMS_AT_FIRST);
            getChildren().add(grid);
        }
        preview.notes().forEach(note -> getChildren().add(SentenceText.quoting(note, "muted")));
        for (Excerpt excerpt : preview.excerpts()) {
            getChildren()
                    .addAll(
                            Controls.label(FileNames.brief(excerpt.file()), "panel-title"),
                            SentenceText.quoting(excerpt.text().strip(), "mono", "excerpt"));
        }
    }

    private static void fill(GridPane grid, List<Preview.Form> forms, int most) {
        grid.getChildren().clear();
        for (int i = 0; i < Math.min(most, forms.size()); i++) {
            Preview.Form form = forms.get(i);
            grid.addRow(
                    i,
                    Controls.label(form.source()),
                    Controls.label("→", "muted"),
                    Controls.label(form.target(), "strong"),
                    Controls.label(form.tags(), "muted"));
        }
        if (forms.size() > most) {
            Hyperlink all = Controls.link("All " + forms.size() + " forms", () -> fill(grid, forms, forms.size()));
            grid.add(all, 0, most, GridPane.REMAINING, 1);
        }
    }
}
