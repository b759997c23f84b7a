package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.control.IndexRange;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.MultiChangeBuilder;
import org.fxmisc.richtext.model.EditableStyledDocument;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.ReadOnlyStyledDocument;
import org.fxmisc.richtext.model.SegmentOps;
import org.fxmisc.richtext.model.SimpleEditableStyledDocument;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.controls.Banner;
import org.pairwright.app.gui.session.Signal;
import org.pairwright.pair.language.Indentation;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.LineSyntax;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;

/** The text of one file, with its colours, line numbers and problem marks. */
final class SourceArea extends CodeArea {
    /** Lines kept in sight above one that is jumped to. */
    static final int LINES_OF_CONTEXT = 4;

    /** Each edit of a large file costs the text area about a millisecond; beyond this, one long edit is quicker. */
    private static final int MOST_SEPARATE_EDITS = 1_000;

    /** How far Tab looks for a blank, and a closing tag for content: enough for the longest snippet. */
    private static final int LINES_AHEAD = 20;

    private final ObjectProperty<Map<Integer, Diagnostic>> problemsByLine = new SimpleObjectProperty<>(Map.of());
    private final IdentityHashMap<Object, MultiFileUndoStep> jointSteps = new IdentityHashMap<>();
    final Signal<Integer> foldMarkClicked = new Signal<>();
    private final LineSyntax syntax;
    private final Highlighter highlighter;

    SourceArea(
            Path file,
            LineSyntax syntax,
            EditableStyledDocument<Collection<String>, String, Collection<String>> content) {
        super(content);
        setAccessibleText("Text of " + file.getFileName());
        getStyleClass().add("first-stop");
        this.syntax = syntax;
        if (Indentation.mixesTabsAndSpaces(getParagraphs().stream().map(Paragraph::getText))) {
            getStyleClass().add("wide-tabs");
        }
        highlighter = new Highlighter(this, syntax, this::lineStyles);
        setParagraphGraphicFactory(new Gutter(this, problemsByLine));
        currentParagraphProperty().subscribe((was, now) -> highlighter.refresh());
        // The list of problems opens while the user types, and must not cover the line.
        heightProperty().subscribe((was, now) -> {
            if (isFocused() && now.doubleValue() < was.doubleValue()) {
                requestFollowCaret();
            }
        });
        addEventFilter(MouseEvent.MOUSE_PRESSED, this::pointAtMenuTarget);
    }

    /** RichTextFX measures the drawn line, and can stop short in one that has tabs. Lines are never wrapped here. */
    @Override
    public void lineEnd(SelectionPolicy policy) {
        paragraphEnd(policy);
    }

    /** Scrolling sideways moves every line, so a caret at the right edge is followed in strides and not at each key. */
    @Override
    protected void layoutChildren() {
        double before = getEstimatedScrollX();
        super.layoutChildren();
        if (getEstimatedScrollX() > before) {
            scrollXBy(getWidth() / 2);
        }
    }

    /** Splitting a large file into lines takes seconds, so this is for a worker to call. */
    static EditableStyledDocument<Collection<String>, String, Collection<String>> contentOf(String text) {
        SimpleEditableStyledDocument<Collection<String>, Collection<String>> content =
                new SimpleEditableStyledDocument<>(List.of(), List.of());
        content.replace(
                0, 0, ReadOnlyStyledDocument.fromString(text, List.of(), List.of(), SegmentOps.styledTextOps()));
        return content;
    }

    /** Gives the text after each edit. Taking it is free; building it is left to whichever thread asks. */
    void onEdit(Consumer<Supplier<String>> listener) {
        multiPlainChanges()
                .accumulate(
                        new TextVersion(getContent().snapshot()::getText),
                        (before, changes) -> before.after(changes, getContent().snapshot()::getText))
                .subscribe(listener);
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
        int caret = TextEdit.follow(getCaretPosition(), edits);
        List<TextEdit> made = edits.size() > MOST_SEPARATE_EDITS ? List.of(TextEdit.merge(getText(), edits)) : edits;
        MultiChangeBuilder<Collection<String>, String, Collection<String>> change = createMultiChange(made.size());
        for (int i = made.size() - 1; i >= 0; i--) {
            TextEdit edit = made.get(i);
            change.replaceTextAbsolutely(edit.start(), edit.end(), edit.text());
        }
        getUndoManager().preventMerge();
        change.commit();
        getUndoManager().preventMerge();
        moveTo(caret);
    }

    /** Unlike {@link #apply}, this counts as typing, and is undone together with the keys around it. */
    void insert(Insertion insertion) {
        TextEdit edit = insertion.edit();
        replaceText(edit.start(), edit.end(), edit.text());
        moveTo(edit.start() + insertion.caret());
        requestFollowCaret();
    }

    /** Makes the newest undo step a part of one that spans other files. */
    void join(MultiFileUndoStep step, Document document) {
        if (isUndoAvailable()) {
            step.join(document, getUndoManager());
            jointSteps.put(getUndoManager().getNextUndo(), step);
        }
    }

    @Override
    public void undo() {
        jointStep(getUndoManager().getNextUndo()).ifPresentOrElse(MultiFileUndoStep::undo, super::undo);
    }

    @Override
    public void redo() {
        jointStep(getUndoManager().getNextRedo()).ifPresentOrElse(MultiFileUndoStep::redo, super::redo);
    }

    private Optional<MultiFileUndoStep> jointStep(@Nullable Object change) {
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

    /** The nearest place that the text still has. */
    int offsetOf(SourceLocation at) {
        int line = lineIndex(at);
        return getAbsolutePosition(line, Math.max(0, Math.min(at.column() - 1, getParagraphLength(line))));
    }

    void jumpTo(SourceLocation at) {
        int line = lineIndex(at);
        unfoldAround(line);
        moveTo(offsetOf(at));
        scrollXToPixel(0);
        showParagraphAtTop(Math.max(0, line - LINES_OF_CONTEXT));
    }

    /** Selects the stretch, and scrolls to it unless it is in sight. */
    void reveal(int start, int end) {
        int line = lineOf(start);
        unfoldAround(line);
        selectRange(start, end);
        if (allParToVisibleParIndex(line).isEmpty()) {
            showParagraphAtTop(Math.max(0, line - LINES_OF_CONTEXT));
        }
        requestFollowCaret();
    }

    /** Lines count from 0. */
    int lineOf(int offset) {
        return offsetToPosition(offset, Bias.Forward).getMajor();
    }

    /** Whether keys come here while the window is the active one. */
    boolean hasKeyboard() {
        return getScene() != null && equals(getScene().getFocusOwner());
    }

    LineSyntax syntax() {
        return syntax;
    }

    /** The selection counts as typed over. */
    LineSyntax.CaretLine caretLine() {
        IndexRange selection = getSelection();
        int first = lineOf(selection.getStart());
        int last = lineOf(selection.getEnd());
        return new LineSyntax.CaretLine(
                highlighter.stateAtStartOf(first),
                getText(getAbsolutePosition(first, 0), selection.getStart()),
                getText(selection.getEnd(), getAbsolutePosition(last, getParagraphLength(last))),
                linesBelow().filter(line -> !line.isBlank()).findFirst().orElse(""));
    }

    Stream<String> linesBelow() {
        return linesFrom(getCurrentParagraph() + 1).limit(LINES_AHEAD);
    }

    Stream<String> linesFrom(int first) {
        return IntStream.range(first, getParagraphs().size()).mapToObj(this::getText);
    }

    boolean beginsBlock(int line) {
        return getParagraphLength(line) <= Highlighter.LONGEST_COLOURED_LINE
                && syntax.beginsBlock(getText(line), highlighter.stateAtStartOf(line));
    }

    boolean headsFold(int line) {
        return line + 1 < getParagraphs().size() && isFolded(line + 1) && !isFolded(line);
    }

    /** The line itself, or the one that it is folded under. */
    int headOf(int line) {
        int head = line;
        while (head > 0 && isFolded(head)) {
            head--;
        }
        return head;
    }

    void unfoldBelow(int head) {
        if (headsFold(head)) {
            int anchor = getAnchor();
            int caret = getCaretPosition();
            unfoldParagraphs(head);
            selectRange(anchor, caret);
            restyle();
        }
    }

    void unfoldAt(int offset) {
        unfoldAround(lineOf(offset));
    }

    void restyle() {
        highlighter.refresh();
    }

    private void unfoldAround(int line) {
        if (isFolded(line)) {
            unfoldBelow(headOf(line));
        }
    }

    /** The context menu acts on what was clicked, or on the selection if the click is inside it. */
    private void pointAtMenuTarget(MouseEvent press) {
        if (press.getButton() == MouseButton.SECONDARY) {
            int offset = hit(press.getX(), press.getY()).getInsertionIndex();
            if (offset < getSelection().getStart() || offset > getSelection().getEnd()) {
                moveTo(offset);
            }
            requestFocus();
        }
    }

    private int lineIndex(SourceLocation at) {
        return Math.max(0, Math.min(at.line(), getParagraphs().size()) - 1);
    }

    private List<String> lineStyles(int line) {
        Diagnostic problem = problemsByLine.get().get(line);
        List<String> styles = new ArrayList<>(headsFold(line) ? List.of("fold-head") : List.of());
        if (problem != null) {
            styles.add(Banner.Tone.of(problem).style());
        } else if (line == getCurrentParagraph()) {
            styles.add("current-line");
        }
        return styles;
    }
}
