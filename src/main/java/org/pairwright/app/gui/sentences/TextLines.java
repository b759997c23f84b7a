package org.pairwright.app.gui.sentences;

import java.util.List;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.scene.text.TextFlow;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.source.Difference;

/** Texts one under another, each after its name. */
public final class TextLines extends VBox {
    public TextLines add(String name, String text) {
        return add(name, List.of(new Difference.Piece(text, false)), "");
    }

    /** Two texts with what differs marked. */
    public TextLines addChange(String beforeName, String afterName, Difference difference) {
        return add(beforeName, difference.before(), "removed").add(afterName, difference.after(), "added");
    }

    /** The same, where neither text is to look like the correction of the other. */
    public TextLines addRivals(String firstName, String secondName, Difference difference) {
        return add(firstName, difference.before(), "differing").add(secondName, difference.after(), "differing");
    }

    private TextLines add(String name, List<Difference.Piece> pieces, String changedStyle) {
        TextFlow flow = new TextFlow();
        for (Difference.Piece piece : pieces) {
            Text text = Controls.styled(new Text(piece.text()), "sentence-text");
            flow.getChildren().add(piece.changed() ? Controls.styled(text, changedStyle) : text);
        }
        HBox.setHgrow(flow, Priority.ALWAYS);
        getChildren().add(new HBox(Controls.label(name, "muted", "line-name"), flow));
        return this;
    }
}
