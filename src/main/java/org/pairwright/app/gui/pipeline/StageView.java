package org.pairwright.app.gui.pipeline;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.css.PseudoClass;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.control.ToggleButton;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** One stage: its words as chips with their rules beneath, or its raw stream. A stage that did nothing is folded. */
final class StageView extends VBox {
    private static final PseudoClass FOLDED = PseudoClass.getPseudoClass("folded");

    private final PipelineViewModel model;
    private final Consumer<SourceLocation> open;
    private final Button name = Controls.button("", this::toggleFold, Styles.FLAT, "stage-name");
    private final Label summary = Controls.label("", "stage-summary");
    private final ToggleButton stream = Controls.styled(new ToggleButton("^raw$"), "stream-toggle", "mono");
    private final VBox body = Controls.styled(new VBox(), "stage-body");
    private final List<WordChip> chips = new ArrayList<>();
    private StageRow row;
    /** Null until the user folds or unfolds the stage; from then on that choice holds. */
    private @Nullable Boolean foldedByUser;

    StageView(StageRow row, PipelineViewModel model, Consumer<SourceLocation> open) {
        this.row = row;
        this.model = model;
        this.open = open;
        getStyleClass().add("stage");
        name.setText(row.title());
        name.setTooltip(Controls.tooltip(row.program()));
        stream.setAccessibleText("Raw stream after " + row.title());
        stream.setTooltip(Controls.tooltip("Show the stream as Apertium prints it"));
        stream.setOnAction(event -> {
            foldedByUser = false;
            draw();
        });
        HBox header = Controls.styled(new HBox(name, summary, Controls.spacer(), stream), "stage-header");
        getChildren().addAll(header, body);
        body.managedProperty().bind(body.visibleProperty());
        draw();
    }

    void show(StageRow next) {
        if (!next.equals(row)) {
            row = next;
            draw();
        }
    }

    void lightWords() {
        chips.forEach(chip -> chip.light(model::isLit));
    }

    private boolean isFolded() {
        return foldedByUser == null ? row.idle() : foldedByUser;
    }

    private void toggleFold() {
        foldedByUser = !isFolded();
        draw();
    }

    private void draw() {
        boolean folded = isFolded();
        pseudoClassStateChanged(FOLDED, folded);
        name.setGraphic(new FontIcon(folded ? Feather.CHEVRON_RIGHT : Feather.CHEVRON_DOWN));
        name.setAccessibleHelp(folded ? "Unfold this stage" : "Fold this stage");
        summary.setText(row.summary());
        chips.clear();
        body.getChildren().clear();
        body.setVisible(!folded);
        if (!folded) {
            boolean raw = stream.isSelected() || row.groups().isEmpty();
            body.getChildren().add(raw ? streamText() : words());
            row.notices().forEach(notice -> body.getChildren().add(notice(notice)));
            lightWords();
        }
    }

    private Node streamText() {
        TextArea text = Controls.styled(new TextArea(row.streamText()), "stream-text");
        text.setAccessibleText("Stream after " + row.title());
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefRowCount(Math.min(8, 1 + row.streamText().length() / 50));
        return text;
    }

    private Node words() {
        List<Node> nodes =
                new ArrayList<>(row.groups().stream().map(this::group).toList());
        if (row.hiddenWords() > 0) {
            nodes.add(Controls.label("and " + row.hiddenWords() + " more in the raw stream", "muted"));
        }
        return new WrapPane(nodes);
    }

    private Node group(WordGroup group) {
        Node words = group.words().isEmpty() ? Controls.label("nothing written", "stage-summary") : all(group.words());
        if (group.rules().isEmpty()) {
            return words;
        }
        VBox rules = Controls.styled(new VBox(), "rules");
        group.rules().forEach(rule -> rules.getChildren().add(RuleLinks.of(rule, open)));
        return Controls.styled(new VBox(words, rules), "rule-group");
    }

    private Node all(List<LexicalUnit> words) {
        return new WrapPane(words.stream().map(this::word).toList());
    }

    private Node word(LexicalUnit word) {
        if (word.isChunk()) {
            HBox head = new HBox(
                    Controls.label(WordText.lemmas(word.first()), "chunk-name"),
                    Controls.label(WordText.tags(word.first()), "tags"));
            return Controls.styled(new VBox(Controls.styled(head, "chip-line"), all(word.inside())), "chunk");
        }
        WordChip chip = new WordChip(word, () -> model.pick(new PipelineViewModel.Picked(row.title(), word)));
        chips.add(chip);
        return chip;
    }

    private Node notice(Diagnostic notice) {
        SourceLocation at = notice.at();
        Banner banner = new Banner(Banner.Tone.of(notice), notice.message());
        if (at != null && at.line() > 0) {
            banner.getChildren().add(Controls.button("Line " + at.line(), () -> open.accept(at)));
        }
        return banner;
    }
}
