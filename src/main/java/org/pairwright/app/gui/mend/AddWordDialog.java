package org.pairwright.app.gui.mend;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.report.TagGlossary;
import org.pairwright.learn.entries.coding.WordModels;
import org.pairwright.learn.mend.WordAdder;
import org.pairwright.learn.mend.WordPlan;
import org.pairwright.learn.mend.WordRequest;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.explain.Fix;

/** Asks for a word and its translation, and shows the three entries as they would be written. */
public final class AddWordDialog extends MendDialog {
    private record WordStart(WordAdder adder, WordModels.Headword word, List<Additions.Variant> variants) {}

    private record PlanAndGuess(WordPlan plan, WordModels.Headword word) {}

    private final Fix.AddWord wanted;
    private final TextField source =
            Controls.field("source-word", "Source word, in its dictionary form", "Source word");
    private final TextField target =
            Controls.field("target-word", "Translation, in its dictionary form", "Its translation");
    private final ComboBox<String> category = Controls.named(new ComboBox<>(), "category", "Category");
    private final InflectionBox sourceForms = new InflectionBox("source", this::replan);
    private final InflectionBox targetForms = new InflectionBox("target", this::replan);
    private final CheckBox bothWays = Controls.named(Controls.checkBox(""), "both-ways", "Use it in both directions");
    private final ComboBox<Optional<Additions.Variant>> variant =
            Controls.named(new ComboBox<>(), "variant", "Variant");
    private WordRequest.Ways ways = WordRequest.Ways.AS_FITS;
    private @Nullable WordAdder adder;

    /** What the fields were last filled with. While they still hold it, the translation may change the guess. */
    private WordModels.Headword guess = new WordModels.Headword("", "");

    public AddWordDialog(MendContext context, Fix.AddWord wanted) {
        super(context, "Add a word", 2);
        this.wanted = wanted;
        source.setText(wanted.word());

        target.setText(wanted.translation());

        variant.setConverter(Controls.converter(
                chosen -> chosen.map(only -> "Only " + only.name()).orElse("All variants")));

        addRow("Word", source, target);
        addRow(
                "Category",
                Controls.row(category, Controls.spacer(), Controls.hidden(bothWays), Controls.hidden(variant)));
        addRow("Forms", sourceForms, targetForms);
        beginIn(wanted.word().isEmpty() ? source : target);
        prepare(this::start, this::begin);
    }

    private WordStart start(Snapshot mode) {
        WordAdder ready = new WordAdder(mode);
        WordModels.Headword word = wanted.category().isEmpty()
                ? ready.headword(wanted.word(), wanted.translation())
                : new WordModels.Headword(wanted.word(), wanted.category());
        return new WordStart(ready, word, ready.variants());
    }

    private void begin(WordStart start) {
        if (source.getText().equals(wanted.word())) {
            source.setText(start.word().lemma());
        }
        category.getItems().setAll(start.adder().categories());
        category.setConverter(Controls.converter(AddWordDialog::described));
        category.setValue(start.word().category());
        start.adder().reverseMode().ifPresent(reverse -> {
            bothWays.setText("Use it in " + reverse + " too");
            bothWays.setVisible(true);
        });
        variant.getItems().add(Optional.empty());
        start.variants().forEach(only -> variant.getItems().add(Optional.of(only)));
        variant.getSelectionModel().selectFirst();
        variant.setVisible(!start.variants().isEmpty());
        guess = start.word();
        listen();
        adder = start.adder();
        replan();
    }

    private void listen() {
        source.textProperty().subscribe((was, now) -> forget(sourceForms));
        target.textProperty().subscribe((was, now) -> forget(targetForms));
        category.valueProperty().subscribe((was, now) -> forget(sourceForms, targetForms));
        variant.valueProperty().subscribe((was, now) -> replan());
        bothWays.setOnAction(event -> {
            ways = bothWays.isSelected() ? WordRequest.Ways.BOTH : WordRequest.Ways.ONE;
            replan();
        });
    }

    private void forget(InflectionBox... boxes) {
        Stream.of(boxes).forEach(InflectionBox::forget);
        replan();
    }

    private void replan() {
        WordAdder ready = adder;
        if (ready == null) {
            return;
        }
        WordRequest request = new WordRequest(
                new WordRequest.Side(source.getText(), sourceForms.like()),
                new WordRequest.Side(target.getText(), targetForms.like()),
                category.getValue(),
                wanted.word(),
                ways,
                variant.getValue());
        boolean isGuess = wanted.category().isEmpty() && guess.category().equals(category.getValue());
        String seen =
                source.getText().equals(guess.lemma()) && !wanted.word().isEmpty() ? wanted.word() : source.getText();
        plan(
                mode -> new PlanAndGuess(
                        ready.plan(request),
                        isGuess && !request.target().word().isEmpty()
                                ? ready.headword(seen, request.target().word())
                                : guess),
                planned -> planned.plan().edit(),
                planned -> {
                    WordPlan plan = planned.plan();
                    sourceForms.show(plan.sources());
                    targetForms.show(plan.targets());
                    bothWays.setSelected(plan.isBothWays());
                    if (plan.sources().isEmpty() || plan.targets().isEmpty()) {
                        tell(
                                "Give the word and its translation as a dictionary would list them. In a multiword, a # ends the part that inflects: take# place.");
                    }
                    WordModels.Headword better = planned.word();
                    if (!better.category().equals(guess.category())
                            && (seen.equals(wanted.word()) || seen.equals(better.lemma()))) {
                        guess = better;
                        source.setText(better.lemma());
                        category.setValue(better.category());
                    }
                });
    }

    private static String described(String tag) {
        return TagGlossary.USUAL
                .meaning(tag)
                .map(meaning -> tag + " (" + meaning + ")")
                .orElse(tag);
    }
}
