package org.pairwright.app.gui.mend;

import javafx.scene.control.TextField;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.mend.FormAdder;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.explain.Fix;

/** Asks for one spelling and its reading, for the analyser or the generator. */
final class AddFormDialog extends MendDialog {
    private final TextField spelling = Controls.named(new TextField(), "form-spelling", "Spelling");
    private final TextField reading =
            Controls.field("form-reading", "Lemma and tags", "Lemma and tags, such as house.n.pl");

    AddFormDialog(MendContext context, Fix.AddForm wanted) {
        super(context, wanted.dictionary() == StageRole.ANALYSIS ? "Add a reading" : "Add a form", 1);
        getDialogPane().getContent().getStyleClass().add("short");
        spelling.setText(wanted.spelling());
        reading.setText(wanted.reading());

        addRow("Spelling", spelling);
        addRow("Reading", reading);
        beginIn(wanted.reading().isEmpty() ? reading : spelling);
        prepare(mode -> new FormAdder(mode, wanted.dictionary()), adder -> {
            spelling.textProperty().subscribe((was, now) -> replan(adder));
            reading.textProperty().subscribe(text -> replan(adder));
        });
    }

    private void replan(FormAdder adder) {
        String spelt = spelling.getText();
        String read = reading.getText();
        plan(mode -> spelt.isBlank() || read.isBlank()
                ? PairEdit.note("Give the spelling, and the lemma with its tags.")
                : adder.plan(spelt, read));
    }
}
