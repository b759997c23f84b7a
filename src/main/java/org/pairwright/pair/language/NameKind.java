package org.pairwright.pair.language;

import java.util.Locale;

/** The things that a file defines and then refers to by name. Each kind has names of its own. */
public enum NameKind {
    CATEGORY("Categories"),
    ATTRIBUTE("Attributes"),
    VARIABLE("Variables"),
    LIST("Lists"),
    MACRO("Macros"),
    SEQUENCE("Sequences"),
    PARADIGM("Paradigms"),
    TAG("Tags");

    private final String heading;

    NameKind(String heading) {
        this.heading = heading;
    }

    public String noun() {
        return name().toLowerCase(Locale.ROOT);
    }

    String heading() {
        return heading;
    }
}
