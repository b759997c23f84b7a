package org.pairwright.app.gui.editor;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.function.IntFunction;
import javafx.application.Platform;
import org.fxmisc.richtext.CodeArea;
import org.fxmisc.richtext.model.Paragraph;
import org.fxmisc.richtext.model.StyleSpans;
import org.fxmisc.richtext.model.StyleSpansBuilder;
import org.fxmisc.richtext.model.TwoDimensional;
import org.pairwright.pair.language.LineSyntax;

/** Keeps the lines in sight coloured. Colouring a whole 10 MB file would cost two seconds a key. */
final class Highlighter {
    /** Lines coloured beyond each edge, so that scrolling brings in none that is plain. */
    private static final int MARGIN = 30;
    /** Each piece of a line is a node, and a dictionary saved on one line would need millions. */
    static final int LONGEST_COLOURED_LINE = 5_000;

    private final CodeArea area;
    private final LineSyntax syntax;
    private final LineStates states;
    private final IntFunction<List<String>> lineStyles;
    private boolean scheduled;
    private int editedLine = -1;

    Highlighter(CodeArea area, LineSyntax syntax, IntFunction<List<String>> lineStyles) {
        this.area = area;
        this.syntax = syntax;
        this.lineStyles = lineStyles;
        states = new LineStates(syntax, area::getText);
        area.plainTextChanges().subscribe(change -> {
            editedLine = area.offsetToPosition(change.getPosition(), TwoDimensional.Bias.Backward)
                    .getMajor();
            states.edited(editedLine);
            refresh();
        });
        area.viewportDirtyEvents().subscribe(ignored -> refresh());
    }

    int stateAtStartOf(int line) {
        return states.atStartOf(line);
    }

    void refresh() {
        if (!scheduled) {
            scheduled = true;
            Platform.runLater(() -> {
                scheduled = false;
                colourVisibleLines();
            });
        }
    }

    private void colourVisibleLines() {
        // Asking what is in sight lays the area out, and colouring the edited line after that would do it twice.
        if (editedLine >= 0 && editedLine < area.getParagraphs().size() && !area.isFolded(editedLine)) {
            colour(editedLine);
        }
        editedLine = -1;
        if (area.getScene() == null || area.getVisibleParagraphs().isEmpty()) {
            return;
        }
        int first = Math.max(0, area.firstVisibleParToAllParIndex() - MARGIN);
        int last = Math.min(area.getParagraphs().size() - 1, area.lastVisibleParToAllParIndex() + MARGIN);
        for (int line = first; line <= last; line++) {
            if (!area.isFolded(line)) {
                colour(line);
            }
        }
    }

    private void colour(int line) {
        Paragraph<Collection<String>, String, Collection<String>> paragraph = area.getParagraph(line);
        if (paragraph.length() > 0 && paragraph.length() <= LONGEST_COLOURED_LINE) {
            StyleSpansBuilder<Collection<String>> builder = new StyleSpansBuilder<>();
            syntax.scan(paragraph.getText(), states.atStartOf(line), (style, length) -> {
                if (length > 0) {
                    builder.add(List.of(style.name().toLowerCase(Locale.ROOT)), length);
                }
            });
            StyleSpans<Collection<String>> spans = builder.create();
            if (!spans.equals(paragraph.getStyleSpans())) {
                area.setStyleSpans(line, 0, spans);
            }
        }
        List<String> styles = lineStyles.apply(line);
        if (!styles.equals(List.copyOf(paragraph.getParagraphStyle()))) {
            area.setParagraphStyle(line, styles);
        }
    }
}
