package org.pairwright.engine.cg.model;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Collections;
import java.util.Deque;
import java.util.EnumSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.SourceLocation;

/**
 * Finds what a grammar uses and we leave out, once for each feature. Most are features that do work alone, but where
 * together CG-3's result depends on slips in its bookkeeping. Sets that nothing uses do not count.
 */
final class UnsupportedSearch {
    private static final Set<RuleType> LEFT_OUT = EnumSet.of(RuleType.EXTERNAL, RuleType.JUMP, RuleType.COPYCOHORT);
    /** In other rules, and on other ways to the word, CG-3 acts on readings that never matched. */
    private static final Set<RuleType> MAY_ATTACH = EnumSet.of(RuleType.SELECT, RuleType.REMOVE);

    private static final Set<Position> ON_THE_WAY =
            EnumSet.of(Position.ATTACH_TO, Position.SCAN, Position.SCAN_ALL, Position.CAREFUL, Position.SET_MARK);

    private final Grammar grammar;
    private final Map<String, Unsupported> found = new LinkedHashMap<>();
    private final Set<RuleType> types = EnumSet.noneOf(RuleType.class);
    private final boolean[] seenSets;
    private final boolean[] unifies;
    private final boolean[] subtracts;
    private final Set<ContextCondition> seenTests = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<ContextCondition> waiting = new ArrayDeque<>();
    private @Nullable Rule current;
    /** Of the tests with {@code A} so far. One can leave copies of a reading, which a second then miscounts. */
    private int attaching;

    private UnsupportedSearch(Grammar grammar) {
        this.grammar = grammar;
        seenSets = new boolean[grammar.sets().size()];
        unifies = new boolean[seenSets.length];
        subtracts = new boolean[seenSets.length];
    }

    static List<Unsupported> in(Grammar grammar) {
        UnsupportedSearch search = new UnsupportedSearch(grammar);
        for (Rule rule : grammar.rules()) {
            search.types.add(rule.type());
        }
        for (TagSet set : grammar.staticSets().values()) {
            search.set(set);
        }
        for (ContextCondition template : grammar.templates()) {
            if (search.walk(template) > 0) {
                search.note("A within a template");
            }
        }
        search.set(grammar.settings().delimiters());
        search.set(grammar.settings().softDelimiters());
        for (Rule rule : grammar.rules()) {
            search.rule(rule);
        }
        return List.copyOf(search.found.values());
    }

    private void rule(Rule rule) {
        current = rule;
        if (rule.type() != RuleType.SELECT && rule.type() != RuleType.REMOVE) {
            action(rule);
        }
        if (rule.wordform() != null) {
            tag(rule.wordform());
        }
        set(rule.target());
        set(rule.tags());
        set(rule.otherTags());
        set(rule.children());
        set(rule.destinationChildren());
        for (ContextCondition test : rule.tests()) {
            int attachments = walk(test);
            attaching += attachments;
            if (attachments > 0
                    && (attaching > 1
                            || has(RuleType.PROTECT, RuleType.IFF)
                            || rule.subReading() != 0
                            || !attachesPlainly(test)
                            || !MAY_ATTACH.contains(rule.type()))) {
                note("this use of A, for acting on another word than the target");
            }
        }
        for (ContextCondition test : rule.destination()) {
            walk(test);
        }
    }

    private void action(Rule rule) {
        RuleType type = rule.type();
        if (LEFT_OUT.contains(type)) {
            note(type + " rules");
        } else if (type == RuleType.REMCOHORT && rule.has(RuleFlag.IGNORED)) {
            note("REMCOHORT IGNORED");
        }
        String company = company(rule);
        if (!company.isEmpty()) {
            note((renames(rule) ? "SUBSTITUTE of word forms" : type.keyword()) + " together with " + company);
        }
        for (Rule inner : rule.body()) {
            if (inner.type().rearranges() || renames(inner)) {
                note((renames(inner) ? "SUBSTITUTE of word forms" : inner.type().keyword()) + " within WITH");
            }
        }
    }

    /** What else in the grammar this rule does not go with, if anything. */
    private String company(Rule rule) {
        RuleType type = rule.type();
        if ((type.rearranges() || renames(rule))
                && !grammar.settings().parentheses().isEmpty()) {
            return "PARENTHESES";
        }
        if (type.rearranges() && has(RuleType.REMPARENT, RuleType.SWITCHPARENT)) {
            return "REMPARENT or SWITCHPARENT";
        }
        if (type.moves() && has(RuleType.REMCOHORT, RuleType.MERGECOHORTS, RuleType.SPLITCOHORT)) {
            return "rules that remove words";
        }
        if (type == RuleType.MERGECOHORTS
                && (grammar.settings().attachesAdded()
                        || has(RuleType.SPLITCOHORT)
                        || types.stream().anyMatch(RuleType::links))) {
            return "dependencies or relations";
        }
        // A protected reading sets these off, whatever their targets and tests.
        boolean onWholeWord = type == RuleType.IFF || type.compareTo(RuleType.RESTORE) >= 0;
        if (onWholeWord && type != RuleType.MERGECOHORTS && types.contains(RuleType.PROTECT)) {
            return "PROTECT";
        }
        if ((type == RuleType.REMCOHORT || type == RuleType.MERGECOHORTS || type == RuleType.SPLITCOHORT)
                && grammar.rules().stream()
                        .anyMatch(other ->
                                other.has(RuleFlag.IGNORED) && other.type().disambiguates())) {
            return "IGNORED readings";
        }
        // CG-3 then skips those, or runs them out of turn.
        return renames(rule) && grammar.rules().stream().anyMatch(other -> other.wordform() != null)
                ? "rules for one word form"
                : "";
    }

    private boolean has(RuleType... any) {
        return !Collections.disjoint(types, Arrays.asList(any));
    }

    private static boolean renames(Rule rule) {
        for (Tag tag :
                rule.type() == RuleType.SUBSTITUTE ? requireNonNull(rule.tags()).tags() : List.<Tag>of()) {
            if (Tag.isWordform(tag.text().replace(Tag.VSTR, ""))) {
                return true;
            }
        }
        return false;
    }

    /** Counts the tests with {@code A}. */
    private int walk(ContextCondition first) {
        int attachments = 0;
        for (waiting.push(first); !waiting.isEmpty(); ) {
            ContextCondition test = waiting.pop();
            attachments += test.has(Position.ATTACH_TO) ? 1 : 0;
            if (test.has(Position.BAG_OF_TAGS)) {
                note("tests of the bag of tags (position B)");
            }
            if (test.has(Position.DELETED) && types.contains(RuleType.IFF)) {
                // CG-3 1.5.1 files the readings that an IFF has spared among the removed ones of a later word.
                note("tests of removed readings (position D) together with IFF");
            }
            if (test.relation() != null) {
                tag(test.relation());
            }
            set(test.target());
            set(test.barrier());
            set(test.carefulBarrier());
            if (test.link() != null) {
                waiting.push(test.link());
            }
            if (!test.alternatives().isEmpty() && seenTests.add(test)) {
                waiting.addAll(test.alternatives());
            }
        }
        return attachments;
    }

    /** Whether it leads straight away from the target, and to one reading. */
    private boolean attachesPlainly(ContextCondition test) {
        for (ContextCondition link = test; link != null; link = link.link()) {
            if (test.offset() == 0
                    || link.target() == null
                    || Integer.signum(link.offset()) == -Integer.signum(test.offset())
                    || (link.offset() == 0 && (link.has(Position.SCAN) || link.has(Position.SCAN_ALL)))
                    || !ON_THE_WAY.containsAll(link.position())) {
                return false;
            }
            if (link.has(Position.ATTACH_TO)) {
                return link.subReading() == 0
                        && !link.has(Position.CAREFUL)
                        && !unifies[link.target().number()];
            }
        }
        return false;
    }

    private void set(@Nullable TagSet set) {
        if (set == null || seenSets[set.number()]) {
            return;
        }
        seenSets[set.number()] = true;
        for (TagSet operand : set.operands()) {
            set(operand);
            unifies[set.number()] |= unifies[operand.number()] || set.kind() != TagSet.Kind.COMBINED;
            subtracts[set.number()] |= subtracts[operand.number()];
        }
        subtracts[set.number()] |= set.operators().contains(TagSet.Operator.EXCEPT)
                || set.operators().contains(TagSet.Operator.FAIL_FAST);
        if (set.kind() == TagSet.Kind.SAME_TAG && subtracts[set.number()]) {
            // What it subtracts stops matching once it has unified, and CG-3 remembers that wrong answer for a while.
            note("$$ on a set with - or ^ in it");
        }
        for (List<Tag> entry : set.specialEntries()) {
            for (Tag tag : entry) {
                tag(tag);
            }
        }
    }

    private void tag(Tag tag) {
        if (tag.kind() == Tag.Kind.LINE) {
            note("regular expressions over a whole reading (/…/l)");
        } else if (tag.kind() == Tag.Kind.NUMERIC && NumericComparison.of(tag.text()) == null) {
            note("calculations in numeric tags");
        } else if (tag.regex() != null && !tag.regex().isUsable()) {
            note("the regular expression " + tag.text());
        }
        for (Tag part : tag.parts()) {
            tag(part);
        }
    }

    private void note(String feature) {
        Rule rule = current;
        SourceLocation at = rule == null ? SourceLocation.of(grammar.file()) : grammar.placeOf(rule);
        boolean compiled = rule != null && rule.at() == null;
        found.putIfAbsent(
                feature, new Unsupported(rule != null && compiled ? feature + ", as in " + rule.title() : feature, at));
    }
}
