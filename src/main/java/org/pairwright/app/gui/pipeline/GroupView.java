package org.pairwright.app.gui.pipeline;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.geometry.NodeOrientation;
import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Hover;
import org.pairwright.app.gui.controls.WrapPane;
import org.pairwright.engine.report.DroppedReading;
import org.pairwright.engine.report.StageReport;
import org.pairwright.engine.report.WordGroup;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleUse;

/** Neighbouring words as chips and chunks, with the rules that made them beneath. */
final class GroupView extends VBox implements RecyclingRow.Recyclable<WordGroup> {
    private final List<WordChip> chips = new ArrayList<>();
    private final PipelineViewModel model;
    private final String stage;
    private WordGroup group;

    /** {@code ruleLine} makes what stands for a rule, which is asked for late, since the group may be another by then. */
    GroupView(WordGroup first, StageReport row, PipelineViewModel model, Function<Supplier<RuleUse>, Node> ruleLine) {
        this.model = model;
        group = first;
        stage = row.title();
        List<Node> words = IntStream.range(0, first.words().size())
                .mapToObj(i -> word(first.words().get(i), discarded(first, i, row)))
                .toList();
        getChildren().add(words.isEmpty() ? Controls.label("nothing written", "stage-summary") : new WrapPane(words));
        if (!first.rules().isEmpty()) {
            getStyleClass().add("rule-group");
            if (first.words().size() == 1 && !discarded(first, 0, row).isEmpty()) {
                getStyleClass().add("quoted-rules");
            }
            IntStream.range(0, first.rules().size())
                    .forEach(i ->
                            getChildren().add(ruleLine.apply(() -> group.rules().get(i))));
        }
    }

    /** Equal for groups that would be drawn alike. */
    static Object looks(WordGroup group, StageReport row) {
        return List.of(
                group.words().stream().map(LexicalUnit::readable).toList(),
                IntStream.range(0, group.words().size())
                        .mapToObj(i -> discarded(group, i, row))
                        .toList(),
                group.rules().stream().map(use -> RuleLinks.name(use.rule())).toList());
    }

    @Override
    public void standFor(WordGroup alike) {
        group = alike;
        Iterator<WordChip> each = chips.iterator();
        alike.words().stream()
                .flatMap(LexicalUnit::leaves)
                .forEachOrdered(word -> each.next().standFor(word));
    }

    @Override
    public void light(Predicate<Origin> isLit) {
        chips.forEach(chip -> chip.light(isLit));
    }

    private static List<DroppedReading> discarded(WordGroup group, int word, StageReport row) {
        return row.droppedAt(group.first() + word);
    }

    private Node word(LexicalUnit word, List<DroppedReading> discarded) {
        if (!word.isChunk()) {
            return chip(word, discarded);
        }
        HBox head = new HBox(
                Controls.label(WordText.lemmas(word.first()), "chunk-name"),
                Controls.label(WordText.tags(word.first()), "tags"));
        head.setNodeOrientation(NodeOrientation.LEFT_TO_RIGHT);
        Hover.explain(head, () -> model.glossary().explain(word.first()));
        WrapPane inside =
                new WrapPane(word.leaves().map(inner -> chip(inner, List.of())).toList());
        return Controls.vbox("chunk", Controls.styled(head, "chip-line"), inside);
    }

    private WordChip chip(LexicalUnit word, List<DroppedReading> discarded) {
        WordChip chip =
                new WordChip(word, discarded, picked -> model.pick(new PipelineViewModel.Picked(stage, picked)));
        Hover.explain(chip, () -> WordText.explanation(word, discarded, model.glossary()));
        chips.add(chip);
        return chip;
    }
}
