package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A word's readings in the making. */
final class WordDraft {
    /** Of one word's readings, and of one reading's tags or parts. */
    static final int MOST = 2000;

    final List<ReadingDraft> readings = new ArrayList<>();
    /** The tags that a rule put in. */
    final List<InternedTag> added = new ArrayList<>();

    InternedTag wordform;

    @Nullable
    CohortReading ofWordform;

    WordDraft(InternedTag wordform) {
        this.wordform = wordform;
    }

    WordDraft(WordState word) {
        wordform = word.wordform;
        ofWordform = word.ofWordform;
        for (CohortReading reading : word.list) {
            readings.add(new ReadingDraft(reading));
        }
    }

    /** A reading that is numbered to come last. It is not yet among the readings. */
    ReadingDraft begin() {
        return new ReadingDraft(wordform, 1000 * readings.size() + 1000);
    }

    /** Adds the plain tags to the reading, and then its mappings. */
    void addAll(ReadingDraft reading, List<InternedTag> tags, boolean closes) {
        List<InternedTag> mappings = new ArrayList<>(0);
        for (InternedTag tag : tags) {
            if (tag.isMapping) {
                mappings.add(tag);
            } else {
                reading.add(tag);
            }
        }
        map(reading, mappings, closes);
    }

    /**
     * A reading has one mapping at most, so each further one goes on a copy, unless the word has such a reading.
     *
     * @param closes whether the readings then count as mapped
     */
    void map(ReadingDraft reading, List<InternedTag> mappings, boolean closes) {
        if (mappings.isEmpty()) {
            return;
        }
        InternedTag own = reading.mapping;
        int copies = own == null ? mappings.size() - 1 : mappings.size();
        if (own != null) {
            reading.remove(own);
        }
        int plainHash = copies == 0 ? 0 : reading.plainHash();
        int before = copies;
        for (InternedTag mapping : mappings.subList(0, copies)) {
            if (readings.size() <= MOST && !has(plainHash, mapping)) {
                ReadingDraft copy = new ReadingDraft(reading);
                copy.isMapped = closes;
                copy.number = reading.number - before--;
                copy.add(mapping);
                readings.add(copy);
            }
        }
        reading.isMapped = closes;
        reading.add(own == null ? mappings.get(copies) : own);
    }

    private boolean has(int plainHash, InternedTag mapping) {
        for (ReadingDraft reading : readings) {
            if (mapping.equals(reading.mapping) && reading.plainHash() == plainHash) {
                return true;
            }
        }
        return false;
    }

    /** Whether it is within {@link #MOST}. */
    boolean fits() {
        for (ReadingDraft reading : readings) {
            for (ReadingDraft part = reading; part != null; part = part.sub) {
                if (part.tags.size() > MOST) {
                    return false;
                }
            }
        }
        return readings.size() <= MOST;
    }
}
