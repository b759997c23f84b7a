package org.pairwright.app.gui.editor;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.scene.control.IndexRange;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import org.pairwright.pair.language.Indentation;
import org.pairwright.pair.language.Insertion;
import org.pairwright.pair.language.Typing;
import org.pairwright.source.TextEdit;

/** Indents, closes tags and pairs quotes as keys are typed. */
final class TypingAids {
    /** How far Tab looks for a blank, and a closing tag for content: enough for the longest snippet. */
    private static final int LINES_AHEAD = 20;

    private final SourceArea area;
    private final Path file;

    private TypingAids(SourceArea area, Path file) {
        this.area = area;
        this.file = file;
    }

    static void install(SourceArea area, Path file, Runnable reachedBlank) {
        TypingAids aids = new TypingAids(area, file);
        area.addEventFilter(KeyEvent.KEY_TYPED, aids::typed);
        area.addEventFilter(KeyEvent.KEY_PRESSED, key -> aids.pressed(key, reachedBlank));
    }

    private void pressed(KeyEvent key, Runnable reachedBlank) {
        if (key.isConsumed() || !area.isEditable() || key.isControlDown() || key.isMetaDown() || key.isAltDown()) {
            return;
        }
        if (key.getCode() == KeyCode.ENTER) {
            key.consume();
            insert(typing().newLine(isInMarkup() ? step() : ""));
        } else if (key.getCode() == KeyCode.TAB) {
            key.consume();
            tab(key.isShiftDown(), reachedBlank);
        }
    }

    private void typed(KeyEvent key) {
        if (!area.isEditable() || area.getSelection().getLength() > 0) {
            return;
        }
        Optional<Insertion> aid = switch (key.getCharacter()) {
            case "\"" -> typing().quote();
            case ">" ->
                typing().endOfTag(
                                file,
                                linesBelow()
                                        .filter(line -> !line.isBlank())
                                        .findFirst()
                                        .orElse(""));
            default -> Optional.empty();
        };
        if (aid.isPresent() && isInMarkup()) {
            key.consume();
            insert(aid.get());
        }
    }

    private boolean isInMarkup() {
        return area.isXml() && !area.beginsInComment(area.getCurrentParagraph());
    }

    private void tab(boolean backwards, Runnable reachedBlank) {
        if (backwards || area.getSelection().getLength() > 0) {
            shiftLines(backwards);
            return;
        }
        Typing typing = typing();
        OptionalInt blank = Insertion.firstBlank(
                Stream.concat(Stream.of(typing.after()), linesBelow()).collect(Collectors.joining("\n")));
        if (blank.isPresent() && !typing.before().isBlank()) {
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

    /** The selection counts as typed over. */
    private Typing typing() {
        IndexRange selection = area.getSelection();
        int last = area.lineOf(selection.getEnd());
        return new Typing(
                area.getText(area.getAbsolutePosition(area.lineOf(selection.getStart()), 0), selection.getStart()),
                area.getText(selection.getEnd(), area.getAbsolutePosition(last, area.getParagraphLength(last))));
    }

    private void insert(Insertion relative) {
        IndexRange selection = area.getSelection();
        TextEdit edit = relative.edit();
        area.insert(new Insertion(
                new TextEdit(selection.getStart(), selection.getEnd() + edit.end(), edit.text()), relative.caret()));
    }

    private Stream<String> linesBelow() {
        return linesFrom(area.getCurrentParagraph() + 1).limit(LINES_AHEAD);
    }

    private String step() {
        return Indentation.stepOf(linesFrom(0));
    }

    private Stream<String> linesFrom(int first) {
        return IntStream.range(first, area.getParagraphs().size()).mapToObj(area::getText);
    }
}
