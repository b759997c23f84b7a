package org.pairwright.app.gui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.pairwright.pair.language.Indentation;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.LineSyntax;
import org.pairwright.source.TextEdit;

/** Indents as keys are typed, and lets the file's language add to them. */
final class TypingAids {
    private final SourceArea area;
    private final LineSyntax syntax;

    private TypingAids(SourceArea area) {
        this.area = area;
        syntax = area.syntax();
    }

    static void install(SourceArea area, Runnable reachedBlank) {
        TypingAids aids = new TypingAids(area);
        area.addEventFilter(KeyEvent.KEY_TYPED, aids::typed);
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> aids.pressed(key, reachedBlank));
    }

    private void pressed(KeyEvent key, Runnable reachedBlank) {
        if (key.isConsumed() || !area.isEditable() || key.isControlDown() || key.isMetaDown() || key.isAltDown()) {
            return;
        }
        if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            insert(syntax.newLine(area.caretLine(), step()));
        } else if (key.getCode() == KeyCode.TAB) {
            key.consume();
            tab(key.isShiftDown(), reachedBlank);
        }
    }

    private void typed(KeyEvent key) {
        if (area.isEditable() && area.getSelection().getLength() == 0) {
            syntax.typed(key.getCharacter(), area.caretLine()).ifPresent(aid -> {
                key.consume();
                insert(aid);
            });
        }
    }

    private void tab(boolean backwards, Runnable reachedBlank) {
        if (backwards || area.getSelection().getLength() > 0) {
            shiftLines(backwards);
            return;
        }
        LineSyntax.CaretLine line = area.caretLine();
        OptionalInt blank = syntax.firstBlank(
                Stream.concat(Stream.of(line.after()), area.linesBelow()).collect(Collectors.joining("\n")));
        if (blank.isPresent() && !line.before().isBlank()) {
            area.moveTo(area.getCaretPosition() + blank.getAsInt());
            area.requestFollowCaret();
            reachedBlank.run();
        } else {
            area.replaceSelection(step());
        }
    }

    private void shiftLines(boolean outwards) {
        IndexRange selection = area.getSelection();
        int first = area.lineOf(selection.getStart());
        int last = area.lineOf(Math.max(selection.getStart(), selection.getEnd() - 1));
        String step = step();
        List<TextEdit> edits = new ArrayList<>();
        for (int line = first; line <= last; line++) {
            int start = area.getAbsolutePosition(line, 0);
            String text = area.getText(line);
            int removable = Math.min(step.length(), Indentation.of(text).length());
            if (outwards ? removable > 0 : !text.isEmpty()) {
                edits.add(outwards ? new TextEdit(start, start + removable, "") : TextEdit.insert(start, step));
            }
        }
        area.apply(edits);
    }

    private void insert(Insertion relative) {
        IndexRange selection = area.getSelection();
        TextEdit edit = relative.edit();
        area.insert(new Insertion(
                new TextEdit(selection.getStart(), selection.getEnd() + edit.end(), edit.text()), relative.caret()));
    }

    private String step() {
        return syntax.indentStep(area.linesFrom(0));
    }
}
