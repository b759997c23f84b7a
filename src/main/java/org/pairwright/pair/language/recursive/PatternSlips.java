package org.pairwright.pair.language.recursive;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.recursive.program.WordShape;
import org.pairwright.engine.recursive.syntax.Alternative;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxStatement;
import org.pairwright.pair.language.StageInput;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;

/** Finds the rules whose patterns match nothing, always lose, or match for ever. */
final class PatternSlips {
    private final RtxStatements file;
    private final StageInput input;

    /** The first tags that chunks can have. */
    private final Set<String> chunks;

    private final List<Diagnostic> found = new ArrayList<>();

    PatternSlips(RtxStatements file, StageInput input) {
        this.file = file;
        boolean setsSources =
                file.rules.stream().anyMatch(rule -> !rule.body().sides().isEmpty());
        this.input = setsSources ? StageInput.UNKNOWN : input.sourceSide();
        chunks = new HashSet<>(file.labels);
        file.orders().stream()
                .flatMap(order -> order.slots().stream().limit(1))
                .filter(slot -> slot.isLiteral()
                        && !(this.input.isKnown()
                                && this.input.hasTag(slot.name().text())))
                .forEach(slot -> chunks.add(slot.name().text()));
    }

    List<Diagnostic> find() {
        for (RtxStatements.Rule rule : file.rules) {
            Progress.stopIfCancelled();
            rule.body().items().stream()
                    .filter(item -> item.category().isName()
                            && !List.of("*", WordShape.UNKNOWN)
                                    .contains(item.category().text()))
                    .forEach(item -> (chunks.contains(item.category().text()) ? checkChunk(item) : checkWord(item))
                            .ifPresent(found::add));
        }
        findHidden();
        findCircles();
        return found;
    }

    private Optional<Diagnostic> checkWord(Alternative.Item item) {
        Lexeme category = item.category();
        if (!input.isKnown()) {
            return Optional.of(category)
                    .filter(name -> name.text().length() > 1
                            && Character.isUpperCase(
                                    name.text().charAt(name.text().length() - 1)))
                    .map(name -> file.warning(
                                    name.span(),
                                    "No rule makes a chunk " + name.text() + ".",
                                    "Add one, or correct the name.")
                            .suggesting(
                                    name.text(),
                                    file.labels.stream()
                                            .filter(name.text()::equalsIgnoreCase)
                                            .toList()));
        }
        SourceLocation at = file.tree.locate(item.span());
        RtxStatement.Member lemma = item.lemma();
        return item.tags().stream()
                .filter(tag -> !tag.isList() && !tag.name().text().equals("*"))
                .flatMap(tag ->
                        input
                                .absentTag(
                                        file.tree.locate(tag.name().span()),
                                        tag.name().text(),
                                        tag.name().text())
                                .stream())
                .findFirst()
                .or(() -> input.wrongOrder(
                        at,
                        item.tags().stream()
                                .map(tag -> tag.isList() ? "*" : tag.name().text())
                                .toList(),
                        ".*"))
                .or(() -> lemma == null || lemma.isList() || lemma.name().text().contains("*")
                        ? Optional.empty()
                        : input.absentLemma(
                                file.tree.locate(lemma.name().span()),
                                lemma.name().text()));
    }

    /** A label that is also a part of speech may match a word. */
    private Optional<Diagnostic> checkChunk(Alternative.Item item) {
        String label = item.category().text();
        boolean mayBeWord = input.isKnown() ? input.hasTag(label) : label.equals(label.toLowerCase(Locale.ROOT));
        return file.orderOf(label).filter(order -> !mayBeWord).flatMap(order -> {
            Set<String> tags = file.tagsOf(order);
            return item.tags().stream()
                    .skip(1)
                    .filter(tag -> !tag.isList()
                            && !tag.name().text().equals("*")
                            && !tags.contains(tag.name().text()))
                    .findFirst()
                    .map(tag -> file.warning(
                            tag.name().span(),
                            "The tag order of " + label + " has no attribute with the value "
                                    + tag.name().text() + ".",
                            "Correct the tag, or add its attribute to the order on line "
                                    + file.tree.locate(order.span()).line() + "."));
        });
    }

    /** Of the rules with one pattern, the heaviest is tried first, and the earliest among equals. */
    private void findHidden() {
        Map<List<?>, List<RtxStatements.Rule>> byPattern = file.rules.stream()
                .collect(Collectors.groupingBy(
                        rule -> rule.body().items().stream()
                                .map(PatternSlips::meaningOf)
                                .toList(),
                        LinkedHashMap::new,
                        Collectors.toList()));
        for (List<RtxStatements.Rule> rivals : byPattern.values()) {
            List<RtxStatements.Rule> tried = rivals.stream()
                    .sorted(Comparator.comparingDouble(rule -> -rule.body().weight()))
                    .dropWhile(rule -> rule.body().condition() != null)
                    .toList();
            for (int i = 1; i < tried.size(); i++) {
                RtxStatements.Rule winner = tried.get(0);
                RtxStatements.Rule loser = tried.get(i);
                found.add(file.warning(
                        loser.body().span(),
                        "Rule " + loser.number() + " can never fire: rule " + winner.number() + ", on line "
                                + file.tree.locate(winner.body().span()).line()
                                + ", has the same pattern and no condition, and is tried first.",
                        "Give that rule a condition, or this one a greater weight."));
            }
        }
    }

    private static List<?> meaningOf(Alternative.Item item) {
        return Stream.concat(Stream.of(item.lemma()), item.tags().stream())
                .map(member -> member == null
                        ? ""
                        : (member.isList() ? "[" : "") + member.name().text())
                .toList();
    }

    /** Follows the rules that turn any chunk of one label into another. */
    private void findCircles() {
        Map<String, RtxStatements.Rule> steps = new LinkedHashMap<>();
        for (RtxStatements.Rule rule : file.rules) {
            Alternative body = rule.body();
            Alternative.Item first = body.items().get(0);
            if (body.items().size() == 1
                    && rule.results().size() == 1
                    && body.condition() == null
                    && first.lemma() == null
                    && first.tags().size() == 1
                    && file.orderOf(rule.results().get(0).text())
                            .filter(order -> order.slots().get(0).name().text().equals("_"))
                            .isPresent()) {
                steps.putIfAbsent(first.category().text(), rule);
            }
        }
        for (String start : List.copyOf(steps.keySet())) {
            Set<String> path = new HashSet<>();
            String label = start;
            for (RtxStatements.Rule rule = steps.remove(label); rule != null; rule = steps.remove(label)) {
                path.add(label);
                label = rule.results().get(0).text();
                if (path.contains(label)) {
                    found.add(file.warning(
                            rule.body().span(),
                            "Rules of one item lead from " + label + " back to " + label
                                    + ", so rtx-proc crashes on such a chunk.",
                            "Give this rule's chunk another label."));
                }
            }
        }
    }
}
