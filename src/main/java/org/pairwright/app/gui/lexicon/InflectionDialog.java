package org.pairwright.app.gui.lexicon;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import javafx.beans.binding.Bindings;
import javafx.geometry.HPos;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;
import org.pairwright.app.gui.mend.InflectionBox;
import org.pairwright.learn.lexicon.Corrections;
import org.pairwright.learn.lexicon.FormRow;
import org.pairwright.learn.lexicon.InflectionPlan;
import org.pairwright.learn.lexicon.InflectionRequest;
import org.pairwright.learn.lexicon.LexiconWord;
import org.pairwright.source.Once;

/** Asks how a word should inflect: its gender, its paradigm, and the spelling of any form that is irregular. */
final class InflectionDialog extends CorrectionDialog {
    private static final int COLUMNS = 3;

    private record Genders(List<String> possible, String present) {}

    private final LexiconViewModel model;
    private final Once<Corrections> corrections;
    private final LexiconWord word;
    private final ComboBox<String> gender = Controls.named(new ComboBox<>(), "gender", "Gender");
    private final InflectionBox paradigm;
    private final GridPane fields = Controls.styled(new GridPane(), "form-fields");
    private final Map<String, String> spellings = new HashMap<>();
    private List<FormRow> shown = List.of();
    private String presentGender = "";

    InflectionDialog(LexiconViewModel model, LexiconViewModel.LexiconState state, LexiconWord word) {
        super(model, state, "Correct the forms of " + word.readable(), "Correct");
        this.model = model;
        this.word = word;
        corrections = state.corrections();
        paradigm = new InflectionBox(word.isTarget() ? "target" : "source", this::startAgain).withoutForms();
        gender.setConverter(
                Controls.converter(tag -> tag.isEmpty() ? "As it is" : tag + " (" + model.meaning(tag) + ")"));
        HBox genderRow = Controls.shownWhen(Controls.row(gender), Bindings.isNotEmpty(gender.getItems()));
        for (int i = 0; i < COLUMNS; i++) {
            fields.getColumnConstraints()
                    .addAll(
                            new ColumnConstraints(Region.USE_PREF_SIZE, Region.USE_COMPUTED_SIZE, Region.USE_PREF_SIZE),
                            new ColumnConstraints(0, 1, Double.MAX_VALUE, Priority.ALWAYS, HPos.LEFT, true));
        }
        addRow("Gender", genderRow);
        addRow("Paradigm", paradigm);
        addRow("Forms", Controls.scrolling(fields, "form-fields-scroll"));
        prepare(
                mode -> new Genders(
                        corrections.get().genders(word), corrections.get().gender(word)),
                this::begin);
    }

    private void begin(Genders genders) {
        presentGender = genders.present();
        if (!genders.possible().isEmpty()) {
            gender.getItems()
                    .setAll(Stream.concat(Stream.of(presentGender), genders.possible().stream())
                            .distinct()
                            .toList());
        }
        gender.setValue(presentGender);
        gender.valueProperty().subscribe((was, now) -> {
            paradigm.forget();
            startAgain();
        });
        replan();
    }

    /** Spellings that were typed for one paradigm's forms say nothing of another's. */
    private void startAgain() {
        spellings.clear();
        shown = List.of();
        replan();
    }

    private void replan() {
        String chosen = Objects.requireNonNullElse(gender.getValue(), "");
        InflectionRequest request =
                new InflectionRequest(chosen.equals(presentGender) ? "" : chosen, paradigm.like(), spellings);
        propose(() -> corrections.get().inflect(word, request), InflectionPlan::change, plan -> {
            paradigm.show(plan.choices());
            showForms(plan.forms());
            if (plan.change().edit().isEmpty()) {
                tell("Choose another " + (gender.getItems().isEmpty() ? "" : "gender or ")
                        + "paradigm, name a word that it inflects like, or type the right spelling of a form.");
            }
        });
    }

    private void showForms(List<FormRow> forms) {
        if (forms.equals(shown)) {
            return;
        }
        shown = forms;
        fields.getChildren().clear();
        for (int i = 0; i < forms.size(); i++) {
            FormRow form = forms.get(i);
            TextField field = ScriptText.withFontFor(
                    form.spelling(),
                    Controls.field(
                            "form-" + form.tags().replace('.', '-'), "Spelling of " + form.tags(), "No such form"));
            field.setText(form.spelling());
            field.textProperty().subscribe((was, now) -> {
                spellings.put(form.tags(), now);
                replan();
            });
            Label tags = Controls.withTooltip(
                    Controls.label(form.tags().replaceFirst("^[^.]+\\.", ""), "muted"), model.meaning(form.tags()));
            fields.add(tags, 2 * (i % COLUMNS), i / COLUMNS);
            fields.add(field, 2 * (i % COLUMNS) + 1, i / COLUMNS);
        }
    }
}
