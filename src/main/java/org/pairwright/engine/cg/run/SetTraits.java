package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.NumericComparison;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;

/** What each set's matching depends on and does, as bits, and which sets are used at all. */
final class SetTraits {
    /** It has a tag that is not plain, or unifies. */
    static final int SPECIAL = 1;
    /** It depends on more than the reading, so that its bit in a profile can only rule it out. */
    static final int DYNAMIC = 2;

    static final int UNIFIES = 4;
    static final int CAPTURES = 8;
    /** It has a variable string. */
    static final int VARIES = 16;
    /** It depends on the word's place or the run's state, and not just on unification. */
    static final int VOLATILE = 32;
    /** It depends on which reading of the target is being tried. */
    static final int PER_READING = 64;
    /** It sets or reads the word that the rule is to act on instead of its target. */
    static final int ATTACHES = 128;
    /** It has {@code -} or {@code ^}. */
    static final int SUBTRACTS = 256;
    /** It has a tag such as {@code ".*"r}, which stays unified even if the set then fails. */
    static final int STAYS_BOUND = 512;

    private final List<TagSet> sets;
    private final IntArrayList traits = new IntArrayList();

    private final Map<Tag, TagSet> wordforms = new HashMap<>();

    SetTraits(Grammar grammar) {
        sets = new ArrayList<>(grammar.sets());
        traits.addAll(Collections.nCopies(sets.size(), -1));
    }

    /** Notes that a rule uses the set, and gives its traits. */
    int use(@Nullable TagSet set) {
        if (set == null) {
            return 0;
        }
        if (isUsed(set)) {
            return traits.getInt(set.number());
        }

        boolean unifies = set.kind() == TagSet.Kind.SAME_TAG || set.kind() == TagSet.Kind.SAME_SUBSET;
        int found = unifies ? SPECIAL | DYNAMIC | UNIFIES : 0;
        for (TagSet operand : set.operands()) {
            found |= use(operand);
        }
        if (set.operators().contains(TagSet.Operator.EXCEPT) || set.operators().contains(TagSet.Operator.FAIL_FAST)) {
            found |= SUBTRACTS;
        }
        for (List<Tag> entry : set.specialEntries()) {
            for (Tag tag : entry) {
                found |= of(tag);
            }
        }
        traits.set(set.number(), found);
        return found;
    }

    /** Of a set that is used. Any other has them all, and so is interpreted. */
    int[] all() {
        return traits.toIntArray();
    }

    /** A set of just the word form that stands before a rule, so that it has a bit too. */
    TagSet ofWordform(Tag wordform) {
        TagSet set = wordforms.get(wordform);
        if (set == null) {
            set = add(List.of(List.of(wordform)));
            wordforms.put(wordform, set);
        }
        return set;
    }

    /** A list that is not the grammar's own. */
    TagSet add(List<List<Tag>> entries) {
        TagSet set = TagSet.list(sets.size(), "", entries);
        sets.add(set);
        traits.add(-1);
        use(set);
        return set;
    }

    List<TagSet> sets() {
        return sets;
    }

    boolean isUsed(TagSet set) {
        return traits.getInt(set.number()) >= 0;
    }

    static int of(Tag tag) {
        int captures = tag.regex() != null && tag.regex().mayCapture() ? CAPTURES : 0;
        int dynamic = SPECIAL | DYNAMIC | VOLATILE;
        return switch (tag.kind()) {
            case PLAIN -> 0;
            case ANY, FAIL_FAST, CASELESS, REGEX -> SPECIAL | captures;
            case ANY_WORDFORM, ANY_SECONDARY -> SPECIAL | STAYS_BOUND;
            // The start of a window and a word without readings have a lemma that is not among their tags.
            case ANY_BASEFORM -> SPECIAL | STAYS_BOUND | DYNAMIC;
            case NUMERIC -> requireNonNull(NumericComparison.of(tag.text())).isRelative() ? dynamic : SPECIAL;
            case VARSTRING, SET -> dynamic | VARIES | CAPTURES | PER_READING;
            case SAME_BASIC -> dynamic | PER_READING;
            case ATTACH_TO -> dynamic | ATTACHES;
            default -> dynamic | CAPTURES;
        };
    }
}
