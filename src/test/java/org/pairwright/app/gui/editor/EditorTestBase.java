package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.stage.Stage;
import org.junit.jupiter.api.BeforeEach;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.shell.Shell;
import org.pairwright.app.gui.shell.ShellViewModel;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.source.SourceLocation;

/** The whole window, on a copy of the demo. */
abstract class EditorTestBase extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        ShellViewModel model = new ShellViewModel(session, new SettingsFile(scratch.resolve("window.json")));
        Shell.fill(stage, model);
        List<SourceLocation> files = List.of(SourceLocation.of(source("spa-eng.lrx")));
        model.open(new RecentPair(folder, null, "El tren llega a la estación", List.of(), files, null));
    }

    @BeforeEach
    void waitForThePair() {
        waitUntil(() -> session.loadedProperty().get() != null
                && !session.outlineProperty().get().sources().isEmpty()
                && areaOf(source("spa-eng.lrx")).isPresent());
    }

    /** Opens the file with the caret just after the first occurrence of this text. */
    SourceArea openAfter(String briefName, String text) {
        SourceArea area = open(source(briefName));
        interact(() -> {
            int caret = area.getText().indexOf(text) + text.length();
            area.reveal(caret, caret);
        });
        return area;
    }

    String textOf(SourceArea area) {
        return onUi(area::getText);
    }

    static String lineAtCaret(SourceArea area) {
        return area.getText(area.getCurrentParagraph());
    }

    /** Every tab has its own controls; this gives the one in sight. */
    <T extends Node> Optional<T> inSight(String selector, Class<T> type) {
        return lookup(selector).queryAll().stream()
                .filter(WindowTestBase::isInSight)
                .findFirst()
                .map(type::cast);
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
