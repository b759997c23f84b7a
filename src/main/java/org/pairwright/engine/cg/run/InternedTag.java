package org.pairwright.engine.cg.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.NumericComparison;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagHash;

/** A tag of a reading, its lemma or its word form, with what the grammar's tags make of it. */
final class InternedTag {
    final String text;
    final int hash;
    final boolean isWordform;
    final boolean isBaseform;
    final boolean isMapping;
    /** Whether it is one of the grammar's plain tags. */
    final boolean isKnown;
    /** Whether expressions in quotes or angle brackets are tried on it. */
    final boolean isTextual;

    final @Nullable NumericComparison comparison;
    /** The grammar's tags that it fits, as {@link TagFeatures} numbers them. */
    final int[] features;

    InternedTag(
            String text,
            char mappingPrefix,
            boolean isKnown,
            boolean isTextual,
            @Nullable NumericComparison comparison,
            int[] features) {
        this.text = text;
        hash = TagHash.of(text);
        isWordform = Tag.isWordform(text);
        isBaseform = !isWordform && Tag.isBetween(text, '"', '"');
        isMapping = text.charAt(0) == mappingPrefix;
        this.isKnown = isKnown;
        this.isTextual = isTextual;
        this.comparison = comparison;
        this.features = features;
    }

    /** Without the quotes of a lemma, or the quotes and brackets of a word form. */
    String inner(int marks) {
        return text.substring(marks, Math.max(marks, text.length() - marks));
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof InternedTag symbol && hash == symbol.hash && text.equals(symbol.text);
    }

    @Override
    public int hashCode() {
        return hash;
    }
}
