package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.Optional;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.source.SourceLocation;

/** The editor alone, on a copy of the demo. */
abstract class EditorTestBase extends WindowTestBase {
    EditorViewModel model;

    @Override
    protected void fill(Stage stage) {
        model = new EditorViewModel(session);
        showAlone(stage, new EditorView(session, model));
    }

    Path source(String briefName) {
        return DemoCopy.source(folder, briefName);
    }

    /** Brings the file to the front, and gives its text area once that has the focus. */
    SourceArea open(Path file) {
        interact(() -> session.openLocation(new SourceLocation(file, 1, 1)));
        waitUntil(() -> areaOf(file).filter(Node::isFocused).isPresent());
        return onUi(() -> areaOf(file).orElseThrow());
    }

    Optional<SourceArea> areaOf(Path file) {
        return lookup((Node node) -> ("Text of " + file.getFileName()).equals(node.getAccessibleText()))
                .tryQuery()
                .map(SourceArea.class::cast);
    }
}
