package org.pairwright.engine.dictionary;

import java.util.Optional;
import org.pairwright.engine.stream.LetterCase;

/** How a section's entries are cut out of running text. Where several types match, the first listed counts. */
enum SectionType {
    /** Matches even when a letter follows. */
    INCONDITIONAL,
    /** As inconditional, and a space is added after the word. */
    POSTBLANK,
    /** As inconditional, and a space is added before the word. */
    PREBLANK,
    /** Matches only at the end of a word. */
    STANDARD;

    static Optional<SectionType> ofSection(String name) {
        for (SectionType type : values()) {
            if (name.endsWith("@" + LetterCase.lower(type.name()))) {
                return Optional.of(type);
            }
        }
        return Optional.empty();
    }

    /** The type that counts when a longer match follows one of this type: a space, once due, stays due. */
    SectionType extendedBy(SectionType longer) {
        boolean keepsSpace = this == POSTBLANK || (this == PREBLANK && longer != POSTBLANK);
        return keepsSpace && longer != STANDARD ? this : longer;
    }
}
