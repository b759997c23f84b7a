package org.pairwright.app.gui.mend;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.app.gui.pipeline.PickedWord;
import org.pairwright.app.gui.session.FileNames;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.pair.explain.Explainer;
import org.pairwright.pair.explain.Explanation;
import org.pairwright.pair.explain.Fix;
import org.pairwright.source.Diagnostic;

/** Under the picked word: why it is marked, its entries, and what to do when it is wrong without a mark. */
final class WordPanel extends VBox {
    /** All that the panel shows, worked out on a worker. */
    record WordFacts(
            List<Explanation> marks, List<Fix.Open> entries, List<Explanation> doubts, Optional<LexiconWord> word) {
        /** The source word as it is looked up, unless the picked word comes from the bilingual dictionary or a rule. */
        private static Optional<LexiconWord> wordOf(PickedWord picked) {
            LexicalUnit word = picked.word();
            Optional<LexicalUnit> lookedUp = picked.trace().stage(StageRole.BILINGUAL).stream()
                    .flatMap(stage -> stage.words().stream())
                    .filter(each -> each.origin().overlaps(word.origin()))
                    .findFirst();
            boolean isTarget = word.source() == null
                    && !word.first().tags().isEmpty()
                    && picked.trace()
                            .stage(StageRole.BILINGUAL)
                            .filter(stage -> picked.trace().stages().indexOf(stage) < picked.stage())
                            .isPresent();
            return (isTarget
                            ? Optional.of(LexiconWord.target(word.first()))
                            : lookedUp.map(each -> LexiconWord.source(each.head())))
                    .filter(found -> !found.category().isEmpty());
        }

        static WordFacts of(Explainer explainer, PickedWord picked) {
            Trace trace = picked.trace();
            Origin origin = picked.word().origin();
            return new WordFacts(
                    explainer.marks(trace, origin),
                    explainer.entries(trace, origin),
                    explainer.doubts(trace, origin),
                    wordOf(picked));
        }
    }

    private final Consumer<Fix> carryOut;

    private final Consumer<LexiconWord> showWord;

    WordPanel(Consumer<Fix> carryOut, Consumer<LexiconWord> showWord) {
        this.showWord = showWord;
        this.carryOut = carryOut;
        Controls.styled(Controls.named(this, "word-panel", "Explanation and fixes"), "word-panel");
        getChildren().add(Controls.label("Looking in the dictionaries…", "muted"));
    }

    void show(WordFacts content) {
        getChildren().clear();
        content.marks().forEach(mark -> getChildren().add(explanation(mark, carryOut, Styles.ACCENT, "first-stop")));
        List<Node> last = new ArrayList<>();
        if (!content.doubts().isEmpty()) {
            last.add(wrongButton(content.doubts()));
        }
        content.word()
                .ifPresent(word -> last.add(Controls.withTooltip(
                        Controls.link("In the lexicon", () -> showWord.accept(word)),
                        "The forms, translations, rules and sentences of " + word.readable())));
        content.entries().forEach(entry -> last.add(link(entry)));
        getChildren().add(new WrapPane(last));
    }

    void showFailure(List<Diagnostic> failure) {
        getChildren().setAll(Controls.paragraph(FileNames.placed(failure.get(0)), "muted"));
    }

    private Node wrongButton(List<Explanation> doubts) {
        Button button = Controls.named(new Button("This is wrong"), "this-is-wrong", "This word is wrong");
        button.setOnAction(event -> {
            VBox all = Controls.styled(Controls.vbox("word-panel"), "doubts");
            PopOver popOver = Controls.popOver(all);
            Consumer<Fix> choose = fix -> popOver.hide();
            doubts.forEach(doubt -> all.getChildren().add(explanation(doubt, choose.andThen(carryOut))));
            popOver.setArrowLocation(PopOver.ArrowLocation.BOTTOM_CENTER);
            popOver.show(button, -2);
        });
        return Controls.styled(button, "first-stop");
    }

    /** Its text over a button for each fix, of which the first gets the styles. */
    private static Node explanation(Explanation explanation, Consumer<Fix> choose, String... styles) {
        List<Button> buttons = explanation.fixes().stream()
                .map(fix -> Controls.button(fix.label(), () -> choose.accept(fix)))
                .toList();
        buttons.stream().limit(1).forEach(first -> Controls.styled(first, styles));
        return Controls.vbox(
                "word-panel", Controls.paragraph(explanation.text(), "explanation"), new WrapPane(buttons));
    }

    private Node link(Fix.Open entry) {
        return Controls.withTooltip(
                Controls.link(entry.label(), () -> carryOut.accept(entry)), FileNames.place(entry.at()));
    }
}
