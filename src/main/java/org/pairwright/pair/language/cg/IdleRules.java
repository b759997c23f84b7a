package org.pairwright.pair.language.cg;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;
import org.pairwright.source.Repair;

/** Finds the rules that can never change anything, whatever the text, and those that repeat another. */
final class IdleRules {
    /** What a rule asks of the word at a fixed distance from its target. */
    private record Demand(int offset, TagSet set, boolean isNegative, boolean isCareful) {}

    private static final int LONGEST_SET = 60;

    /** Bounds the comparisons within one rule. */
    private static final int MOST_DEMANDS = 50;

    private final Grammar grammar;
    private final SetLogic sets = new SetLogic();

    IdleRules(Grammar grammar) {
        this.grammar = grammar;
    }

    List<Diagnostic> find() {
        List<Diagnostic> found = new ArrayList<>();
        Map<List<?>, Rule> seen = new HashMap<>();
        Map<List<?>, Rule> settled = new HashMap<>();
        boolean onlyChooses =
                grammar.rules().stream().allMatch(rule -> rule.type().disambiguates());
        for (Rule rule : grammar.rules()) {
            Progress.stopIfCancelled();
            if (rule.section() == Rule.NULL_SECTION) {
                continue;
            }
            boolean chooses = choosesPlainly(rule);
            List<?> target = Arrays.asList(rule.target(), rule.wordform());
            Rule earlier = chooses && onlyChooses ? settled.get(target) : null;
            Rule same = rule.type().disambiguates() ? seen.putIfAbsent(meaningOf(rule), rule) : null;
            Optional<String> reason = rule.type() == RuleType.IFF ? Optional.empty() : contradiction(rule, chooses);
            if (reason.isPresent()) {
                found.add(Diagnostic.warning(
                        rule.at(),
                        "This rule can never apply: " + reason.get() + ".",
                        "Correct its target or its tests."));
            } else if (same != null) {
                found.add(Diagnostic.warning(
                                rule.at(),
                                "This rule repeats the one " + placeOf(same, rule) + ", in the same section.",
                                "Remove it, or correct it.")
                        .with(new Repair.Remove()));
            } else if (earlier != null && runsNoLater(earlier, rule)) {
                found.add(Diagnostic.warning(
                        rule.at(),
                        "This rule can never apply: the rule " + placeOf(earlier, rule)
                                + " has no tests, and has already chosen for every such word.",
                        "Move this rule above that one."));
            } else if (chooses && rule.tests().isEmpty()) {
                settled.putIfAbsent(target, rule);
            }
        }
        return found;
    }

    /** Whether it treats all the readings of its target alike, and leaves a word at least one. */
    private boolean choosesPlainly(Rule rule) {
        return (rule.type() == RuleType.SELECT || rule.type() == RuleType.REMOVE)
                && rule.flags().isEmpty()
                && sets.isFixed(rule.target());
    }

    private static boolean runsNoLater(Rule first, Rule second) {
        return second.section() == Rule.AFTER_SECTIONS
                || (first.section() != Rule.AFTER_SECTIONS && first.section() <= second.section());
    }

    private static String placeOf(Rule rule, Rule seenFrom) {
        Path file = Objects.requireNonNull(rule.at()).file();
        return "on line " + rule.line()
                + (file.equals(Objects.requireNonNull(seenFrom.at()).file()) ? "" : " of " + file.getFileName());
    }

    private static List<?> meaningOf(Rule rule) {
        return Arrays.asList(
                rule.type(),
                rule.section(),
                rule.flags(),
                rule.wordform(),
                rule.target(),
                rule.subReading(),
                rule.tests().stream().map(IdleRules::meaningOf).toList());
    }

    private static List<?> meaningOf(@Nullable ContextCondition test) {
        return test == null
                ? List.of()
                : Arrays.asList(
                        test.position(),
                        test.offset(),
                        test.subReading(),
                        test.jump(),
                        test.relation(),
                        test.target(),
                        test.barrier(),
                        test.carefulBarrier(),
                        test.template(),
                        test.alternatives().stream().map(IdleRules::meaningOf).toList(),
                        meaningOf(test.link()));
    }

    private Optional<String> contradiction(Rule rule, boolean chooses) {
        List<Demand> demands = demandsOf(rule);
        if (chooses && rule.target().matchesAll() && rule.type() == RuleType.SELECT) {
            return Optional.of("it selects every reading");
        }
        for (Demand one : demands) {
            if (one.isNegative) {
                continue;
            } else if (sets.isEmpty(one.set)) {
                return Optional.of("no reading is in " + nameOf(one.set));
            } else if (chooses && one.offset == 0 && one.isCareful && sets.isWithin(one.set, rule.target())) {
                return Optional.of(
                        "its test 0C holds only where every reading is a target, which leaves nothing to choose");
            }
            Optional<String> reason = demands.stream()
                    .flatMap(other -> clash(one, other).stream())
                    .findFirst();
            if (reason.isPresent()) {
                return reason;
            }
        }
        return Optional.empty();
    }

    private Optional<String> clash(Demand needed, Demand other) {
        String word = needed.offset == 0 ? "its target" : "the word at " + needed.offset;
        if (other.isNegative) {
            return other.offset == needed.offset && sets.isWithin(needed.set, other.set)
                    ? Optional.of(word + " must be " + nameOf(needed.set) + ", and must not be " + nameOf(other.set))
                    : Optional.empty();
        } else if (other.offset == needed.offset) {
            Set<String> forms = sets.formsOf(needed.set);
            Set<String> others = forms.isEmpty() ? forms : sets.formsOf(other.set);
            return !others.isEmpty() && Collections.disjoint(forms, others)
                    ? Optional.of(word + " must be both " + nameOf(needed.set) + " and " + nameOf(other.set))
                    : Optional.empty();
        }
        boolean isBefore = other.offset < needed.offset;
        return sets.needs(needed.set, isBefore ? ">>>" : "<<<")
                ? Optional.of("it needs a word at " + other.offset + ", "
                        + (isBefore ? "before the start" : "after the end") + " of the sentence")
                : Optional.empty();
    }

    private static List<Demand> demandsOf(Rule rule) {
        List<Demand> demands = new ArrayList<>();
        if (rule.subReading() == 0 && rule.type() != RuleType.RESTORE) {
            demands.add(new Demand(0, rule.target(), false, false));
        }
        if (rule.wordform() != null) {
            demands.add(new Demand(0, TagSet.list(0, "", List.of(List.of(rule.wordform()))), false, false));
        }
        for (ContextCondition test : rule.tests()) {
            int offset = 0;
            for (ContextCondition link = test;
                    link != null && link.target() != null && link.relation() == null;
                    link = link.link()) {
                offset += link.offset();
                boolean isNegative = link.position().equals(Set.of(Position.NOT));
                boolean isCareful = link.position().equals(Set.of(Position.CAREFUL));
                boolean goesOn = isCareful || link.position().isEmpty();
                if ((goesOn || isNegative) && link.subReading() == 0 && demands.size() < MOST_DEMANDS) {
                    demands.add(new Demand(offset, link.target(), isNegative, isCareful));
                }
                if (!goesOn) {
                    break;
                }
            }
        }
        return demands;
    }

    private static String nameOf(TagSet set) {
        return Notation.of(set, LONGEST_SET);
    }
}
