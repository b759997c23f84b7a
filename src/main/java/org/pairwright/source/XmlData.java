package org.pairwright.source;

import com.ctc.wstx.exc.WstxLazyException;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.dataformat.xml.XmlMapper;
import java.util.stream.Stream;

/**
 * XML that is plain data, read with Jackson. It takes the files that {@link Xml} takes, but its nodes do not know their
 * lines, and its start-up is too slow for a translation.
 */
public final class XmlData {
    private XmlData() {}

    public static JsonNode read(TextFile file) {
        try {
            return new XmlMapper(Xml.factory(file.text()))
                    .enable(DeserializationFeature.FAIL_ON_TRAILING_TOKENS)
                    .readTree(file.text());
        } catch (JsonProcessingException | WstxLazyException e) {
            // The strict reader explains a mistake in plain words, at its line.
            Xml.parse(file);
            throw new InputException(SourceLocation.of(file.path()), "This is not XML data.", "Mend the markup.");
        }
    }

    /** Jackson makes a list only of an element that is repeated. */
    public static Stream<JsonNode> children(JsonNode parent, String name) {
        return parent.path(name).isArray() ? parent.path(name).valueStream() : Stream.ofNullable(parent.get(name));
    }
}
