package org.pairwright.pair.language.cg;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;

/** What can be told of sets without any text. A yes is certain, and a no may only mean that it could not be told. */
final class SetLogic {
    /** One alternative of a set: a reading must match all of the first and none of the second. */
    private record Term(List<TagSet> needed, List<TagSet> excluded) {}

    private static final int MOST_STEPS = 20_000_000;

    private final Map<List<TagSet>, Boolean> inclusions = new HashMap<>();
    private final Map<String, TagSet> single = new HashMap<>();
    private int steps;

    /** Whether every reading that matches the first matches the second. */
    boolean isWithin(TagSet inner, TagSet outer) {
        List<TagSet> key = List.of(inner, outer);
        Boolean known = inclusions.get(key);
        if (known == null) {
            known = inner.kind() == TagSet.Kind.LIST
                    ? !inner.entries().isEmpty() && inner.entries().stream().allMatch(entry -> matches(entry, outer))
                    : termsOf(inner).stream()
                            .allMatch(term -> term.needed.stream().anyMatch(set -> isWithin(set, outer)));
            known |= inner.equals(outer) && isFixed(inner);
            inclusions.put(key, known);
        }
        return known;
    }

    /** Whether it takes away all that it has, as {@code A - A} does. */
    boolean isEmpty(TagSet set) {
        return set.kind() == TagSet.Kind.COMBINED
                && termsOf(set).stream()
                        .allMatch(term -> term.needed.stream()
                                .anyMatch(needed ->
                                        term.excluded.stream().anyMatch(excluded -> isWithin(needed, excluded))));
    }

    /** The word forms of which a word must have one; empty if it may have any. */
    Set<String> formsOf(TagSet set) {
        Set<String> forms = new HashSet<>();
        for (List<Tag> entry : set.entries()) {
            Optional<Tag> form = entry.stream()
                    .filter(tag -> tag.isPlain() && Tag.isWordform(tag.text()))
                    .findFirst();
            if (form.isEmpty()) {
                return Set.of();
            }
            forms.add(form.get().text());
        }
        return forms;
    }

    /** Whether only readings with this tag match. */
    boolean needs(TagSet set, String tag) {
        return isWithin(
                set, single.computeIfAbsent(tag, unseen -> TagSet.list(0, "", List.of(List.of(Tag.plain(tag))))));
    }

    /** Whether a reading matches it, or does not, whatever was matched before. */
    boolean isFixed(TagSet set) {
        return ++steps < MOST_STEPS
                && (set.kind() == TagSet.Kind.LIST
                        ? set.specialEntries().stream().flatMap(List::stream).allMatch(SetLogic::isFixed)
                        : set.kind() == TagSet.Kind.COMBINED
                                && set.operands().stream().allMatch(this::isFixed));
    }

    private static boolean isFixed(Tag tag) {
        return switch (tag.kind()) {
            case PLAIN, ANY, CASELESS, REGEX -> true;
            default -> false;
        };
    }

    /** Whether a reading that has these tags surely matches. */
    private boolean matches(List<Tag> tags, TagSet set) {
        steps += 1 + set.entries().size();
        if (steps > MOST_STEPS) {
            return false;
        } else if (set.kind() == TagSet.Kind.LIST) {
            return set.matchesAll()
                    || set.entries().stream()
                            .anyMatch(entry ->
                                    tags.containsAll(entry) && entry.stream().allMatch(SetLogic::isFixed));
        }
        return set.kind() == TagSet.Kind.COMBINED
                && !set.operators().contains(TagSet.Operator.FAIL_FAST)
                && termsOf(set).stream()
                        .anyMatch(term ->
                                term.excluded.isEmpty() && term.needed.stream().allMatch(each -> matches(tags, each)));
    }

    private static List<Term> termsOf(TagSet set) {
        List<Term> terms = new ArrayList<>();
        for (int i = 0; i < set.operands().size(); i++) {
            TagSet.Operator operator =
                    i == 0 ? TagSet.Operator.OR : set.operators().get(i - 1);
            if (operator == TagSet.Operator.OR) {
                terms.add(new Term(new ArrayList<>(), new ArrayList<>()));
            }
            Term term = terms.get(terms.size() - 1);
            (operator == TagSet.Operator.OR || operator == TagSet.Operator.AND ? term.needed : term.excluded)
                    .add(set.operands().get(i));
        }
        return terms;
    }
}
