package org.pairwright.learn.selection;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Makes a word's fitted rules fit to read: none that cannot matter, no weight below 0, and the default first. */
final class Tidying {
    private static final double LEAST_SEEN = 0.5;

    private Tidying() {}

    /**
     * Every translation that the corpus has keeps its rule without context, so that the next best is chosen where the
     * best is not on offer: another rule may have removed it, or the dictionary may have changed.
     */
    static List<LearntRule> tidied(List<LearntRule> fitted) {
        LearntRule usual = usual(fitted);
        List<LearntRule> contending = ofContenders(cancelled(ofContenders(fitted)));
        boolean isOpen =
                contending.stream().anyMatch(rule -> !rule.translation().equals(usual.translation()));
        List<LearntRule> defaults = fitted.stream()
                .filter(rule -> rule.context().isAnywhere() && (rule.equals(usual) || rule.right() >= LEAST_SEEN))
                .sorted(Comparator.comparingDouble(rule -> -rule.weight()))
                .toList();
        double shift = MaxEnt.LEAST_WEIGHT - defaults.get(defaults.size() - 1).weight();
        Stream<LearntRule> contexts = contending.stream()
                .filter(rule -> isOpen && !rule.context().isAnywhere())
                .sorted(Comparator.comparing(
                                (LearntRule rule) -> rule.translation().equals(usual.translation()))
                        .thenComparing(LearntRule::translation)
                        .thenComparingDouble(rule -> -rule.weight()));
        return Stream.concat(defaults.stream().map(rule -> rule.withWeight(rule.weight() + shift)), contexts)
                .toList();
    }

    /** Without the translations that would lose to the default even if all their rules matched at once. */
    private static List<LearntRule> ofContenders(List<LearntRule> rules) {
        LearntRule usual = usual(rules);
        Map<String, Double> utmost = rules.stream()
                .collect(Collectors.groupingBy(LearntRule::translation, Collectors.summingDouble(LearntRule::weight)));
        return rules.stream()
                .filter(rule -> rule.translation().equals(usual.translation())
                        || utmost.getOrDefault(rule.translation(), 0.0) > usual.weight())
                .toList();
    }

    /** Takes away the weight that a context gives to every translation alike. */
    private static List<LearntRule> cancelled(List<LearntRule> rules) {
        Map<Context, List<LearntRule>> byContext = rules.stream().collect(Collectors.groupingBy(LearntRule::context));
        int translations = byContext.getOrDefault(Context.ANYWHERE, List.of()).size();
        return rules.stream()
                .map(rule -> {
                    List<LearntRule> alike = byContext.getOrDefault(rule.context(), List.of());
                    double shared =
                            alike.stream().mapToDouble(LearntRule::weight).min().orElseThrow();
                    return alike.size() == translations && !rule.context().isAnywhere()
                            ? rule.withWeight(rule.weight() - shared)
                            : rule;
                })
                .filter(rule -> rule.context().isAnywhere() || rule.weight() >= MaxEnt.LEAST_WEIGHT)
                .toList();
    }

    private static LearntRule usual(List<LearntRule> rules) {
        return Collections.max(
                rules.stream().filter(rule -> rule.context().isAnywhere()).toList(),
                Comparator.comparingDouble(LearntRule::weight));
    }
}
