package org.pairwright.engine.cg.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.TagHash;

/** A reading in the making. */
final class ReadingDraft {
    final List<InternedTag> tags;

    @Nullable
    InternedTag baseform;

    @Nullable
    InternedTag mapping;

    @Nullable
    ReadingDraft sub;

    int number;
    boolean isMapped;
    boolean isHidden;
    boolean isProtected;
    /** Its hash as it was read, which leaves out the sub-readings, or as of the last edit of it or a part above it. */
    int knownHash;

    boolean isEdited;

    ReadingDraft(InternedTag wordform, int number) {
        tags = new ArrayList<>();
        this.number = number;
        add(wordform);
    }

    ReadingDraft(CohortReading reading) {
        tags = new ArrayList<>(Arrays.asList(reading.tags));
        baseform = reading.baseform;
        mapping = reading.mapping;
        sub = reading.sub == null ? null : new ReadingDraft(reading.sub);
        number = reading.number;
        isMapped = reading.isMapped;
        isHidden = reading.isHidden;
        isProtected = reading.isProtected;
        knownHash = reading.hash;
    }

    /** A copy, which is printed soon after the original. */
    ReadingDraft(ReadingDraft original) {
        tags = new ArrayList<>(original.tags);
        baseform = original.baseform;
        mapping = original.mapping;
        sub = original.sub == null ? null : new ReadingDraft(original.sub);
        number = original.number + 100;
        isMapped = original.isMapped;
        isHidden = original.isHidden;
        isProtected = original.isProtected;
        knownHash = original.knownHash;
        isEdited = original.isEdited;
    }

    void add(InternedTag tag) {
        tags.add(tag);
        note(tag);
        edited();
    }

    void remove(InternedTag tag) {
        tags.removeIf(tag::equals);
        edited();
        mapping = tag.equals(mapping) ? null : mapping;
        baseform = tag.equals(baseform) ? null : baseform;
    }

    /** After the tags were changed directly. */
    void reread() {
        mapping = null;
        tags.forEach(this::note);
        edited();
    }

    private void edited() {
        knownHash = 0;
        for (ReadingDraft part = this; part.sub != null; part = part.sub) {
            part.isEdited = true;
        }
    }

    private void note(InternedTag tag) {
        mapping = tag.isMapping ? tag : mapping;
        baseform = baseform == null && tag.isBaseform ? tag : baseform;
    }

    int plainHash() {
        int[] hashes = new int[tags.size()];
        for (int i = 0; i < hashes.length; i++) {
            hashes[i] = tags.get(i).hash ^ Integer.MIN_VALUE;
        }
        Arrays.sort(hashes);
        int hash = 0;
        for (int i = 0; i < hashes.length; i++) {
            int own = hashes[i] ^ Integer.MIN_VALUE;
            if ((i == 0 || hashes[i] != hashes[i - 1]) && (mapping == null || own != mapping.hash)) {
                hash = TagHash.with(hash, own);
            }
        }
        return hash;
    }

    /** Tells whether a rule changed it: adding a tag that is there already does not. */
    int ownHash() {
        return mapping == null ? plainHash() : TagHash.with(plainHash(), mapping.hash);
    }
}
