package org.pairwright.app.gui.shell;

import java.util.List;
import java.util.stream.Stream;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.engine.stream.Reading;

/** The main job in four steps, and what the marks mean. */
final class HelpDialog extends Dialog<ButtonType> {
    private static final List<String> STEPS = List.of(
            "1.  Type a sentence. Every stage of its translation appears below it.",
            "2.  Click a word to light it through all stages and see its readings.",
            "3.  Click a rule under its words to open it at its line.",
            "4.  Edit. The translation follows as you type; save when you like the result.");

    private static final List<String> KEYS = List.of(
            "F6 goes from pane to pane, and Ctrl+L to the sentence. The menus show more keys.",
            "In the trace, the arrows go from word to word and from stage to stage.",
            "Enter selects a word, and Esc lets go of it.");

    HelpDialog() {
        setTitle("How to use Pairwright");
        setHeaderText("Find the stage at fault, and mend it");
        VBox content = Controls.vbox("dialog-form");
        STEPS.forEach(step -> content.getChildren().add(Controls.label(step)));
        content.getChildren().add(Controls.label("By keyboard", "panel-title"));
        KEYS.forEach(key -> content.getChildren().add(Controls.label(key)));
        content.getChildren().add(Controls.label("Marks on words", "panel-title"));
        Stream.of(Reading.Mark.values())
                .filter(mark -> mark != Reading.Mark.NONE)
                .map(mark -> Controls.label(mark.sign() + "word is " + mark.meaning() + "."))
                .forEach(content.getChildren()::add);
        getDialogPane().setContent(content);
        getDialogPane().getButtonTypes().add(ButtonType.CLOSE);
    }
}
