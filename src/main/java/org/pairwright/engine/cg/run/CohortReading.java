package org.pairwright.engine.cg.run;

import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.TagHash;

/** One analysis of a word, or one part of it. It is immutable; a {@link ReadingDraft} makes another. */
final class CohortReading {
    /** The word form first, and then the lemma and the tags as they were added, repeats included. */
    final InternedTag[] tags;

    final @Nullable InternedTag baseform;
    final @Nullable InternedTag mapping;
    final @Nullable CohortReading sub;
    /** Readings are printed in the order of these, which are unsigned. */
    final int number;

    final boolean isMapped;
    /** It only stands in for the readings of a word that has none. */
    final boolean isHidden;

    final boolean isProtected;

    final int profileId;
    final long[] sets;
    /** Of the tags, whatever their order, without the mapping and the sub-readings. */
    final int plainHash;
    /** It orders readings that have the same number. */
    final int hash;
    /** Readings with the same one are printed once, even compounds that differ in ways which cancel out. */
    final int identity;

    private final @Nullable CohortReading flat;

    CohortReading(
            ReadingDraft draft,
            InternedTag[] tags,
            @Nullable CohortReading sub,
            @Nullable CohortReading flat,
            ReadingSets profile) {
        this.flat = flat;
        this.tags = tags;
        baseform = draft.baseform;
        mapping = draft.mapping;
        this.sub = sub;
        number = draft.number;
        isMapped = draft.isMapped;
        isHidden = draft.isHidden;
        isProtected = draft.isProtected;
        profileId = profile.id;
        sets = profile.sets;
        plainHash = draft.plainHash();
        int own = mapping == null ? plainHash : TagHash.with(plainHash, mapping.hash);
        hash = sub != null && draft.isEdited
                ? TagHash.with(own, sub.hash)
                : sub == null || draft.knownHash == 0 ? own : draft.knownHash;
        int all = hash;
        for (CohortReading part = sub; part != null; part = part.sub) {
            all = TagHash.with(all, part.hash);
        }
        identity = all;
    }

    /** The part so many steps down, or if negative that far up from the bottom. Null if there is none. */
    @Nullable
    CohortReading part(int depth) {
        int steps = depth;
        if (depth < 0) {
            for (CohortReading part = this; part != null; part = part.sub) {
                steps++;
            }
        }
        CohortReading part = steps < 0 || (depth < 0 && sub == null) ? null : this;
        for (; steps > 0 && part != null; steps--) {
            part = part.sub;
        }
        return part;
    }

    /** One reading with the tags of all its parts. It is made only for a grammar that asks for it. */
    CohortReading flattened() {
        return flat == null ? this : flat;
    }

    boolean has(String tag) {
        for (InternedTag symbol : tags) {
            if (symbol.text.equals(tag)) {
                return true;
            }
        }
        return false;
    }
}
