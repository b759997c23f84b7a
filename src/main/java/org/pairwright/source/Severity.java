package org.pairwright.source;

import java.util.Locale;

/** How bad a finding is. */
public enum Severity {
    ERROR,
    WARNING;

    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }
}
