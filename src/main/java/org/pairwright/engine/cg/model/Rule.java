package org.pairwright.engine.cg.model;

import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * One rule.
 *
 * @param number its place in {@link Grammar#rules}
 * @param section from 0, or one of the constants here
 * @param name empty if it has none
 * @param at null for a rule that exists only compiled, which still has its line
 * @param subReading as in a {@link ContextCondition}
 * @param tags what it adds, or the name of its variable, relation or anchor
 * @param otherTags what it takes away, or its second name or value
 * @param children which of the target's children go with it, or the tags beside which it adds
 * @param destinationChildren which children of the destination count as part of it
 * @param destination what follows {@code TO}, {@code FROM}, {@code BEFORE}, {@code AFTER} or {@code WITH}: the test
 *     that finds the other word, and tests of that word. For {@code MERGECOHORTS} each finds a word.
 * @param body the rules of a {@code WITH}
 */
public record Rule(
        int number,
        RuleType type,
        int section,
        Set<RuleFlag> flags,
        String name,
        int line,
        @Nullable SourceLocation at,
        @Nullable Tag wordform,
        TagSet target,
        int subReading,
        @Nullable TagSet tags,
        @Nullable TagSet otherTags,
        @Nullable TagSet children,
        @Nullable TagSet destinationChildren,
        List<ContextCondition> tests,
        List<ContextCondition> destination,
        List<Rule> body) {
    public static final int BEFORE_SECTIONS = -1;
    public static final int AFTER_SECTIONS = -2;
    /** Also that of the rules within a {@code WITH}. */
    public static final int NULL_SECTION = -3;

    public Rule {
        flags = flags.isEmpty() ? Set.of() : Collections.unmodifiableSet(EnumSet.copyOf(flags));
        tests = List.copyOf(tests);
        destination = List.copyOf(destination);
        body = List.copyOf(body);
    }

    public boolean has(RuleFlag flag) {
        return flags.contains(flag);
    }

    /** Gives, say, {@code SELECT:noun on line 12}. */
    public String title() {
        return type.keyword() + (name.isEmpty() ? "" : ":" + name) + " on line " + line;
    }
}
