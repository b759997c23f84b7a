package org.pairwright.engine.recursive.run;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pairwright.engine.recursive.program.ComparisonOp;
import org.pairwright.engine.stream.LetterCase;

/** A list that conditions look in, as it is written and in lower case. */
record ConditionList(Set<String> exact, Set<String> lower) {
    static final ConditionList EMPTY = of(List.of());

    static ConditionList of(List<String> members) {
        Set<String> lower = new HashSet<>();
        for (String member : members) {
            lower.add(LetterCase.lower(member));
        }
        return new ConditionList(new HashSet<>(members), lower);
    }

    /** A caseless test takes the text in lower case. */
    boolean has(String text, ComparisonOp comparison, boolean caseless) {
        Set<String> members = caseless ? lower : exact;
        if (comparison == ComparisonOp.IN_LIST) {
            return members.contains(text);
        }
        for (String member : members) {
            if (comparison.holds(text, member)) {
                return true;
            }
        }
        return false;
    }
}
