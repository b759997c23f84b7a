package org.pairwright.pair.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.NavigableSet;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.source.Sha256;
import org.pairwright.source.Xml;

/**
 * An entry or a rule that bears the mark of an accepted candidate in its {@code c} attribute. The mark ends in a
 * checksum of the element, such as {@code [3fa1c2]}, so the files alone tell what was written from what the linguist
 * has made of it. Where other lines already named the word, a checksum of those follows a slash.
 *
 * @param text as it stands in the file, from {@code start}
 * @param mark escaped, and without the checksums
 * @param checksum empty in the marks of the first release
 */
record MarkedElement(int start, String text, String mark, String checksum, String earlierUsers) {
    private static final Pattern COMMENT =
            Pattern.compile("\\s+c=\"([^\"]*?)(?: \\[([0-9a-f]{6})(?:/([0-9a-f]{6}))?])?\"");
    private static final Pattern LAYOUT = Pattern.compile("(?<=>)\\s*\n\\s*(?=<)");

    /** Those whose marks begin with one of these, in the order of the file. */
    static List<MarkedElement> in(String file, Set<String> beginnings) {
        NavigableSet<String> escaped =
                beginnings.stream().map(Xml::escape).collect(Collectors.toCollection(TreeSet::new));
        XmlText xml = new XmlText(file);
        return xml.find("<(e|rule)\\s[^>]*?\\bc=\"([^\"]*)\"[^>]*>")
                .filter(tag -> {
                    String nearest = escaped.floor(tag.group(2));
                    return nearest != null && tag.group(2).startsWith(nearest);
                })
                .map(tag -> of(tag.start(), file.substring(tag.start(), xml.endOf(tag.group(1), tag))))
                .toList();
    }

    /** Its mark is empty if it has none. */
    static MarkedElement of(int start, String text) {
        Matcher comment = COMMENT.matcher(text).region(0, text.indexOf('>'));
        return comment.find()
                ? new MarkedElement(
                        start,
                        text,
                        comment.group(1),
                        comment.group(2) == null ? "" : comment.group(2),
                        comment.group(3) == null ? "" : comment.group(3))
                : new MarkedElement(start, text, "", "", "");
    }

    /** Empty for none. The order does not count. */
    static String checksumOf(List<String> texts) {
        return texts.isEmpty()
                ? ""
                : HexFormat.of()
                        .formatHex(
                                Sha256.start()
                                        .digest(texts.stream()
                                                .sorted()
                                                .collect(Collectors.joining("\n"))
                                                .getBytes(UTF_8)),
                                0,
                                3);
    }

    int end() {
        return start + text.length();
    }

    boolean isUnchanged() {
        return checksum.equals(checksumWith(mark));
    }

    /** What it says, without its mark and its indentation. */
    String content() {
        return LAYOUT.matcher(unmarked()).replaceAll("");
    }

    String unmarked() {
        return COMMENT.matcher(text).replaceFirst("");
    }

    /** Its text under this mark, with the checksums. */
    String marked(String newMark, String users) {
        return COMMENT.matcher(text)
                .replaceFirst(Matcher.quoteReplacement(" c=\"" + newMark + " [" + checksumWith(newMark)
                        + (users.isEmpty() ? "" : "/" + users) + "]\""));
    }

    private String checksumWith(String someMark) {
        return checksumOf(List.of(someMark + content()));
    }
}
