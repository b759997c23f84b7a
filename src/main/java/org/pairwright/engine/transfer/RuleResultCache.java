package org.pairwright.engine.transfer;

import java.util.Arrays;
import java.util.BitSet;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.SeenFilter;

/**
 * A stage's memory of what its rules did. Text repeats its phrases as it does its words, and playing a rule back also
 * hands the next stage strings that it knows. Threads share it without locks: a race only loses a result.
 */
final class RuleResultCache {
    private static final int SLOT_BITS = 16;
    /** Beyond this it starts afresh. */
    private static final int MOST_KEPT = 1 << 17;
    /** A rule that reads a variable of many values must not make a slot slow. */
    private static final int MOST_IN_SLOT = 16;

    private final @Nullable CachedRuleResult[] slots;
    private final SeenFilter sightings;

    /** By each rule's index, what its results are known by. It changes with each edit of the rule. */
    private final int[] versions;

    private int kept;

    RuleResultCache(int rules) {
        this(new CachedRuleResult[1 << SLOT_BITS], new SeenFilter(), new int[rules + 1]);
        Arrays.setAll(versions, rule -> rule);
    }

    private RuleResultCache(@Nullable CachedRuleResult[] slots, SeenFilter sightings, int[] versions) {
        this.slots = slots;
        this.sightings = sightings;
        this.versions = versions;
    }

    /** For the same rules after an edit: it finds nothing of what the changed ones did before. */
    RuleResultCache without(BitSet changed) {
        RuleResultCache rest = new RuleResultCache(slots.clone(), sightings, versions.clone());
        changed.stream().forEach(rule -> rest.versions[rule] += versions.length);
        rest.kept = kept;
        return rest;
    }

    int version(TransferRule rule) {
        return versions[rule.ref().index()];
    }

    static int hash(int rule, WaitingWords waiting, int length) {
        int hash = rule;
        for (int i = 0; i < length; i++) {
            hash = (hash + waiting.entry(i).hash()) * 0x9E3779B9;
        }
        return hash;
    }

    @Nullable
    CachedRuleResult find(int hash, int rule, WaitingWords waiting, int length, Execution run) {
        CachedRuleResult known = slots[slot(hash)];
        while (known != null && !known.fits(hash, rule, waiting, length, run)) {
            known = known.earlier;
        }
        return known;
    }

    boolean isWorthNoting(int hash) {
        return sightings.isRepeat(hash);
    }

    void add(CachedRuleResult.Notes notes, Execution run, Statement.Outcome outcome) {
        if (++kept > MOST_KEPT) {
            kept = 0;
            Arrays.fill(slots, null);
        }
        CachedRuleResult first = slots[slot(notes.hash)];
        int count = 0;
        for (CachedRuleResult other = first; other != null; other = other.earlier) {
            count++;
        }
        slots[slot(notes.hash)] = notes.finish(run, outcome, count < MOST_IN_SLOT ? first : null);
    }

    private static int slot(int hash) {
        return hash >>> (Integer.SIZE - SLOT_BITS);
    }
}
