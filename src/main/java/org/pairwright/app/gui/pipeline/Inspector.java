package org.pairwright.app.gui.pipeline;

import java.util.List;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.ScriptText;

/** A panel beneath the stages, with a heading and a button that closes it. One shows at a time. */
abstract class Inspector extends VBox {
    final Label title = Controls.label("", "strong");

    Inspector(String id, String name, ObservableValue<Boolean> shown) {
        Controls.shownWhen(Controls.styled(Controls.named(this, id, name), "inspector"), shown);
        setMinHeight(USE_PREF_SIZE);
        title.styleProperty().bind(title.textProperty().map(ScriptText::fontFor));
    }

    /** The nodes stand between the title and the button. */
    final Node header(String closeName, Runnable close, Node... nodes) {
        HBox header = Controls.row(title, Controls.iconButton(Feather.X, closeName + " (Esc)", close));
        header.getChildren().addAll(1, List.of(nodes));
        return header;
    }
}
