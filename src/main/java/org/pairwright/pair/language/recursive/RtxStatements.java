package org.pairwright.pair.language.recursive;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.recursive.syntax.Alternative;
import org.pairwright.engine.recursive.syntax.IfClause;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxOutput;
import org.pairwright.engine.recursive.syntax.RtxStatement;
import org.pairwright.engine.recursive.syntax.RtxSyntaxTree;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.TextSpan;

/** A file's statements, sorted for the checks. */
final class RtxStatements {
    /** One alternative, with the labels of the chunks that it makes. */
    record Rule(int number, List<Lexeme> results, Alternative body) {}

    /** Bounds the values of lists that are made of lists. */
    private static final int MOST_VALUES = 10_000;

    final RtxSyntaxTree tree;
    final List<Rule> rules = new ArrayList<>();
    final List<RtxStatement.Rewrite> rewrites = new ArrayList<>();
    final List<RtxStatement.Macro> macros = new ArrayList<>();
    final Set<String> labels = new HashSet<>();

    private final Map<String, Set<String>> values = new HashMap<>();
    private final Map<String, RtxStatement.TagOrder> orders = new LinkedHashMap<>();

    RtxStatements(RtxSyntaxTree tree) {
        this.tree = tree;
        for (RtxStatement statement : tree.statements()) {
            if (statement instanceof RtxStatement.Reduction reduction) {
                reduction.results().forEach(label -> labels.add(label.text()));
                reduction
                        .alternatives()
                        .forEach(body -> rules.add(new Rule(rules.size() + 1, reduction.results(), body)));
            } else if (statement instanceof RtxStatement.Category category) {
                values.put(
                        category.name().text(),
                        Stream.concat(
                                        category.members().stream()
                                                .flatMap(member -> member.isList()
                                                        ? valuesOf(member.name().text()).stream()
                                                        : Stream.of(
                                                                member.name().text())),
                                        Stream.of(category.undefined(), category.fallback())
                                                .filter(Objects::nonNull)
                                                .map(Lexeme::text))
                                .limit(MOST_VALUES)
                                .collect(Collectors.toCollection(LinkedHashSet::new)));
            } else if (statement instanceof RtxStatement.TagOrder order) {
                orders.put(order.name().text(), order);
            } else if (statement instanceof RtxStatement.Macro macro) {
                macros.add(macro);
                orders.remove(macro.name().text());
            } else if (statement instanceof RtxStatement.Rewrite rewrite) {
                rewrites.add(rewrite);
            }
        }
    }

    /** With its defaults; none if there is no such attribute. */
    Set<String> valuesOf(String attribute) {
        return values.getOrDefault(attribute, Set.of());
    }

    Collection<RtxStatement.TagOrder> orders() {
        return orders.values();
    }

    /** Empty for a macro, and for an order that leaves the word as it is. */
    Optional<RtxStatement.TagOrder> orderOf(String name) {
        return Optional.ofNullable(orders.get(name))
                .filter(order -> !order.slots().isEmpty());
    }

    /** The tags that its slots spell out or can hold. */
    Set<String> tagsOf(RtxStatement.TagOrder order) {
        return order.slots().stream()
                .flatMap(slot -> slot.isLiteral()
                        ? Stream.of(slot.name().text())
                        : valuesOf(slot.name().text()).stream())
                .flatMap(value -> Stream.of(value.split("\\.", 0)))
                .collect(Collectors.toSet());
    }

    Diagnostic warning(TextSpan at, String problem, String remedy) {
        return Diagnostic.warning(tree.locate(at), problem, remedy);
    }

    /** The output and all that is in it. */
    static Stream<RtxOutput> within(RtxOutput output) {
        Stream<RtxOutput> parts = output instanceof RtxOutput.Group group
                ? group.outputs().stream()
                : output instanceof RtxOutput.Choice choice
                        ? choice.cases().stream().map(IfClause::result)
                        : output instanceof RtxOutput.Linked linked ? Stream.of(linked.output()) : Stream.empty();
        return Stream.concat(Stream.of(output), parts.flatMap(RtxStatements::within));
    }
}
