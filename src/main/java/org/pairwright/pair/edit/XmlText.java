package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlOffsets;

/** Adds and removes whole lines of well-formed XML in the file's own indentation, and leaves every other byte. */
final class XmlText {
    private static final Pattern FIRST_INDENT = Pattern.compile("(?m)^([ \t]+)<");

    private String text;

    /** The same text with its comments blanked out, so that a search cannot land in one. */
    private String code;

    private XmlOffsets offsets;

    XmlText(String text) {
        this.text = text;
        offsets = new XmlOffsets(text);
        this.code = withoutComments(text);
    }

    String text() {
        return text;
    }

    /** The matches outside comments. */
    Stream<MatchResult> find(String regex) {
        return Pattern.compile(regex).matcher(code).results();
    }

    Optional<MatchResult> last(String regex) {
        return find(regex).reduce((earlier, later) -> later);
    }

    /** Adds lines at the end of the element with this start tag. A tab in them stands for a level of indentation. */
    void append(MatchResult startTag, String name, List<String> lines) {
        if (lines.isEmpty()) {
            return;
        }
        String outer = indentAt(startTag.start());
        if (startTag.group().endsWith("/>")) {
            String inside = indented(lines, outer + step());
            replace(startTag.end() - 2, startTag.end(), ">\n" + inside + outer + "</" + name + ">");
            return;
        }
        int close = endTag(name, startTag.end()).start();
        int lastContent = code.substring(0, close).stripTrailing().length();
        boolean hasLines = lineStart(lastContent) > startTag.start();
        String inside = indented(lines, hasLines ? indentAt(lastContent) : outer + step());
        if (text.substring(lineStart(close), close).isBlank()) {
            replace(lineStart(close), lineStart(close), inside);
        } else {
            replace(close, close, "\n" + inside + outer);
        }
    }

    /** Adds lines after the tag, as deep as its own line. */
    void addAfter(MatchResult tag, List<String> lines) {
        String added = indented(lines, indentAt(tag.start()));
        replace(tag.end(), tag.end(), "\n" + added.substring(0, added.length() - 1));
    }

    /** Removes the elements with these start tags. */
    void remove(String name, Stream<MatchResult> startTags) {
        replace(startTags
                .map(tag -> new TextEdit(tag.start(), endOf(name, tag), ""))
                .toList());
    }

    /** What is replaced by nothing takes its line with it, where nothing else is on that, and one of two blank lines. */
    void replace(List<TextEdit> edits) {
        List<TextEdit> widened = new ArrayList<>();
        for (TextEdit edit :
                edits.stream().sorted(Comparator.comparingInt(TextEdit::start)).toList()) {
            int from = Math.max(
                    widened.isEmpty() ? 0 : widened.get(widened.size() - 1).end(), lineStart(edit.start()) - 1);
            int lineEnd = text.indexOf('\n', edit.end());
            boolean takesLine = edit.text().isEmpty()
                    && text.substring(from, edit.start()).isBlank()
                    && !text.substring(edit.end(), lineEnd < 0 ? text.length() : lineEnd)
                            .contains("<!--");
            if (takesLine && hasBlankLineAbove(edit.start()) && hasBlankLineBelow(edit.end())) {
                from = lineStart(from) - 1;
            }
            widened.add(new TextEdit(takesLine ? from : edit.start(), edit.end(), edit.text()));
        }
        if (!widened.isEmpty()) {
            replace(0, text.length(), TextEdit.apply(text, widened));
        }
    }

    /** Just past the element with this start tag. */
    int endOf(String name, MatchResult startTag) {
        return startTag.group().endsWith("/>")
                ? startTag.end()
                : endTag(name, startTag.end()).end();
    }

    /** What stands between its tags, comments included. */
    String inside(String name, MatchResult startTag) {
        return startTag.group().endsWith("/>")
                ? ""
                : text.substring(startTag.end(), endTag(name, startTag.end()).start());
    }

    void replace(int from, int to, String replacement) {
        text = text.substring(0, from) + replacement + text.substring(to);
        code = withoutComments(text);
        offsets = new XmlOffsets(text);
    }

    int offsetOf(SourceLocation at) {
        int start = offsets.start(at);
        if (start < 0) {
            throw new InputException(at, "This element is not written out here.", "Change it in the editor.");
        }
        return start;
    }

    /** Just past the element. */
    int endOf(XmlElement element) {
        return offsets.end(offsetOf(element.at()));
    }

    /** The end of this line if only blanks and comments are left on it, or else the offset itself. */
    int pastNotes(int offset) {
        return offsets.pastNotes(offset);
    }

    /** Whether only indentation precedes this place, and no comment ends on the line above. */
    boolean beginsLineUnderMarkup(int offset) {
        int above = lineStart(Math.max(0, lineStart(offset) - 1));
        String lineAbove = text.substring(above, lineStart(offset));
        return !offsets.lead(offset).isEmpty() && !lineAbove.stripTrailing().endsWith("-->");
    }

    /** Whether this place begins a line, under one that is blank. */
    boolean hasBlankLineAbove(int offset) {
        return !offsets.lead(offset).isEmpty()
                && !offsets.lead(lineStart(offset) - 1).isEmpty();
    }

    /** Whether this place ends a line, over one that is blank. */
    boolean hasBlankLineBelow(int offset) {
        return text.startsWith("\n", offset)
                && text.startsWith("\n", offset + 1 + indentAt(offset + 1).length());
    }

    /** The attributes of an element's markup as they are written, with the white space before each. */
    static String attributesOf(String element) {
        XmlOffsets offsets = new XmlOffsets(element);
        List<MatchResult> all = offsets.attributes(0);
        return all.isEmpty()
                ? ""
                : element.substring(offsets.nameEnd(0), all.get(all.size() - 1).end());
    }

    /** An element's markup with one attribute changed, or put after the others, or removed if the value is null. */
    static String withAttribute(String element, String name, @Nullable String value) {
        XmlOffsets offsets = new XmlOffsets(element);
        int last = offsets.nameEnd(0) + attributesOf(element).length();
        Optional<MatchResult> old = offsets.attributes(0).stream()
                .filter(found -> found.group(1).equals(name))
                .findFirst();
        String written = value == null
                ? ""
                : DixMarkup.attribute(name, value).replace("\n", "&#10;").replace("\t", "&#9;");
        return element.substring(0, old.map(MatchResult::start).orElse(last)).stripTrailing()
                + written
                + element.substring(old.map(MatchResult::end).orElse(last));
    }

    private MatchResult endTag(String name, int from) {
        Matcher tag = Pattern.compile("</" + name + "\\s*>").matcher(code);
        if (!tag.find(from)) {
            throw new IllegalStateException("<" + name + "> is not closed");
        }
        return tag;
    }

    /** Each line ends in a line break. */
    String indented(List<String> lines, String indent) {
        String step = step();
        return lines.stream()
                .map(line -> indent + line.replace("\t", step) + "\n")
                .collect(Collectors.joining());
    }

    private String step() {
        Matcher first = FIRST_INDENT.matcher(code);
        return first.find() ? indentAt(first.start()) : "  ";
    }

    private int lineStart(int offset) {
        return text.lastIndexOf('\n', offset - 1) + 1;
    }

    String indentAt(int offset) {
        int start = lineStart(offset);
        int end = start;
        while (end < text.length() && " \t".indexOf(text.charAt(end)) >= 0) {
            end++;
        }
        return text.substring(start, end);
    }

    private static String withoutComments(String text) {
        char[] code = text.toCharArray();
        int start = text.indexOf("<!--");
        while (start >= 0) {
            int close = text.indexOf("-->", start);
            int end = close < 0 ? code.length : close + "-->".length();
            Arrays.fill(code, start, end, ' ');
            start = text.indexOf("<!--", end);
        }
        return new String(code);
    }
}
