package org.pairwright.app.gui.review;

import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.collections.FXCollections;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.TextField;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.CheckListView;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.OwnedDialogs;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.learn.table.ReturnedTable;

/** Shows what a colleague filled into an exported table, to be confirmed. */
final class ReturnedTableDialog extends Dialog<ButtonType> {
    private static final ButtonType RECORD = new ButtonType("Carry out the ticked ones", ButtonBar.ButtonData.OK_DONE);
    private static final int PROBLEMS_SHOWN = 3;

    ReturnedTableDialog(ReturnedTable table, String reviewer, ReviewActions actions) {
        setTitle("Decisions from a table");
        setResizable(true);
        CheckListView<String> answers = Controls.named(
                new CheckListView<>(FXCollections.observableArrayList(IntStream.range(
                                0, table.answers().size())
                        .mapToObj(i -> (i + 1) + ".  " + table.answers().get(i).readable())
                        .toList())),
                "returned-answers",
                "Decisions and notes");
        answers.getItems().forEach(item -> answers.getItemBooleanProperty(item).set(true));
        answers.setPlaceholder(Controls.label("No decision or note has been filled in.", "muted"));
        VBox.setVgrow(answers, Priority.ALWAYS);
        TextField name = Controls.field("returned-reviewer", "Reviewer");
        name.setText(reviewer);
        VBox content = new VBox(
                Controls.paragraph(
                        "These were filled in since the table was exported. Accepting writes to the pair's files.",
                        "muted"),
                answers,
                Controls.row(Controls.label("Decided by"), name));
        table.warnings().stream().limit(PROBLEMS_SHOWN).map(Banner::of).forEach(content.getChildren()::add);
        if (table.warnings().size() > PROBLEMS_SHOWN) {
            content.getChildren()
                    .add(Controls.label(
                            "And " + (table.warnings().size() - PROBLEMS_SHOWN) + " more that could not be read.",
                            "muted"));
        }
        getDialogPane().setContent(Controls.styled(content, "returned-table"));
        getDialogPane().getStylesheets().add(Theme.stylesheet("review"));
        ButtonType done = table.answers().isEmpty()
                ? new ButtonType("Import its candidates", ButtonBar.ButtonData.OK_DONE)
                : RECORD;
        getDialogPane().getButtonTypes().addAll(ButtonType.CANCEL, done);
        OwnedDialogs.button(this, done)
                .disableProperty()
                .bind(name.textProperty().map(String::isBlank));
        setOnShown(event -> Platform.runLater(name::requestFocus));
        setOnHidden(event -> {
            if (done.equals(getResult())) {
                actions.confirm(
                        table,
                        IntStream.range(0, table.answers().size())
                                .filter(i -> answers.getItemBooleanProperty(i).get())
                                .mapToObj(table.answers()::get)
                                .toList(),
                        name.getText().strip());
            }
        });
    }
}
