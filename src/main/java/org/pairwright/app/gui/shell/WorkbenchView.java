package org.pairwright.app.gui.shell;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.VBox;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.Keys;
import org.pairwright.app.gui.editor.Document;
import org.pairwright.app.gui.editor.EditorCommand;
import org.pairwright.app.gui.editor.EditorView;
import org.pairwright.app.gui.editor.EditorViewModel;
import org.pairwright.app.gui.effect.EffectView;
import org.pairwright.app.gui.experiments.HybridRow;
import org.pairwright.app.gui.files.FileListView;
import org.pairwright.app.gui.mend.FixActions;
import org.pairwright.app.gui.outline.OutlineView;
import org.pairwright.app.gui.pipeline.PipelineView;
import org.pairwright.app.gui.pipeline.PipelineViewModel;
import org.pairwright.app.gui.problems.ProblemsView;
import org.pairwright.app.gui.session.Session;

/** The main view: the mode's files over the outline, the editor over its problems, and the trace. */
final class WorkbenchView extends SplitPane {
    private static final double FILES_SHARE = 0.42;
    private static final double ROUNDING_PIXELS = 2;

    final OutlineView outline;
    final EditorView editor;
    final PipelineViewModel trace;
    final PipelineView pipeline;
    /** In the order that the keyboard goes round them. */
    final List<Node> panes = new ArrayList<>();
    /** Where the user put the dividers, as fractions of the width. */
    private double[] shares;

    private double laidOutWidth;

    WorkbenchView(Session session, EditorViewModel documents, List<Double> dividers) {
        editor = new EditorView(session, documents);
        trace = new PipelineViewModel(session);
        pipeline = new PipelineView(session, trace);
        FixActions.attach(session, pipeline, trace);
        pipeline.addResultRow(new HybridRow(session, trace.traceProperty()));
        FileListView files =
                new FileListView(session, documents.selectedProperty().map(Document::path));
        outline = new OutlineView(session, documents.selectedProperty());
        SplitPane left = new SplitPane(files, outline);
        left.setOrientation(Orientation.VERTICAL);
        left.setDividerPositions(FILES_SHARE);
        ProblemsView problems = new ProblemsView(session, documents);
        problems.offerFixesIn(editor);
        VBox middle = new VBox(Controls.tall(editor), problems, new EffectView(session));
        left.setMinWidth(120);
        middle.setMinWidth(280);
        pipeline.setMinWidth(320);
        // A text field would take Ctrl+H for Backspace, and the menu would never see it.
        Keys.on(this, EditorCommand.REPLACE.shortcut, () -> editor.run(EditorCommand.REPLACE));
        panes.addAll(left.getItems());
        panes.addAll(middle.getChildren());
        panes.addAll(pipeline.panes());
        getItems().addAll(left, middle, pipeline);
        setDividerPositions(dividers.stream().mapToDouble(Double::doubleValue).toArray());
        shares = getDividerPositions();
    }

    /** A split pane deals a change of width out equally and rounds down, so the dividers would creep at each start. */
    @Override
    protected void layoutChildren() {
        super.layoutChildren();
        if (getWidth() != laidOutWidth) {
            laidOutWidth = getWidth();
            setDividerPositions(shares);
            super.layoutChildren();
        } else if (hasBeenDragged()) {
            shares = getDividerPositions();
        }
    }

    private boolean hasBeenDragged() {
        double[] now = getDividerPositions();
        return IntStream.range(0, now.length)
                .anyMatch(i -> Math.abs(now[i] - shares[i]) * getWidth() > ROUNDING_PIXELS);
    }

    List<Double> dividers() {
        return Arrays.stream(shares).boxed().toList();
    }
}
