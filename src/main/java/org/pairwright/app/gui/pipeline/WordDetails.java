package org.pairwright.app.gui.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;

/** All that a chip has no room for: each reading of the picked word, and what its mark means. */
final class WordDetails extends VBox {
    private static final int MOST_READINGS = 8;

    private final List<Function<PickedWord, Node>> panels = new ArrayList<>();

    WordDetails(PipelineViewModel model) {
        Controls.styled(Controls.named(this, "word-details", "The selected word"), "word-details");
        Controls.shownWhen(this, model.pickedProperty().isNotNull());
        setMinHeight(USE_PREF_SIZE);
        model.pickedProperty().subscribe(picked -> draw(model));
        model.shownProperty().subscribe(shown -> draw(model));
    }

    void addPanel(Function<PickedWord, Node> panel) {
        panels.add(panel);
    }

    private void draw(PipelineViewModel model) {
        model.pickedWord().ifPresent(picked -> {
            show(picked, model::pickNothing);
            panels.forEach(panel -> getChildren().add(panel.apply(picked)));
        });
    }

    private void show(PickedWord picked, Runnable close) {
        LexicalUnit word = picked.word();
        Reading source = word.source();
        HBox header = new HBox(
                Controls.label(source == null ? WordText.headline(word) : source.readable(), "strong"),
                Controls.label(
                        "after " + picked.stageTrace().title() + ": "
                                + Controls.count(word.readings().size(), "reading"),
                        "muted"),
                Controls.spacer(),
                Controls.iconButton(Feather.X, "Let go of this word (Esc)", close));
        getChildren().setAll(Controls.styled(header, "caption-row"));
        word.readings().stream().limit(MOST_READINGS).map(WordDetails::reading).forEach(getChildren()::add);
        if (word.readings().size() > MOST_READINGS) {
            getChildren().add(Controls.label("The raw stream has the rest.", "muted"));
        }
    }

    private static Node reading(Reading reading) {
        HBox line = new HBox(Controls.label(WordText.lemmas(reading)), Controls.label(WordText.tags(reading), "muted"));
        if (reading.mark() != Reading.Mark.NONE) {
            line.getChildren()
                    .add(Controls.label(
                            reading.mark().sign() + " means " + reading.mark().meaning() + "."));
        }
        return Controls.styled(line, "reading");
    }
}
