package org.pairwright.engine.cg.source;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.cg.source.Syntax.Flag;
import org.pairwright.engine.cg.source.Syntax.RuleStatement;
import org.pairwright.engine.cg.source.Syntax.SetExpression;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** Makes rules, with the options that {@code cg-comp} gives them unasked. */
final class GrammarRuleCompiler {
    /** Of each group, a rule may have one. */
    private static final List<Set<RuleFlag>> RIVALS = List.of(
            EnumSet.of(RuleFlag.NEAREST, RuleFlag.ALLOWLOOP),
            EnumSet.of(RuleFlag.DELAYED, RuleFlag.IMMEDIATE, RuleFlag.IGNORED),
            EnumSet.of(RuleFlag.UNSAFE, RuleFlag.SAFE),
            EnumSet.of(RuleFlag.REMEMBERX, RuleFlag.RESETX),
            EnumSet.of(RuleFlag.KEEPORDER, RuleFlag.VARYORDER),
            EnumSet.range(RuleFlag.ENCL_INNER, RuleFlag.ENCL_ANY),
            EnumSet.of(RuleFlag.WITHCHILD, RuleFlag.NOCHILD),
            EnumSet.of(RuleFlag.ITERATE, RuleFlag.NOITERATE),
            EnumSet.of(RuleFlag.BEFORE, RuleFlag.AFTER));

    private static final Set<RuleType> EDITS = EnumSet.of(
            RuleType.MAP, RuleType.ADD, RuleType.REPLACE, RuleType.SUBSTITUTE, RuleType.COPY, RuleType.COPYCOHORT);

    private final CompileMessages findings;
    private final Set<String> options;
    private final SetCompiler sets;
    private final ContextCompiler contexts;
    private final List<Rule> rules = new ArrayList<>();

    GrammarRuleCompiler(CompileMessages findings, Set<String> options, SetCompiler sets, ContextCompiler contexts) {
        this.findings = findings;
        this.options = options;
        this.sets = sets;
        this.contexts = contexts;
    }

    List<Rule> rules() {
        return rules;
    }

    Rule add(RuleStatement written, int section, List<Flag> ofSection) {
        List<Rule> body = new ArrayList<>(0);
        Rule rule = compile(
                written,
                section,
                ofSection,
                () -> {
                    written.body().forEach(inner -> body.add(add(inner, Rule.NULL_SECTION, ofSection)));
                    return body;
                },
                rules::size);
        rules.add(rule);
        return rule;
    }

    /** A rule without a body, to take the place of another. */
    Rule replacement(Rule old, RuleStatement written, List<Flag> ofSection) {
        return compile(written, old.section(), ofSection, List::of, old::number);
    }

    /** A rule's body is compiled after its own parts, and numbered before it. */
    private Rule compile(
            RuleStatement written, int section, List<Flag> ofSection, Supplier<List<Rule>> inner, IntSupplier number) {
        RuleType type = written.type();
        findings.needs(type.since(), written.keyword(), type.name());
        List<Flag> all = withInherited(written.flags(), ofSection);
        Set<RuleFlag> flags = EnumSet.noneOf(RuleFlag.class);
        SetExpression children = written.children();
        int subReading = 0;
        for (Flag flag : all) {
            flags.add(flag.flag());
            children = children == null ? flag.children() : children;
            subReading = flag.flag() == RuleFlag.SUB ? subReading(flag) : subReading;
        }
        if (subReading == ContextCondition.ANY_SUB_READING && EDITS.contains(type)) {
            findings.error(
                    written.keyword(), type.keyword() + " cannot take SUB:*.", "Give the number of one sub-reading.");
        }
        Tag wordform = written.wordform() == null ? null : sets.tags().tag(written.wordform());
        TagSet otherTags = written.otherTags() == null ? null : sets.listed(written.otherTags());
        TagSet tags = written.tags() == null ? null : sets.listed(written.tags());
        TagSet target = sets.matched(written.target());
        Set<Position> common = flags.isEmpty() ? Set.of() : looks(flags);
        List<ContextCondition> tests = contexts.tests(written.tests(), common);
        List<ContextCondition> destination = contexts.tests(written.destination(), common);
        imply(type, flags);
        for (TagSet list : Arrays.asList(tags, otherTags)) {
            if (list != null && sets.pool().varies(list)) {
                flags.add(RuleFlag.KEEPORDER);
            }
            if (list != null && sets.pool().unifies(list)) {
                flags.add(RuleFlag.CAPTURE_UNIF);
            }
        }
        implyFromTests(tests, flags);
        implyFromTests(destination, flags);
        List<Rule> body = inner.get();
        SourceLocation at = findings.locate(written);
        if (rules.size() == Grammar.MOST_ITEMS) {
            throw new InputException(
                    at, "The grammar has more than " + Grammar.MOST_ITEMS + " rules.", "Split it in two.");
        }
        return new Rule(
                number.getAsInt(),
                type,
                section,
                flags,
                written.name() == null ? "" : written.name().text(),
                at.line(),
                at,
                wordform,
                target,
                subReading,
                tags,
                otherTags,
                children == null ? null : sets.matched(children),
                written.destinationChildren() == null ? null : sets.matched(written.destinationChildren()),
                tests,
                destination,
                body);
    }

    void check(List<Flag> flags) {
        Map<RuleFlag, Flag> earlier = new EnumMap<>(RuleFlag.class);
        for (Flag flag : flags) {
            findings.needs(flag.flag().since(), flag.word(), flag.flag().name());
            for (RuleFlag other : earlier.keySet()) {
                Set<RuleFlag> both = EnumSet.of(other, flag.flag());
                if (areRivals(other, flag.flag()) || both.equals(EnumSet.of(RuleFlag.SAFE, RuleFlag.UNMAPLAST))) {
                    findings.error(
                            flag.word(), other + " and " + flag.flag() + " exclude each other.", "Remove one of them.");
                }
            }
            earlier.put(flag.flag(), flag);
        }
    }

    /** A section's options hold for its rules, unless they say otherwise. */
    private List<Flag> withInherited(List<Flag> own, List<Flag> ofSection) {
        if (!own.isEmpty()) {
            check(own);
        }
        if (ofSection.isEmpty()) {
            return own;
        }
        List<Flag> all = new ArrayList<>(ofSection);
        all.removeIf(flag -> own.stream().anyMatch(other -> areRivals(flag.flag(), other.flag())));
        all.addAll(own);
        return all;
    }

    private static boolean areRivals(RuleFlag one, RuleFlag other) {
        return one != other && RIVALS.stream().anyMatch(group -> group.contains(one) && group.contains(other));
    }

    private int subReading(Flag flag) {
        // As in SUB:1:name, where the name is passed over.
        Integer depth = PositionReader.subReading(flag.word().text().replaceFirst("(?is)SUB:(\\*|-?[0-9]*).*", "$1"));
        if (depth == null) {
            findings.warning(flag.word(), "SUB: has no number, and does nothing.", "Write, say, SUB:1.");
        }
        return depth == null ? 0 : depth;
    }

    private static Set<Position> looks(Set<RuleFlag> flags) {
        Set<Position> looks = EnumSet.noneOf(Position.class);
        for (RuleFlag flag : flags) {
            switch (flag) {
                case LOOKDELETED -> looks.add(Position.DELETED);
                case LOOKDELAYED -> looks.add(Position.DELAYED);
                case LOOKIGNORED -> looks.add(Position.IGNORED);
                default -> {}
            }
        }
        return looks;
    }

    private void imply(RuleType type, Set<RuleFlag> flags) {
        boolean iterates =
                type.disambiguates() || type.moves() || type == RuleType.DELIMIT || type == RuleType.REMCOHORT;
        if (!iterates && !flags.contains(RuleFlag.ITERATE)) {
            flags.add(RuleFlag.NOITERATE);
        }
        if (flags.contains(RuleFlag.UNMAPLAST)) {
            flags.add(RuleFlag.UNSAFE);
        }
        boolean safe = type == RuleType.UNMAP || (type == RuleType.SETPARENT && options.contains("safe-setparent"));
        if (safe && !flags.contains(RuleFlag.UNSAFE)) {
            flags.add(RuleFlag.SAFE);
        }
        if (type == RuleType.WITH
                || (flags.contains(RuleFlag.REMEMBERX) && findings.release() == ApertiumRelease.V3_9)) {
            flags.add(RuleFlag.KEEPORDER);
        }
    }

    private void implyFromTests(List<ContextCondition> tests, Set<RuleFlag> flags) {
        for (ContextCondition test : tests) {
            boolean remembers = test.has(Position.JUMP)
                    && test.jump() == ContextCondition.TO_MARK
                    && !flags.contains(RuleFlag.REMEMBERX);
            if (remembers && findings.release() == ApertiumRelease.V3_9) {
                flags.addAll(List.of(RuleFlag.REMEMBERX, RuleFlag.KEEPORDER));
            } else if (remembers) {
                findings.add(Diagnostic.warning(
                        test.at(),
                        "The test begins with x, but the mark is reset before each test.",
                        "Give the rule the option REMEMBERX."));
            }
            for (ContextCondition link = test; link != null; link = link.link()) {
                if (dependsOnOrder(link.target())
                        || dependsOnOrder(link.barrier())
                        || dependsOnOrder(link.carefulBarrier())) {
                    flags.add(RuleFlag.KEEPORDER);
                }
            }
        }
    }

    private boolean dependsOnOrder(@Nullable TagSet set) {
        return set != null && (sets.pool().varies(set) || sets.pool().unifies(set));
    }
}
