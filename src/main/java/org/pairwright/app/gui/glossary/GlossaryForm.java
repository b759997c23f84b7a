package org.pairwright.app.gui.glossary;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javafx.beans.binding.Bindings;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;

/** The lists that say how a glossary is read. It shows those that the file has a use for. */
final class GlossaryForm extends HBox {
    private static final String NO_COLUMN = "None";
    private static final List<String> CATEGORIES = List.of("Guess", "Noun", "Verb", "Adjective", "Adverb", "Name");

    private final GlossaryViewModel model;
    private final List<ComboBox<String>> columns = new ArrayList<>();
    private final List<ComboBox<String>> languages = new ArrayList<>();
    /** While the lists are made to show a reading, their changes are not the user's. */
    private boolean isShowing;

    GlossaryForm(GlossaryViewModel model) {
        this.model = model;
        Controls.styled(this, "glossary-form");
        List<String> mode = model.modeLanguages();
        List<String> roles = List.of(
                "Source column (" + mode.get(0) + ")",
                "Translation column (" + mode.get(1) + ")",
                "Category column",
                "Gender column");
        for (int role = 0; role < roles.size(); role++) {
            int place = role;
            columns.add(list(
                    "column-" + role,
                    roles.get(role),
                    box -> model.chooseColumn(
                            place, model.outcomeProperty().get().columns().indexOf(box.getValue()))));
        }
        for (int side = 0; side < 2; side++) {
            int place = side;
            languages.add(list(
                    "language-" + side,
                    side == 0 ? "Source language" : "Target language",
                    box -> model.chooseLanguage(place, box.getValue())));
        }
        ComboBox<String> category = list(
                "default-category",
                "Default category",
                box -> model.chooseDefaultCategory(box.getValue().equals(CATEGORIES.get(0)) ? "" : box.getValue()));
        Controls.withTooltip(
                category, "For a row that has no category, where the pair's dictionaries do not settle it");
        fill(category, CATEGORIES, CATEGORIES.get(0));
        columns.subList(0, 2).forEach(box -> box.getParent().getStyleClass().add("glossary-words"));
        model.outcomeProperty().subscribe(this::show);
    }

    private void show(GlossaryViewModel.Outcome outcome) {
        for (int role = 0; role < columns.size(); role++) {
            List<String> choices = new ArrayList<>(outcome.columns());
            int column = model.columns().get(role);
            String chosen = column >= 0 && column < choices.size() ? choices.get(column) : NO_COLUMN;
            if (role > 1 && !choices.isEmpty()) {
                choices.add(0, NO_COLUMN);
            }
            fill(columns.get(role), choices, chosen);
        }
        for (int side = 0; side < 2; side++) {
            fill(languages.get(side), outcome.languages(), model.languages().get(side));
        }
    }

    private void fill(ComboBox<String> box, List<String> choices, String chosen) {
        isShowing = true;
        if (!box.getItems().equals(choices)) {
            box.getItems().setAll(choices);
        }
        box.setValue(choices.contains(chosen) ? chosen : null);
        isShowing = false;
    }

    private ComboBox<String> list(String id, String caption, Consumer<ComboBox<String>> chosen) {
        ComboBox<String> box = Controls.named(new ComboBox<>(), id, caption);
        box.setPromptText("Choose…");
        box.setMaxWidth(Double.MAX_VALUE);
        box.valueProperty().subscribe((was, now) -> {
            if (!isShowing && now != null) {
                chosen.accept(box);
            }
        });
        VBox field = Controls.vbox("glossary-field", Controls.label(caption, "muted"), box);
        HBox.setHgrow(field, Priority.ALWAYS);
        getChildren().add(Controls.shownWhen(field, Bindings.isNotEmpty(box.getItems())));
        return box;
    }
}
