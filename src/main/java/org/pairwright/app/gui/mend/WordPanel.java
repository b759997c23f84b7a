package org.pairwright.app.gui.mend;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.geometry.Side;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.Origin;
import org.pairwright.pair.explain.Explainer;
import org.pairwright.pair.explain.Explanation;
import org.pairwright.pair.explain.Fix;
import org.pairwright.source.Diagnostic;

/** Under the picked word: why it is marked, its entries, and what to do when it is wrong without a mark. */
final class WordPanel extends VBox {
    /** All that the panel shows, worked out on a worker. */
    record Content(List<Explanation> marks, List<Fix.Open> entries, List<Explanation> doubts) {
        static Content of(Explainer explainer, Trace trace, Origin origin) {
            return new Content(
                    explainer.marks(trace, origin), explainer.entries(trace, origin), explainer.doubts(trace, origin));
        }
    }

    private static final double DOUBT_WIDTH = 340;

    private final Consumer<Fix> carryOut;

    WordPanel(Consumer<Fix> carryOut) {
        this.carryOut = carryOut;
        Controls.styled(Controls.named(this, "word-panel", "Explanation and fixes"), "word-panel");
        getChildren().add(Controls.label("Looking in the dictionaries…", "muted"));
    }

    void show(Content content) {
        getChildren().clear();
        for (Explanation mark : content.marks()) {
            List<Button> buttons = mark.fixes().stream()
                    .map(fix -> Controls.button(fix.label(), () -> carryOut.accept(fix)))
                    .toList();
            buttons.stream().limit(1).forEach(first -> Controls.styled(first, Styles.ACCENT, "first-stop"));
            getChildren().addAll(Controls.paragraph(mark.text(), "explanation"), new WrapPane(buttons));
        }
        List<Node> last = new ArrayList<>();
        if (!content.doubts().isEmpty()) {
            last.add(wrongMenu(content.doubts()));
        }
        content.entries().forEach(entry -> last.add(link(entry)));
        getChildren().add(new WrapPane(last));
    }

    void showFailure(List<Diagnostic> failure) {
        getChildren().setAll(Controls.paragraph(FileNames.placed(failure.get(0)), "muted"));
    }

    private Node wrongMenu(List<Explanation> doubts) {
        MenuButton menu = Controls.named(new MenuButton("This is wrong"), "this-is-wrong", "This word is wrong");
        menu.setPopupSide(Side.TOP);
        menu.getStyleClass().add("first-stop");
        for (Explanation doubt : doubts) {
            if (!menu.getItems().isEmpty()) {
                menu.getItems().add(new SeparatorMenuItem());
            }
            Text text = Controls.styled(new Text(doubt.text()), "doubt");
            text.setWrappingWidth(DOUBT_WIDTH);
            CustomMenuItem heading = new CustomMenuItem(text, false);
            heading.getStyleClass().add("doubt-heading");
            menu.getItems().add(heading);
            doubt.fixes()
                    .forEach(fix -> menu.getItems().add(Controls.menuItem(fix.label(), () -> carryOut.accept(fix))));
        }
        return menu;
    }

    private Node link(Fix.Open entry) {
        Hyperlink link = Controls.link(entry.label(), () -> carryOut.accept(entry));
        link.setTooltip(Controls.tooltip(FileNames.place(entry.at())));

        return link;
    }
}
