package org.pairwright.engine.dictionary.dix;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.XmlElement;
import org.pairwright.source.XmlNode;

/** What the preprocessing steps share. Whatever a step leaves unchanged stays the same object, which keeps it quick. */
final class XmlRewriting {
    /** Gives an element as it was, a changed copy, or null to drop it. */
    interface Change {
        @Nullable
        XmlNode apply(XmlElement element);
    }

    private static final List<String> CHOOSING_ATTRIBUTES = List.of("alt", "v", "vl", "vr", "w", "slr", "srl");

    private XmlRewriting() {}

    static XmlElement children(XmlElement parent, Change change) {
        List<XmlNode> content = parent.content();
        List<XmlNode> changed = null;
        for (int i = 0; i < content.size(); i++) {
            XmlNode before = content.get(i);
            XmlNode after = before instanceof XmlElement element ? change.apply(element) : before;
            if (changed == null && !before.equals(after)) {
                changed = new ArrayList<>(content.subList(0, i));
            }
            if (changed != null && after != null) {
                changed.add(after);
            }
        }
        return changed == null ? parent : parent.withContent(changed);
    }

    /** Changes the entries of paradigms and sections alike. */
    static XmlElement entries(XmlElement parent, Change change) {
        return children(parent, child -> child.is("e") ? change.apply(child) : entries(child, change));
    }

    /**
     * Apertium's stylesheets write each entry anew with few of its attributes. This drops those that choose or weigh an
     * entry, and keeps the ones that only describe it, such as {@code lm}.
     */
    static XmlElement withoutChoices(XmlElement entry) {
        XmlElement plain = entry;
        for (String attribute : CHOOSING_ATTRIBUTES) {
            plain = with(plain, attribute, null);
        }
        return plain;
    }

    /** A plain entry for one direction or, given null, for both. Even {@code i="yes"} is lost, as it is natively. */
    static XmlElement restricted(XmlElement entry, @Nullable String direction) {
        return with(with(withoutChoices(entry), "i", null), "r", direction);
    }

    private static XmlElement with(XmlElement element, String attribute, @Nullable String value) {
        return Objects.equals(element.attribute(attribute), value) ? element : element.withAttribute(attribute, value);
    }
}
