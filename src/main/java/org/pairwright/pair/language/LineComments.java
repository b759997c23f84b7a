package org.pairwright.pair.language;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.source.LineIndex;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextSpan;

/** Comments that run from a mark to the end of the line. */
final class LineComments {
    private LineComments() {}

    /** Uncomments if every selected line that is not blank is a comment. */
    static List<TextEdit> toggle(SourceIndex index, TextSpan selection, String mark) {
        String text = index.text();
        LineIndex lines = index.lines();
        List<Integer> starts = new ArrayList<>();
        TextSpan selected = lines.linesOf(selection);
        for (int at = selected.start();
                at < selected.end();
                at = lines.lineAt(at).end() + 1) {
            TextSpan line = lines.lineAt(at);
            if (!line.in(text).isBlank()) {
                starts.add(line.start() + lines.indentAt(at).length());
            }
        }
        if (mark.isEmpty() || starts.isEmpty()) {
            return mark.isEmpty() ? List.of() : List.of(TextEdit.insert(selection.end(), mark + " "));
        }
        boolean commented = starts.stream().allMatch(at -> text.startsWith(mark, at));
        return starts.stream()
                .map(at -> commented
                        ? new TextEdit(at, at + mark.length() + (text.startsWith(" ", at + mark.length()) ? 1 : 0), "")
                        : TextEdit.insert(at, mark + " "))
                .toList();
    }
}
