package org.pairwright.pair.language.xml;

import java.util.List;
import java.util.stream.Stream;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextSpan;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TolerantXml.Element;

/**
 * Turns markup into a comment and back. XML allows no {@code --} in a comment, so inside one it is written
 * -&amp;#45;, which also lets comments nest. Toggling twice gives back the same text.
 */
final class XmlComments {
    private XmlComments() {}

    /**
     * Uncomments if the selected lines hold nothing but comments, or the caret is in one. Otherwise comments out those
     * lines, and the rest of any element that begins or ends in them, so that the file stays well formed.
     */
    static List<TextEdit> toggle(XmlIndex index, TextSpan selection) {
        TolerantXml markup = index.markup();
        TextSpan lines = index.lines().linesOf(selection);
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
                .map(XmlIndex::spanOf)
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
