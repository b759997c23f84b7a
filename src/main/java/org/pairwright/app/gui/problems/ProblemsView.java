package org.pairwright.app.gui.problems;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import javafx.beans.binding.Bindings;
import javafx.beans.binding.BooleanBinding;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.app.gui.session.Session;
import org.pairwright.source.Diagnostic;

/** Errors first, then warnings; a click opens the place. It unfolds by itself only for an error. */
public final class ProblemsView extends VBox {
    public ProblemsView(Session session) {
        ListView<Diagnostic> list = RowCell.list(
                ProblemsView::row,
                Diagnostic::format,
                problem -> Optional.ofNullable(problem.at()).ifPresent(session::openLocation));
        Controls.styled(Controls.named(list, "problems", "Problems"), "problem-list");
        Label summary = Controls.label("", "muted");
        session.problemsProperty().subscribe(problems -> {
            list.getItems()
                    .setAll(problems.stream()
                            .sorted(Comparator.comparing(Diagnostic::severity))
                            .toList());
            summary.setText(summary(problems));
        });
        BooleanProperty expanded = new SimpleBooleanProperty();
        // Most real pairs always have some warnings, which should not always take room from the editor.
        session.problemsProperty()
                .map(problems -> problems.stream().anyMatch(Diagnostic::isError))
                .subscribe(errors -> expanded.set(errors));
        BooleanBinding any = Bindings.isNotEmpty(list.getItems());
        Button fold = Controls.iconButton(
                Feather.CHEVRON_DOWN, "Show or hide the problems", () -> expanded.set(!expanded.get()));
        fold.rotateProperty().bind(expanded.map(open -> open ? 0 : 180));
        fold.visibleProperty().bind(any);
        Label title = Controls.label("Problems", "panel-title");
        title.setMinWidth(USE_PREF_SIZE);
        HBox header = new HBox(title, summary, Controls.spacer(), fold);
        getChildren().addAll(Controls.styled(header, "panel-header"), Controls.shownWhen(list, any.and(expanded)));
        getStyleClass().add("problems");
        setMinHeight(USE_PREF_SIZE);
    }

    private static String summary(List<Diagnostic> problems) {
        long errors = problems.stream().filter(Diagnostic::isError).count();
        return problems.isEmpty()
                ? "None. Mistakes show here as you type."
                : Controls.count(errors, "error") + ", " + Controls.count(problems.size() - errors, "warning");
    }

    private static Region row(Diagnostic problem) {
        Label text = Controls.paragraph(FileNames.placed(problem));
        return Controls.styled(new HBox(Banner.Tone.of(problem).icon(), text), "problem-row");
    }
}
