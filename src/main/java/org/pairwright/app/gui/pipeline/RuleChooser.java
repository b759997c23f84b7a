package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.scene.control.ListCell;
import javafx.scene.control.ListView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.trace.RuleRef;

/** A list of rules that narrows as their number or name is typed. A click or Enter chooses one. */
final class RuleChooser extends VBox {
    private final TextField search = Controls.named(new TextField(), "rule-search", "Find a rule");

    RuleChooser(List<RuleRef> rules, Consumer<RuleRef> choose) {
        ListView<RuleRef> list = Controls.named(new ListView<>(), "rule-choices", "Rules");
        list.setPlaceholder(Controls.label("No such rule.", "muted"));
        list.setCellFactory(view -> new RuleCell(choose));
        search.setPromptText("Type its number or part of its name");
        search.textProperty().subscribe(text -> {
            list.getItems()
                    .setAll(rules.stream()
                            .filter(rule ->
                                    LetterCase.lower(RuleLinks.name(rule)).contains(LetterCase.lower(text.strip())))
                            .toList());
            list.getSelectionModel().selectFirst();
        });
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER) {
                Optional.ofNullable(list.getSelectionModel().getSelectedItem()).ifPresent(choose);
            } else if (key.getCode() == KeyCode.DOWN) {
                list.requestFocus();
            }
        });
        getStyleClass().add("answers");
        getChildren().addAll(search, list);
    }

    void focusSearch() {
        search.requestFocus();
    }

    private static final class RuleCell extends ListCell<RuleRef> {
        RuleCell(Consumer<RuleRef> choose) {
            setPrefWidth(0);
            setOnMouseClicked(click -> Optional.ofNullable(getItem()).ifPresent(choose));
        }

        @Override
        protected void updateItem(@Nullable RuleRef rule, boolean empty) {
            super.updateItem(rule, empty);
            setText(rule == null ? null : RuleLinks.name(rule));
        }
    }
}
