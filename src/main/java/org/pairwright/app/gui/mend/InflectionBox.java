package org.pairwright.app.gui.mend;

import java.util.List;
import javafx.scene.control.ComboBox;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;
import org.pairwright.learn.mend.WordPlan;

/** The ways in which a word may inflect, with the forms of the chosen one. */
public final class InflectionBox extends VBox {
    private static final int MOST_FORMS_SHOWN = 200;

    private final ComboBox<WordPlan.Choice> choices = new ComboBox<>();
    private final TextField like = Controls.whole(new TextField());
    private final ListView<String> forms = Controls.styled(new ListView<>(), "form-list");
    private boolean isFilling;

    /** {@code side} is "source" or "target". */
    public InflectionBox(String side, Runnable changed) {
        getStyleClass().add("inflection-box");
        Controls.wide(Controls.named(choices, side + "-paradigm", "How the " + side + " word inflects"));
        choices.setMinWidth(0);
        choices.setPrefWidth(0);
        choices.setConverter(Controls.converter(WordPlan.Choice::summary));
        Controls.named(like, side + "-like", "A known word that the " + side + " word inflects like")
                .setPromptText("or like…");
        like.setPrefColumnCount(6);
        Controls.named(forms, side + "-forms", "Forms of the " + side + " word");
        forms.setPlaceholder(Controls.label("Type the word to see its forms", "muted"));

        getChildren().addAll(Controls.row(choices, like), forms);
        choices.valueProperty().subscribe((was, now) -> {
            if (now != null && !isFilling) {
                like.setText(now.inflection().like());
            }
        });
        like.textProperty().subscribe((was, now) -> changed.run());
    }

    /** For a form that lists the forms itself. */
    public InflectionBox withoutForms() {
        getChildren().remove(forms);
        return this;
    }

    /** The known word that the user wants it to follow, or empty. */
    public String like() {
        return like.getText();
    }

    /** A model chosen for one word says nothing of the next. */
    public void forget() {
        like.clear();
    }

    public void show(List<WordPlan.Choice> offered) {
        isFilling = true;
        choices.getItems().setAll(offered);
        choices.getSelectionModel().selectFirst();
        isFilling = false;
        forms.getItems()
                .setAll(offered.stream()
                        .limit(1)
                        .flatMap(choice -> choice.inflection().simpleForms().stream())
                        .limit(MOST_FORMS_SHOWN)
                        .map(form -> Escapes.unescape(form.surface().replace("~", "")) + "   "
                                + String.join(".", Reading.parse(form.lexical()).tags()))
                        .toList());
    }
}
