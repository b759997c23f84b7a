package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.beans.value.ObservableValue;
import javafx.scene.Node;
import javafx.scene.control.ContextMenu;
import javafx.scene.control.Label;
import javafx.scene.control.MenuItem;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.scene.layout.StackPane;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.MultiChangeBuilder;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.controls.Controls;
import org.pairwright.app.gui.controls.TextCommand;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;

/** The text of one file, with its colours, line numbers and problem marks. */
final class SourceArea extends CodeArea {
    /** Lines kept in sight above one that is jumped to. */
    static final int LINES_OF_CONTEXT = 4;

    private final ObjectProperty<Map<Integer, Diagnostic>> problemsByLine = new SimpleObjectProperty<>(Map.of());
    private final IdentityHashMap<Object, JointStep> jointSteps = new IdentityHashMap<>();
    private final Highlighter highlighter;

    SourceArea(Path file, EditableStyledDocument<Collection<String>, String, Collection<String>> content) {
        super(content);
        setAccessibleText("Text of " + file.getFileName());
        setParagraphGraphicFactory(this::gutter);
        setContextMenu(new ContextMenu(TextCommand.menuItems(() -> this).toArray(MenuItem[]::new)));
        highlighter = new Highlighter(this, Syntax.of(file), this::lineStyles);
        currentParagraphProperty().addListener((property, was, now) -> highlighter.refresh());
        // The list of problems opens while the user types, and must not cover the line.
        heightProperty().addListener((property, was, now) -> {
            if (isFocused() && now.doubleValue() < was.doubleValue()) {
                requestFollowCaret();
            }
        });
        addEventFilter(KeyEvent.KEY_PRESSED, key -> {
            if (key.getCode() == KeyCode.ENTER && isEditable()) {
                breakLine();
                key.consume();
            }
        });
    }

    /** Splitting a large file into lines takes seconds, so this is for a worker to call. */
    static EditableStyledDocument<Collection<String>, String, Collection<String>> contentOf(String text) {
        SimpleEditableStyledDocument<Collection<String>, Collection<String>> content =
                new SimpleEditableStyledDocument<>(List.of(), List.of());
        content.replace(
                0, 0, ReadOnlyStyledDocument.fromString(text, List.of(), List.of(), SegmentOps.styledTextOps()));
        return content;
    }

    /** The text as it is now. Taking it is free; joining its lines is left to whichever thread asks. */
    Supplier<String> textNow() {
        return getContent().snapshot()::getText;
    }

    /** Replaces only the stretches that differ, so the view stays where it is, and one undo takes the change back. */
    void changeTo(String text) {
        apply(TextEdit.between(getText(), text));
    }

    /** Makes the edits as one undo step. The caret keeps its place in the text around it. */
    void apply(List<TextEdit> edits) {
        if (edits.isEmpty()) {
            return;
        }
        int caret = getCaretPosition();
        MultiChangeBuilder<Collection<String>, String, Collection<String>> change = createMultiChange(edits.size());
        for (int i = edits.size() - 1; i >= 0; i--) {
            TextEdit edit = edits.get(i);
            change.replaceTextAbsolutely(edit.start(), edit.end(), edit.text());
            if (caret > edit.start()) {
                caret = Math.max(caret, edit.end())
                        - edit.end()
                        + edit.start()
                        + edit.text().length();
            }
        }
        getUndoManager().preventMerge();
        change.commit();
        getUndoManager().preventMerge();
        moveTo(caret);
    }

    /** Makes the newest undo step a part of one that spans other files. */
    void join(JointStep step, Document document) {
        if (isUndoAvailable()) {
            step.join(document, getUndoManager());
            jointSteps.put(getUndoManager().getNextUndo(), step);
        }
    }

    @Override
    public void undo() {
        jointStep(getUndoManager().getNextUndo()).ifPresentOrElse(JointStep::undo, super::undo);
    }

    @Override
    public void redo() {
        jointStep(getUndoManager().getNextRedo()).ifPresentOrElse(JointStep::redo, super::redo);
    }

    private Optional<JointStep> jointStep(@Nullable Object change) {
        return Optional.ofNullable(jointSteps.get(change)).filter(step -> step.includes(getUndoManager()));
    }

    void mark(List<Diagnostic> problems) {
        Map<Integer, Diagnostic> byLine = new HashMap<>();
        for (Diagnostic problem : problems) {
            SourceLocation at = problem.at();
            if (at != null && at.line() > 0) {
                byLine.merge(lineIndex(at), problem, (first, second) -> first.isError() ? first : second);
            }
        }
        problemsByLine.set(byLine);
        highlighter.refresh();
    }

    SourceLocation caretIn(Path file) {
        return new SourceLocation(file, getCurrentParagraph() + 1, getCaretColumn() + 1);
    }

    void jumpTo(SourceLocation at) {
        int line = lineIndex(at);
        moveTo(line, Math.max(0, Math.min(at.column() - 1, getParagraphLength(line))));
        scrollXToPixel(0);
        showParagraphAtTop(Math.max(0, line - LINES_OF_CONTEXT));
    }

    private int lineIndex(SourceLocation at) {
        return Math.max(0, Math.min(at.line(), getParagraphs().size()) - 1);
    }

    private List<String> lineStyles(int line) {
        Diagnostic problem = problemsByLine.get().get(line);
        if (problem != null) {
            return List.of(Banner.Tone.of(problem).style());
        }
        return line == getCurrentParagraph() ? List.of("current-line") : List.of();
    }

    private Node gutter(int line) {
        int digits = Math.max(3, Integer.toString(getParagraphs().size()).length());
        String number = Integer.toString(line + 1);
        Label label = Controls.label(" ".repeat(Math.max(0, digits - number.length())) + number, "line-number");
        StackPane mark = Controls.styled(new StackPane(), "line-mark");
        // Bindings made with when() let go of the area's property once the line has scrolled out of sight.
        ObservableValue<Diagnostic> problem =
                problemsByLine.when(label.sceneProperty().isNotNull()).map(problems -> problems.get(line));
        problem.subscribe(found -> {
            mark.getChildren().clear();
            if (found != null) {
                mark.getChildren().add(Banner.Tone.of(found).icon());
            }
            label.setTooltip(found == null ? null : Controls.tooltip(found.message()));
        });
        label.setGraphic(mark);
        label.setMaxHeight(Double.MAX_VALUE);
        return label;
    }

    /** A new line begins under the start of the one above. */
    private void breakLine() {
        String before = getText(getCurrentParagraph()).substring(0, getCaretColumn());
        replaceSelection("\n"
                + before.substring(0, before.length() - before.stripLeading().length()));
        requestFollowCaret();
    }
}
