package org.pairwright.app.gui.mend;

import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.CheckBox;
import javafx.scene.control.RadioButton;
import javafx.scene.control.TextField;
import javafx.scene.control.Toggle;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.GridPane;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.mend.Occurrence;
import org.pairwright.learn.mend.RuleMaker;
import org.pairwright.learn.mend.WordPlan;
import org.pairwright.learn.mend.WordRequest;
import org.pairwright.pair.explain.Fix;

/** Asks for the right translation and the context that calls for it, and shows the rule. */
final class RuleDialog extends MendDialog {
    private record RuleStart(RuleMaker maker, Occurrence word) {}

    private final ToggleGroup translations = new ToggleGroup();
    private final FlowPane offered = Controls.styled(new FlowPane(), "translations");
    private final TextField other = Controls.field("new-translation", "A new translation", "or type a new one");
    private final InflectionBox forms = new InflectionBox("target", this::replan);
    private final GridPane words = Controls.styled(new GridPane(), "context-words");
    private final Map<Integer, RuleMaker.Clue> clues = new HashMap<>();
    private @Nullable RuleMaker maker;

    RuleDialog(MendContext context, Fix.Choose wanted) {
        super(context, "Choose another translation", 1);
        addRow("Translate as", offered);
        addRow("Forms", Controls.hidden(Controls.styled(forms, "brief")));
        addRow("When", words);
        prepare(
                mode -> {
                    Occurrence word = new Occurrence(mode, wanted.trace(), wanted.position());
                    return new RuleStart(new RuleMaker(mode, word), word);
                },
                this::begin);
    }

    private void begin(RuleStart start) {
        Occurrence word = start.word();
        word.translations().stream()
                .distinct()
                .forEach(translation -> offered.getChildren().add(option(word, translation)));
        offered.getChildren().add(other);
        Node first = offered.getChildren().stream()
                .filter(option -> !option.getStyleClass().contains("today"))
                .findFirst()
                .orElseThrow();
        first.requestFocus();
        if (first instanceof RadioButton option) {
            option.setSelected(true);
        }
        Stream.concat(word.neighbours().stream(), Stream.of(0)).sorted().forEach(offset -> addWord(word, offset));
        translations.selectedToggleProperty().subscribe((was, now) -> {
            if (now != null) {
                other.clear();
                replan();
            }
        });
        other.textProperty().subscribe((was, now) -> {
            if (!now.isEmpty()) {
                translations.selectToggle(null);
            }
            forms.forget();
            replan();
        });
        maker = start.maker();
        replan();
    }

    private Node option(Occurrence word, Reading translation) {
        boolean isHomograph = word.translations().stream()
                        .filter(each -> each.lemma().equals(translation.lemma()))
                        .count()
                > 1;
        String name = (isHomograph ? translation.readable() : translation.lemma()).replace("#", "");
        RadioButton option = word.isChosen(translation)
                ? Controls.styled(new RadioButton(name + " (now)"), "today")
                : new RadioButton(name);
        option.setMnemonicParsing(false);
        option.setUserData(translation.readable());
        option.setToggleGroup(translations);
        return option;
    }

    /** A column for each word of the sentence nearby: tick its lemma, or only its category. */
    private void addWord(Occurrence word, int offset) {
        int column = words.getColumnCount();
        String lemma = word.lemma(offset).replace("#", "");
        if (offset == 0) {
            words.add(Controls.label(lemma, "strong", "chosen-word"), column, 0);
            return;
        }
        CheckBox byLemma = tick(lemma, "lemma", offset);
        CheckBox byCategory =
                tick("any " + word.tags(offset).stream().findFirst().orElse("unknown"), "category", offset);
        byLemma.setOnAction(event -> ticked(offset, byLemma, RuleMaker.Clue.LEMMA, byCategory));
        byCategory.setOnAction(event -> ticked(offset, byCategory, RuleMaker.Clue.CATEGORY, byLemma));
        words.addColumn(column, byLemma, byCategory);
    }

    private static CheckBox tick(String text, String clue, int offset) {
        String side = offset < 0 ? "before" : "after";
        int distance = Math.abs(offset);
        return Controls.named(
                Controls.checkBox(text), clue + "-" + side + "-" + distance, text + ", " + distance + " " + side);
    }

    private void ticked(int offset, CheckBox box, RuleMaker.Clue clue, CheckBox rival) {
        rival.setSelected(false);
        clues.remove(offset);
        if (box.isSelected()) {
            clues.put(offset, clue);
        }
        replan();
    }

    private void replan() {
        RuleMaker ready = maker;
        if (ready == null) {
            return;
        }
        Toggle chosen = translations.getSelectedToggle();
        WordRequest.Side translation =
                new WordRequest.Side(chosen == null ? other.getText() : (String) chosen.getUserData(), forms.like());
        Map<Integer, RuleMaker.Clue> ticks = Map.copyOf(clues);
        plan(mode -> ready.plan(translation, ticks), WordPlan::edit, plan -> {
            forms.show(plan.targets());
            forms.setVisible(!plan.targets().isEmpty());
            if (translation.word().isEmpty()) {
                tell("Pick the right translation or type a new one, then tick the words that call for it.");
            }
        });
    }
}
