package org.pairwright.app.gui.shell;

import java.util.Arrays;
import java.util.List;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.editor.Document;
import org.pairwright.app.gui.editor.EditorView;
import org.pairwright.app.gui.editor.EditorViewModel;
import org.pairwright.app.gui.files.FileListView;
import org.pairwright.app.gui.pipeline.PipelineView;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.problems.ProblemsView;
import org.pairwright.app.gui.session.Session;

/** The main view: the mode's files, the editor over its problems, and the trace. */
final class WorkbenchView extends SplitPane {
    private final EditorView editor;
    private final PipelineView pipeline;

    WorkbenchView(Session session, EditorViewModel documents, List<Double> dividers) {
        editor = new EditorView(session, documents);
        pipeline = new PipelineView(session, new PipelineViewModel(session));
        FileListView files =
                new FileListView(session, documents.selectedProperty().map(Document::path));
        ProblemsView problems = new ProblemsView(session, documents);
        problems.offerFixesIn(editor);
        VBox middle = new VBox(editor, problems);
        VBox.setVgrow(editor, Priority.ALWAYS);
        editor.setMinHeight(0);
        files.setMinWidth(120);
        middle.setMinWidth(280);
        pipeline.setMinWidth(320);
        getItems().addAll(files, middle, pipeline);
        setDividerPositions(dividers.stream().mapToDouble(Double::doubleValue).toArray());
    }

    EditorView editor() {
        return editor;
    }

    PipelineView pipeline() {
        return pipeline;
    }

    List<Double> dividers() {
        return Arrays.stream(getDividerPositions()).boxed().toList();
    }
}
