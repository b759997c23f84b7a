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
import org.pairwright.source.LineIndex;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TolerantXml.Element;
import org.pairwright.source.XmlAttribute;
import org.pairwright.source.XmlElement;

/** Adds and removes whole lines of well-formed XML in the file's own indentation, and leaves every other byte. */
final class XmlText {
    private static final Pattern FIRST_INDENT = Pattern.compile("(?m)^([ \t]+)<");

    private Version now;

    /** The text after one change. It is read only if something is asked of it. */
    private static final class Version {
        final String text;
        final Once<LineIndex> lines;
        final Once<TolerantXml> markup;

        /** The same text with its comments blanked out, so that a search cannot land in one. */
        final Once<String> code;

        Version(String text) {
            this.text = text;
            lines = new Once<>(() -> new LineIndex(text));
            markup = new Once<>(() -> new TolerantXml(text));
            code = new Once<>(() -> {
                char[] blanked = text.toCharArray();
                markup.get().comments().forEach(comment -> Arrays.fill(blanked, comment.start(), comment.end(), ' '));
                return new String(blanked);
            });
        }
    }

    XmlText(String text) {
        now = new Version(text);
    }

    String text() {
        return now.text;
    }

    /** The matches outside comments. */
    Stream<MatchResult> find(String regex) {
        return Pattern.compile(regex).matcher(now.code.get()).results();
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
        int close = elementAt(name, startTag.start()).content().end();
        int lastContent = now.code.get().substring(0, close).stripTrailing().length();
        boolean hasLines = lineStart(lastContent) > startTag.start();
        String inside = indented(lines, hasLines ? indentAt(lastContent) : outer + step());
        if (text().substring(lineStart(close), close).isBlank()) {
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
            int lineEnd = text().indexOf('\n', edit.end());
            boolean takesLine = edit.text().isEmpty()
                    && text().substring(from, edit.start()).isBlank()
                    && !text().substring(edit.end(), lineEnd < 0 ? text().length() : lineEnd)
                            .contains("<!--");
            if (takesLine && hasBlankLineAbove(edit.start()) && hasBlankLineBelow(edit.end())) {
                from = lineStart(from) - 1;
            }
            widened.add(new TextEdit(takesLine ? from : edit.start(), edit.end(), edit.text()));
        }
        if (!widened.isEmpty()) {
            replace(0, text().length(), TextEdit.apply(text(), widened));
        }
    }

    /** Just past the element with this start tag. */
    int endOf(String name, MatchResult startTag) {
        return elementAt(name, startTag.start()).span().end();
    }

    /** What stands between its tags, comments included. */
    String inside(String name, MatchResult startTag) {
        return elementAt(name, startTag.start()).content().in(text());
    }

    void replace(int from, int to, String replacement) {
        now = new Version(text().substring(0, from) + replacement + text().substring(to));
    }

    int offsetOf(SourceLocation at) {
        return now.markup
                .get()
                .startingAt(now.lines.get().offsetOf(at))
                .orElseThrow(() ->
                        new InputException(at, "This element is not written out here.", "Change it in the editor."))
                .span()
                .start();
    }

    /** Just past the element. */
    int endOf(XmlElement element) {
        return elementAt(element.name(), offsetOf(element.at())).span().end();
    }

    /** The end of this line if only blanks and comments are left on it, or else the offset itself. */
    int pastNotes(int offset) {
        return now.markup.get().pastComments(offset);
    }

    /** Whether only indentation precedes this place, and no comment ends on the line above. */
    boolean beginsLineUnderMarkup(int offset) {
        int above = lineStart(Math.max(0, lineStart(offset) - 1));
        String lineAbove = text().substring(above, lineStart(offset));
        return !now.lines.get().breakBefore(offset).isEmpty()
                && !lineAbove.stripTrailing().endsWith("-->");
    }

    /** Whether this place begins a line, under one that is blank. */
    boolean hasBlankLineAbove(int offset) {
        return !now.lines.get().breakBefore(offset).isEmpty()
                && !now.lines.get().breakBefore(lineStart(offset) - 1).isEmpty();
    }

    /** Whether this place ends a line, over one that is blank. */
    boolean hasBlankLineBelow(int offset) {
        return text().startsWith("\n", offset)
                && text().startsWith("\n", offset + 1 + indentAt(offset + 1).length());
    }

    /** The attributes of an element's markup as they are written, with the white space before each. */
    static String attributesOf(String element) {
        Element tag = firstOf(element);
        int nameEnd = 1 + tag.name().length();
        return element.substring(
                nameEnd,
                tag.attributes().stream()
                        .mapToInt(each -> each.span().end() + 1)
                        .max()
                        .orElse(nameEnd));
    }

    /** An element's markup with one attribute changed, or put after the others, or removed if the value is null. */
    static String withAttribute(String element, String name, @Nullable String value) {
        Element tag = firstOf(element);
        int last = 1 + tag.name().length() + attributesOf(element).length();
        Optional<XmlAttribute> old = tag.attributes().stream()
                .filter(found -> found.name().equals(name))
                .findFirst();
        String written = value == null
                ? ""
                : DixMarkup.attribute(name, value).replace("\n", "&#10;").replace("\t", "&#9;");
        return element.substring(0, old.map(XmlAttribute::nameStart).orElse(last))
                        .stripTrailing()
                + written
                + element.substring(old.map(found -> found.span().end() + 1).orElse(last));
    }

    private static Element firstOf(String markup) {
        return new TolerantXml(markup).startingAt(0).orElseThrow();
    }

    private Element elementAt(String name, int start) {
        return now.markup
                .get()
                .startingAt(start)
                .filter(element -> element.is(name) && !element.lacksEndTag())
                .orElseThrow(() -> new IllegalStateException("<" + name + "> is not closed"));
    }

    /** Each line ends in a line break. */
    String indented(List<String> lines, String indent) {
        String step = step();
        return lines.stream()
                .map(line -> indent + line.replace("\t", step) + "\n")
                .collect(Collectors.joining());
    }

    private String step() {
        Matcher first = FIRST_INDENT.matcher(now.code.get());
        return first.find() ? indentAt(first.start()) : "  ";
    }

    private int lineStart(int offset) {
        return text().lastIndexOf('\n', offset - 1) + 1;
    }

    String indentAt(int offset) {
        return now.lines.get().indentAt(offset);
    }
}
