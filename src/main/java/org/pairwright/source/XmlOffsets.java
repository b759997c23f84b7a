package org.pairwright.source;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Finds an element's stretches in the text of a well-formed file. An element is known by the offset of its start. */
public final class XmlOffsets {
    private static final Pattern ATTRIBUTE = Pattern.compile("([^\\s=]+)\\s*=\\s*(\"[^\"]*\"|'[^']*')");
    private static final Map<String, String> PASSED_OVER = Map.of("<!--", "-->", "<![CDATA[", "]]>", "<?", "?>");

    private final String text;
    private final IntArrayList lineStarts = IntArrayList.of(0);

    public XmlOffsets(String text) {
        this.text = text;
        for (int end = text.indexOf('\n'); end >= 0; end = text.indexOf('\n', end + 1)) {
            lineStarts.add(end + 1);
        }
    }

    /** Gives -1 if no start tag is written there, as when an entity brought the element. */
    public int start(SourceLocation at) {
        int offset = at.line() < 1 || at.line() > lineStarts.size()
                ? -1
                : lineStarts.getInt(at.line() - 1) + at.column() - 1;
        return text.startsWith("<", offset) && offset + 1 < text.length() && Character.isLetter(text.charAt(offset + 1))
                ? offset
                : -1;
    }

    public int nameEnd(int start) {
        int end = start + 1;
        while (" \t\n/>".indexOf(text.charAt(end)) < 0) {
            end++;
        }
        return end;
    }

    /** Each has its name as group 1, and its value with the quotes as group 2. */
    public List<MatchResult> attributes(int start) {
        return ATTRIBUTE
                .matcher(text)
                .region(nameEnd(start), tagEnd(start))
                .results()
                .toList();
    }

    /** Just after the tag, comment or instruction that begins here. */
    public int tagEnd(int start) {
        for (Map.Entry<String, String> marks : PASSED_OVER.entrySet()) {
            if (text.startsWith(marks.getKey(), start)) {
                return text.indexOf(marks.getValue(), start + marks.getKey().length())
                        + marks.getValue().length();
            }
        }
        int end = start;
        while (text.charAt(end) != '>') {
            char c = text.charAt(end);
            end = c == '"' || c == '\'' ? text.indexOf(c, end + 1) + 1 : end + 1;
        }
        return end + 1;
    }

    public boolean closesItself(int start) {
        return text.charAt(tagEnd(start) - 2) == '/';
    }

    /** Where its end tag begins, or its start tag if that closes itself. */
    public int lastTag(int start) {
        int depth = 0;
        for (int tag = start; ; tag = text.indexOf('<', tagEnd(tag))) {
            char kind = text.charAt(tag + 1);
            if (kind == '/') {
                depth--;
            } else if (kind != '!' && kind != '?' && !closesItself(tag)) {
                depth++;
            }
            if (depth == 0) {
                return tag;
            }
        }
    }

    public int end(int start) {
        return tagEnd(lastTag(start));
    }

    /** The line break and indentation before this place; empty if something else is on its line first. */
    public String lead(int offset) {
        int from = offset;
        while (from > 0 && isIndent(text.charAt(from - 1))) {
            from--;
        }
        return from > 0 && text.charAt(from - 1) == '\n' ? text.substring(from - 1, offset) : "";
    }

    /** The end of this line if only blanks and comments are left on it, or else the offset itself. */
    public int pastNotes(int offset) {
        int end = offset;
        while (end < text.length() && (isIndent(text.charAt(end)) || text.startsWith("<!--", end))) {
            end = isIndent(text.charAt(end)) ? end + 1 : tagEnd(end);
        }
        return text.startsWith("\n", end) ? end : offset;
    }

    private static boolean isIndent(char c) {
        return c == ' ' || c == '\t';
    }
}
