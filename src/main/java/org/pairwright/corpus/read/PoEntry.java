package org.pairwright.corpus.read;

import java.util.Map;
import org.pairwright.source.SourceLocation;

/** One message of a gettext catalogue: its strings by keyword, such as {@code msgid} or {@code msgstr[1]}. */
record PoEntry(SourceLocation at, boolean fuzzy, Map<String, String> strings) {
    String get(String keyword) {
        return strings.getOrDefault(keyword, "");
    }
}
