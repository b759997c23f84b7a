package org.pairwright.pair.edit;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.HexFormat;
import java.util.List;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.source.Sha256;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/**
 * The {@code c} attribute of an entry or a rule that Pairwright wrote, such as {@code Learnt: 21 of 21 [5e1f0a]}. Its
 * checksum is of all that the element says, whatever its layout, so the files alone tell what was written from what the
 * linguist has made of it.
 *
 * @param text where the element came from
 * @param oneWay the attributes that a one-way entry had before it was opened up, as they were written; or empty
 * @param checksum empty in the marks of the first release
 * @param earlierUsers where other lines already named the word, a checksum of those
 */
public record Mark(String text, String oneWay, String checksum, String earlierUsers) {
    private static final String OPENED = "; was one-way:";
    private static final Pattern CHECKSUM = Pattern.compile(" \\[([0-9a-f]{6})(?:/([0-9a-f]{6}))?]");
    private static final Pattern PARTS = Pattern.compile("(?s)(.*?)(?:" + OPENED + "(\\s.*?))?(?:" + CHECKSUM + ")?");
    private static final int CHECKSUM_BYTES = 3;

    /** Its text is empty if the element has no comment. */
    public static Mark of(XmlElement element) {
        Matcher parts = PARTS.matcher(element.attribute("c", ""));
        if (!parts.matches()) {
            throw new IllegalStateException("Every part of a mark is optional");
        }
        IntFunction<String> part = group -> Objects.requireNonNullElse(parts.group(group), "");
        return new Mark(part.apply(1), otherQuotes(part.apply(2)), part.apply(3), part.apply(4));
    }

    /** Whether the element has a checksum, and still says what it did. */
    public static boolean isUnchanged(XmlElement element) {
        Mark mark = of(element);
        return !mark.checksum.isEmpty() && mark.checksum.equals(checksumOf(element, mark.text, mark.oneWay));
    }

    /** Whether it has one, even with words of the linguist's after it. */
    public static boolean hasChecksum(XmlElement element) {
        return CHECKSUM.matcher(element.attribute("c", "")).find();
    }

    /** The markup of an element that has a comment, with a checksum at the end of that. */
    public static String signed(String markup) {
        XmlElement element = DixMarkup.parse(markup);
        return XmlText.withAttribute(markup, "c", comment(element, element.attribute("c", ""), "", ""));
    }

    /** All that the element says, whatever its layout and the order of its attributes. */
    public static String content(XmlElement element) {
        return element.name()
                + new TreeMap<>(element.attributes())
                + element.content().stream()
                        .map(node -> node instanceof XmlElement child
                                ? content(child)
                                : ((XmlNode.Text) node).text().strip())
                        .collect(Collectors.joining("", "(", ")"));
    }

    /** The whole attribute for the element, whatever comment it has now. */
    static String comment(XmlElement element, String text, String oneWay, String earlierUsers) {
        return text + (oneWay.isEmpty() ? "" : OPENED + otherQuotes(oneWay)) + " [" + checksumOf(element, text, oneWay)
                + (earlierUsers.isEmpty() ? "" : "/" + earlierUsers) + "]";
    }

    /** Empty for none. The order does not count. */
    static String checksumOf(List<String> texts) {
        byte[] all = texts.stream().sorted().collect(Collectors.joining("\n")).getBytes(UTF_8);
        return texts.isEmpty() ? "" : HexFormat.of().formatHex(Sha256.start().digest(all), 0, CHECKSUM_BYTES);
    }

    private static String checksumOf(XmlElement element, String text, String oneWay) {
        return checksumOf(List.of(content(element.withAttribute("c", text + oneWay))));
    }

    /** Swaps single and double quotes, so that the usual ones need no escape. */
    private static String otherQuotes(String text) {
        return text.replace('"', '\0').replace('\'', '"').replace('\0', '\'');
    }
}
