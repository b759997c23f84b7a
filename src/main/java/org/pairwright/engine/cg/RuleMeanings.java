package org.pairwright.engine.cg;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.TagSet;

/** Values that are equal where two grammars say the same, whatever their lines, comments and names. */
final class RuleMeanings {
    private final Grammar grammar;
    /** By the number of a set. */
    private final Object[] sets;

    /** @param numbers gives the sets of both grammars one number for each meaning */
    RuleMeanings(Grammar grammar, Map<Object, Integer> numbers) {
        this.grammar = grammar;
        sets = new Object[grammar.sets().size()];
        for (TagSet set : grammar.sets()) {
            // $$1:A and $$2:A unify apart, and a variable string names its sets by number.
            Object meaning = List.of(
                    set.kind(),
                    set.kind() == TagSet.Kind.LIST || set.kind() == TagSet.Kind.COMBINED ? "" : unifier(set),
                    set.entries(),
                    set.specialEntries().stream()
                            .flatMap(List::stream)
                            .flatMap(tag -> tag.splices().values().stream())
                            .map(number -> number < set.number() ? sets[number] : new Object())
                            .toList(),
                    set.operands().stream().map(this::of).toList(),
                    set.operators());
            sets[set.number()] = numbers.computeIfAbsent(meaning, unknown -> numbers.size());
        }
    }

    /** Of what bears on every word. The kinds of rule count, since some change how all are run or printed. */
    Object ofWhole() {
        Grammar.Settings settings = grammar.settings();
        return List.of(
                settings.mappingPrefix(),
                settings.leftToRight(),
                of(settings.delimiters()),
                of(settings.softDelimiters()),
                settings.parentheses(),
                settings.attachesAdded(),
                of(grammar.templates()),
                grammar.staticSets().entrySet().stream()
                        .collect(Collectors.toMap(Map.Entry::getKey, named -> of(named.getValue()))),
                grammar.rules().stream().mapToInt(Rule::section).max(),
                grammar.rules().stream()
                        .map(Rule::type)
                        .filter(type -> type != RuleType.SELECT && type != RuleType.REMOVE)
                        .collect(Collectors.toSet()));
    }

    List<Object> ofRules() {
        return grammar.rules().stream().map(this::of).toList();
    }

    private static Object unifier(TagSet set) {
        return set.name().isEmpty() ? set.number() : set.name();
    }

    private Object of(Rule rule) {
        return Arrays.asList(
                of(rule.target()),
                of(rule.tests()),
                rule.type(),
                rule.section(),
                rule.flags(),
                rule.wordform(),
                rule.subReading(),
                of(rule.tags()),
                of(rule.otherTags()),
                of(rule.children()),
                of(rule.destinationChildren()),
                of(rule.destination()),
                rule.body().stream().map(this::of).toList());
    }

    private Object of(List<ContextCondition> tests) {
        return tests.stream().map(this::of).toList();
    }

    private Object of(ContextCondition test) {
        return Arrays.asList(
                of(test.target()),
                test.position(),
                test.offset(),
                test.subReading(),
                test.jump(),
                test.relation(),
                of(test.barrier()),
                of(test.carefulBarrier()),
                test.template(),
                of(test.alternatives()),
                test.link() == null ? null : of(test.link()));
    }

    private Object of(@Nullable TagSet set) {
        return set == null ? -1 : sets[set.number()];
    }
}
