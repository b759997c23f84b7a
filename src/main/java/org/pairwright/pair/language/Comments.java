package org.pairwright.pair.language;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TextSpan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.TextEdit;

/**
 * Turns markup into a comment and back. XML allows no {@code --} in a comment, so inside one it is written
 * -&amp;#45;, which also lets comments nest. Toggling twice gives back the same text.
 */
public final class Comments {
    private Comments() {}

    /**
     * Uncomments if the selected lines hold nothing but comments, or the caret is in one. Otherwise comments out those
     * lines, and the rest of any element that begins or ends in them, so that the file stays well formed.
     */
    public static List<TextEdit> toggle(SourceIndex index, TextSpan selection) {
        TolerantXml markup = index.markup();
        TextSpan lines = linesOf(index, selection);
        TextSpan target = markup.commentAt(selection.start())
                .filter(comment -> comment.touches(selection.end()))
                .orElse(lines);
        List<TextSpan> comments =
                markup.comments().stream().filter(target::overlaps).toList();
        if (target.start() == target.end()) {
            return List.of(TextEdit.insert(selection.end(), "<!--  -->"));
        }
        if (coverAll(comments, target, index.text())) {
            return comments.stream().map(comment -> uncomment(markup, comment)).toList();
        }
        TextSpan whole = balanced(markup, comments.stream().reduce(target, TextSpan::union));
        return List.of(new TextEdit(whole.start(), whole.end(), "<!-- " + escape(whole.in(index.text())) + " -->"));
    }

    /** For languages whose comments run from a mark to the end of the line. */
    public static List<TextEdit> toggleLines(SourceIndex index, TextSpan selection, char mark) {
        String text = index.text();
        List<Integer> starts = new ArrayList<>();
        int last = linesOf(index, selection).end();
        for (int at = index.lineAt(selection.start()).start();
                at < last;
                at = index.lineAt(at).end() + 1) {
            if (!index.lineAt(at).in(text).isBlank()) {
                starts.add(at + index.indentAt(at).length());
            }
        }
        boolean commented = starts.stream().allMatch(at -> text.charAt(at) == mark);
        return starts.stream()
                .map(at -> commented
                        ? new TextEdit(at, at + (text.startsWith(" ", at + 1) ? 2 : 1), "")
                        : TextEdit.insert(at, mark + " "))
                .toList();
    }

    /** Without white space at either end. A selection that stops at the start of a line leaves that line out. */
    private static TextSpan linesOf(SourceIndex index, TextSpan selection) {
        int start = index.lineAt(selection.start()).start();
        int end = index.lineAt(Math.max(selection.start(), selection.end() - 1)).end();
        String lines = index.text().substring(start, end);
        start += Indentation.of(lines).length();
        return new TextSpan(start, start + lines.strip().length());
    }

    private static boolean coverAll(List<TextSpan> comments, TextSpan target, String text) {
        int covered = target.start();
        for (TextSpan comment : comments) {
            if (covered < comment.start()
                    && !text.substring(covered, comment.start()).isBlank()) {
                return false;
            }
            covered = comment.end();
        }
        return covered >= target.end();
    }

    /** Widens the stretch until it cuts through no tag, and parts no start tag from its end tag. */
    private static TextSpan balanced(TolerantXml markup, TextSpan stretch) {
        return Stream.concat(markup.around(stretch.start()), markup.around(stretch.end()))
                .filter(element -> isCut(element, stretch))
                .map(element -> element.lacksEndTag() ? element.tag() : element.span())
                .reduce(stretch, TextSpan::union);
    }

    private static boolean isCut(Element element, TextSpan stretch) {
        TextSpan endTag = new TextSpan(element.content().end(), element.span().end());
        return stretch.overlaps(element.tag()) || (!element.lacksEndTag() && stretch.overlaps(endTag));
    }

    private static TextEdit uncomment(TolerantXml markup, TextSpan comment) {
        int end = comment.end() - (markup.isClosed(comment) ? "-->".length() : 0);
        String inside = markup.text().substring(comment.start() + "<!--".length(), end);
        return new TextEdit(comment.start(), comment.end(), unescape(inside.replaceAll("\\A | \\z", "")));
    }

    /** An escape that was there already gains a leading zero, to tell it from those made now. */
    private static String escape(String text) {
        return text.replaceAll("-&#(0*45;)", "-&#0$1").replace("--", "-&#45;");
    }

    private static String unescape(String text) {
        return text.replace("-&#45;", "--").replaceAll("-&#0(0*45;)", "-&#$1");
    }
}
