package org.pairwright.app.gui.tests;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.ListView;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.RowCell;
import org.pairwright.app.gui.session.Session;
import org.pairwright.pair.coverage.FailureCause;
import org.pairwright.pair.coverage.Testvoc;

/** The causes of {@code @} and {@code #} among the dictionary's forms, beside the selected one's examples. */
final class TestvocPane extends TestPane {
    TestvocPane(Session session) {
        TestJob<Testvoc> findings = TestJob.ofMode(session);
        ListView<Testvoc.Group> groups =
                RowCell.list(TestvocPane::draw, group -> group.cause().readable(), group -> {});
        groups.setPlaceholder(Controls.label("Every form comes through.", "muted"));
        ListView<Testvoc.Failure> examples = RowCell.list(
                TestvocPane::draw,
                failure -> "Trace " + failure.surface(),
                failure -> session.showSentence(failure.surface()));
        groups.getSelectionModel()
                .selectedItemProperty()
                .subscribe(group -> examples.getItems().setAll(group == null ? List.of() : group.examples()));
        findings.found.subscribe(found -> {
            groups.getItems().setAll(found.map(Testvoc::groups).orElse(List.of()));
            groups.getSelectionModel().selectFirst();
        });
        SplitPane split = new SplitPane(
                titled(
                        Controls.named(groups, "causes", "Causes"),
                        Controls.label("Forms", "panel-title", "test-count"),
                        Controls.label("Cause", "panel-title"),
                        Controls.spacer(),
                        Controls.label("Tags", "panel-title")),
                titled(
                        Controls.named(examples, "failed-forms", "Examples"),
                        Controls.label("Examples (click to trace one)", "panel-title")));
        Banner outdated = Banner.info("The pair has changed since this run.");
        Runnable run = () -> findings.find(
                (mode, progress) -> Testvoc.run(TestJob.load(mode, Testvoc.options()), Long.MAX_VALUE, progress));
        build(
                findings,
                Testvoc::summary,
                List.of(Controls.button("Run testvoc", run, Styles.ACCENT)),
                Controls.emptyState(
                        Feather.BOOK_OPEN,
                        "Does every known word come through?",
                        "Testvoc translates every form in the source dictionary, and groups those that end in @ or # by what is missing. A large pair takes a minute or more."),
                new VBox(Controls.shownWhen(outdated, findings.outdated), Controls.tall(split)));
    }

    private static Node titled(ListView<?> list, Node... heads) {

        return new VBox(Controls.styled(row(heads), "panel-header"), Controls.tall(Controls.styled(list, "test-list")));
    }

    private static Region draw(Testvoc.Group group) {
        FailureCause cause = group.cause();
        Label mark = Controls.whole(Controls.label(cause.kind().mark(), "strong", "loss", "mono"));
        Label tags = Controls.label(cause.tags(), "mono");

        return row(number(group.count()), mark, Controls.label(cause.kind().meaning()), Controls.spacer(), tags);
    }

    private static Region draw(Testvoc.Failure failure) {
        String asked = failure.asked().equals(failure.analysis())
                ? ""
                : "  →  " + failure.asked().readable();
        return row(
                Controls.label(failure.surface(), "strong", "test-word"),
                Controls.paragraph(failure.analysis().readable() + asked, "muted"));
    }
}
