package org.pairwright.source;

import com.ctc.wstx.api.WstxInputProperties;
import com.ctc.wstx.exc.WstxLazyException;
import com.ctc.wstx.stax.WstxInputFactory;
import java.io.StringReader;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import javax.xml.stream.Location;
import javax.xml.stream.XMLInputFactory;
import javax.xml.stream.XMLResolver;
import javax.xml.stream.XMLStreamConstants;
import javax.xml.stream.XMLStreamException;
import javax.xml.stream.XMLStreamReader;
import org.codehaus.stax2.XMLStreamReader2;

/** The strict reader, for compiling: it reads XML into elements that know their place, and never loads anything external. {@link TolerantXml} is the one for editing. */
public final class Xml {
    private static final int MAX_DEPTH = 500;
    /** How many characters entities may add to a file, beyond its own length. */
    private static final int MAX_EXPANSION = 4_000_000;

    private static final Pattern ENTITY_TEXT = Pattern.compile("<!ENTITY(?=[^\"'<]*+(\"[^\"]*+\"|'[^']*+'))");
    private static final Pattern REFERENCE = Pattern.compile("&(lt|gt|amp|quot|apos|#[0-9]{1,6}|#x[0-9a-fA-F]{1,5});");
    private static final String[] NO_ATTRIBUTES = {};

    private Xml() {}

    public static XmlElement read(Path file) {
        return parse(TextFile.read(file));
    }

    /** Gives the root element, or throws an {@link InputException} at the first place that is not well formed. */
    public static XmlElement parse(TextFile file) {
        XmlElement plain = PlainXml.parse(file);
        return plain == null ? parseAnything(file) : plain;
    }

    /** Reads all of XML, and explains mistakes. */
    static XmlElement parseAnything(TextFile file) {
        try {
            XMLStreamReader reader = factory(file.text()).createXMLStreamReader(new StringReader(file.text()));
            while (reader.next() != XMLStreamConstants.START_ELEMENT) {
                // The prolog holds nothing that we use.
            }
            XmlElement root = element(reader, file.path(), 1);
            while (reader.hasNext()) {
                reader.next();
            }
            reader.close();
            return root;
        } catch (XMLStreamException e) {
            throw malformed(file, e);
        } catch (WstxLazyException e) {
            throw malformed(file, (XMLStreamException) Objects.requireNonNull(e.getCause()));
        }
    }

    /** Makes text safe between tags and in a double-quoted attribute. */
    public static String escape(String text) {
        return text.replace("&", "&amp;")
                .replace("<", "&lt;")
                .replace(">", "&gt;")
                .replace("\"", "&quot;");
    }

    /** The same, between either kind of quotes. */
    public static String escape(String value, char quote) {
        return quote == '\'' ? escape(value).replace("'", "&apos;") : escape(value);
    }

    /** Resolves the standard entities and the references to characters. Any other {@code &} stays. */
    public static String unescape(String written) {
        if (written.indexOf('&') < 0) {
            return written;
        }
        StringBuilder meant = new StringBuilder();
        Matcher reference = REFERENCE.matcher(written);
        while (reference.find()) {
            reference.appendReplacement(meant, "");
            meant.appendCodePoint(letterOf(reference.group(1)));
        }
        return reference.appendTail(meant).toString();
    }

    private static int letterOf(String reference) {
        return switch (reference) {
            case "lt" -> '<';
            case "gt" -> '>';
            case "amp" -> '&';
            case "quot" -> '"';
            case "apos" -> '\'';
            default ->
                reference.startsWith("#x")
                        ? Integer.parseInt(reference.substring(2), 16)
                        : Integer.parseInt(reference.substring(1));
        };
    }

    private static XmlElement element(XMLStreamReader reader, Path file, int depth) throws XMLStreamException {
        String name = reader.getLocalName();
        Location start = reader.getLocation();
        SourceLocation at = new SourceLocation(file, start.getLineNumber(), start.getColumnNumber());
        if (depth > MAX_DEPTH) {
            throw new InputException(
                    at, "Elements are nested more than " + MAX_DEPTH + " deep.", "Close those that were left open.");
        }
        int count = reader.getAttributeCount();
        String[] attributes = count == 0 ? NO_ATTRIBUTES : new String[2 * count];
        for (int i = 0; i < count; i++) {
            attributes[2 * i] = reader.getAttributeLocalName(i);
            attributes[2 * i + 1] = reader.getAttributeValue(i);
        }
        boolean isOneTag = reader instanceof XMLStreamReader2 woodstox && woodstox.isEmptyElement();
        List<XmlNode> content = new ArrayList<>();
        for (int event = reader.next(); event != XMLStreamConstants.END_ELEMENT; event = reader.next()) {
            if (event == XMLStreamConstants.START_ELEMENT) {
                content.add(element(reader, file, depth + 1));
            } else if (reader.isCharacters()) {
                content.add(new XmlNode.Text(reader.getText()));
            }
        }
        return new XmlElement(name, attributes, content, at, isOneTag);
    }

    private static InputException malformed(TextFile file, XMLStreamException failure) {
        Location place = failure.getLocation();
        SourceLocation at = place == null
                ? new SourceLocation(file.path(), 1, 1)
                : new SourceLocation(
                        file.path(), Math.max(1, place.getLineNumber()), Math.max(1, place.getColumnNumber()));
        String reason = String.valueOf(failure.getMessage())
                .replaceAll("(?s)\\s*at \\[row,col.*| \\(code \\d+[^)]*\\)", "")
                .replaceAll("\\s+", " ")
                .replaceAll("\\.$", "");
        if (reason.startsWith("Maximum entity")) {
            return new InputException(
                    at, "The file's entities expand to far more text than it holds.", "Write out the longest ones.");
        }
        if (reason.contains("reference to external")) {
            return new InputException(
                    at, "This entity names another file, and Pairwright loads none.", "Put its text here.");
        }
        boolean cutShort = reason.contains("EOF") || reason.contains("end of input");
        return new InputException(
                at,
                "Malformed XML: " + reason.replace("EOF", "end of file") + ".",
                cutShort ? "Close what is open, or restore the file if it was cut short." : "Mend the markup here.");
    }

    static XMLInputFactory factory(String text) {
        XMLInputFactory factory = new WstxInputFactory();
        factory.setProperty(XMLInputFactory.IS_NAMESPACE_AWARE, false);
        factory.setProperty(XMLInputFactory.IS_COALESCING, true);
        factory.setProperty(XMLInputFactory.IS_SUPPORTING_EXTERNAL_ENTITIES, false);
        // Woodstox counts the uses of entities but not their size, so each is taken to be the longest.
        int longest = ENTITY_TEXT
                .matcher(text)
                .results()
                .mapToInt(found -> found.end(1) - found.start(1))
                .max()
                .orElse(1);
        factory.setProperty(WstxInputProperties.P_MAX_ENTITY_COUNT, (MAX_EXPANSION + text.length()) / longest);
        // A DOCTYPE that names a DTD is common in pairs; it is read as empty.
        XMLResolver nothing = (publicId, systemId, base, namespace) -> new StringReader("");
        factory.setXMLResolver(nothing);
        return factory;
    }
}
