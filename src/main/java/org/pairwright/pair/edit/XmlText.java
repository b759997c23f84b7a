package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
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

    XmlText(String text) {
        this.text = text;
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

    /** What is replaced by nothing takes its line with it, where nothing else is on that. */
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

    /** The test gets the {@code c} attribute as it is written. */
    void removeCommented(String name, Predicate<String> goes) {
        remove(name, find("<" + name + "\\s[^>]*?\\bc=\"([^\"]*)\"[^>]*>").filter(tag -> goes.test(tag.group(1))));
    }

    void replace(int from, int to, String replacement) {
        text = text.substring(0, from) + replacement + text.substring(to);
        code = withoutComments(text);
    }

    int offsetOf(SourceLocation at) {
        int start = new XmlOffsets(text).start(at);
        if (start < 0) {
            throw new InputException(at, "This element is not written out here.", "Change it in the editor.");
        }
        return start;
    }

    /** Just past the element. */
    int endOf(XmlElement element) {
        return new XmlOffsets(text).end(offsetOf(element.at()));
    }

    private MatchResult endTag(String name, int from) {
        Matcher tag = Pattern.compile("</" + name + "\\s*>").matcher(code);
        if (!tag.find(from)) {
            throw new IllegalStateException("<" + name + "> is not closed");
        }
        return tag;
    }

    private String indented(List<String> lines, String indent) {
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
