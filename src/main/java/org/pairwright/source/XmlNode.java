package org.pairwright.source;

/** An element or a run of text. Comments and processing instructions are not kept. */
public sealed interface XmlNode permits XmlElement, XmlNode.Text {
    /** Character data, with entities resolved. */
    record Text(String text) implements XmlNode {}
}
