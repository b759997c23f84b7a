package org.pairwright.engine.dictionary.dix;

import org.pairwright.source.XmlElement;

/** Which side of the entries is read. */
public enum DixDirection {
    /** {@code lt-comp lr}. */
    LEFT_TO_RIGHT,
    /** {@code lt-comp rl}. */
    RIGHT_TO_LEFT,
    /** {@code lt-comp u}: left to right, with every entry kept behind tags that name its restrictions. */
    UNRESTRICTED;

    /** Tells whether an {@code <e>} counts in this direction, in some variant. */
    public boolean takes(XmlElement entry) {
        String restriction = entry.attribute("r", "");
        return !"yes".equals(entry.attribute("i"))
                && (this == UNRESTRICTED
                        || restriction.isEmpty()
                        || restriction.equals(this == LEFT_TO_RIGHT ? "LR" : "RL"));
    }
}
