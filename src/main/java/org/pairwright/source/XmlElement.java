package org.pairwright.source;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * An immutable XML element that knows where the linguist wrote it. Preprocessing makes changed copies that keep that
 * place, so traces and errors never point at a generated file.
 */
public final class XmlElement implements XmlNode {
    private final String name;
    /** Names and values in turn: a dictionary has too many elements for a map each. */
    private final String[] attributes;

    private final List<XmlNode> content;
    private final SourceLocation at;
    private final boolean isOneTag;

    XmlElement(String name, String[] attributes, List<XmlNode> content, SourceLocation at, boolean isOneTag) {
        this.name = name;
        this.isOneTag = isOneTag;
        this.attributes = attributes;
        this.content = List.copyOf(content);
        this.at = at;
    }

    public static XmlElement of(String name, List<XmlNode> content, SourceLocation at) {
        return new XmlElement(name, new String[0], content, at, false);
    }

    public String name() {
        return name;
    }

    public boolean is(String otherName) {
        return name.equals(otherName);
    }

    /** Where the start tag begins. */
    public SourceLocation at() {
        return at;
    }

    /** Whether it is written as {@code <e/>}, which lttoolbox tells from {@code <e></e>}. */
    public boolean isOneTag() {
        return isOneTag;
    }

    public @Nullable String attribute(String key) {
        for (int i = 0; i < attributes.length; i += 2) {
            if (attributes[i].equals(key)) {
                return attributes[i + 1];
            }
        }
        return null;
    }

    public String attribute(String key, String fallback) {
        String value = attribute(key);
        return value == null ? fallback : value;
    }

    /** In the order written. */
    public Map<String, String> attributes() {
        Map<String, String> all = new LinkedHashMap<>();
        for (int i = 0; i < attributes.length; i += 2) {
            all.put(attributes[i], attributes[i + 1]);
        }
        return all;
    }

    /** Elements and text in order, white space included. */
    public List<XmlNode> content() {
        return content;
    }

    public List<XmlElement> children() {
        List<XmlElement> children = new ArrayList<>();
        for (XmlNode node : content) {
            if (node instanceof XmlElement element) {
                children.add(element);
            }
        }
        return children;
    }

    public List<XmlElement> children(String childName) {
        List<XmlElement> children = children();
        children.removeIf(child -> !child.is(childName));
        return children;
    }

    /** The text directly inside this element. */
    public String text() {
        StringBuilder all = new StringBuilder();
        for (XmlNode node : content) {
            if (node instanceof Text run) {
                all.append(run.text());
            }
        }
        return all.toString();
    }

    public XmlElement withContent(List<XmlNode> other) {
        return new XmlElement(name, attributes, other, at, isOneTag && other.isEmpty());
    }

    /** A copy with the attribute set, or removed when the value is null. */
    public XmlElement withAttribute(String key, @Nullable String value) {
        Map<String, String> all = attributes();
        if (value == null) {
            all.remove(key);
        } else {
            all.put(key, value);
        }
        String[] flat = all.entrySet().stream()
                .flatMap(entry -> Stream.of(entry.getKey(), entry.getValue()))
                .toArray(String[]::new);
        return new XmlElement(name, flat, content, at, isOneTag);
    }
}
