package org.pairwright.source;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.source.XmlScanner.Token;

/**
 * An attribute as it is written.
 *
 * @param nameStart the offset of its name
 * @param span the value's place, without its quotes
 * @param closed whether the closing quote is there
 */
public record XmlAttribute(String name, int nameStart, String value, TextSpan span, boolean closed) {
    /** Those of a start tag that is written at this offset. */
    static List<XmlAttribute> allIn(String tag, int offset) {
        List<XmlAttribute> attributes = new ArrayList<>();
        XmlScanner scanner = new XmlScanner(tag, XmlScanner.State.TEXT);
        int nameStart = 0;
        int nameEnd = 0;
        for (Token token = scanner.next(); token != Token.END_OF_TEXT; token = scanner.next()) {
            if (token == Token.NAME) {
                nameStart = scanner.start();
                nameEnd = scanner.end();
            } else if (token == Token.VALUE) {
                int start = scanner.start() + 1;
                int end = scanner.end() - (scanner.isClosed ? 1 : 0);
                attributes.add(new XmlAttribute(
                        tag.substring(nameStart, nameEnd),
                        offset + nameStart,
                        Xml.unescape(tag.substring(start, end)),
                        new TextSpan(offset + start, offset + end),
                        scanner.isClosed));
            }
        }
        return attributes;
    }
}
