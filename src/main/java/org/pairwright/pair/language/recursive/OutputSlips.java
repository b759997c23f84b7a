package org.pairwright.pair.language.recursive;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.recursive.syntax.Alternative;
import org.pairwright.engine.recursive.syntax.Lexeme;
import org.pairwright.engine.recursive.syntax.RtxMention;
import org.pairwright.engine.recursive.syntax.RtxOutput;
import org.pairwright.engine.recursive.syntax.RtxStatement;
import org.pairwright.engine.recursive.syntax.RtxValue;
import org.pairwright.pair.language.UnspacedTags;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;
import org.pairwright.source.Repair;
import org.pairwright.source.Suggester;
import org.pairwright.source.Suggestions;

/** Finds what rules write that {@code rtx-comp} lets pass, and that can hardly be meant. */
final class OutputSlips {

    private final RtxStatements file;
    private final List<Diagnostic> found = new ArrayList<>();

    OutputSlips(RtxStatements file) {
        this.file = file;
    }

    List<Diagnostic> find() {
        for (RtxStatements.Rule rule : file.rules) {
            Progress.stopIfCancelled();
            Alternative body = rule.body();
            if (rule.results().size() == 1) {
                checkSettings(body.values(), rule.results().get(0).text());
                if (body.outputs().get(0) instanceof RtxOutput.Group group) {
                    checkBlanks(group.outputs(), body);
                    checkPositions(group.outputs(), body);
                }
            }
            wordsIn(body.outputs().stream()).forEach(word -> checkSettings(word.assignments(), patternOf(word, body)));
        }
        wordsIn(file.macros.stream().map(RtxStatement.Macro::body))
                .forEach(word -> checkSettings(
                        word.assignments(),
                        Objects.requireNonNull(word.pattern()).text()));
        checkVariables();
        file.orders().forEach(this::checkOrder);
        return found;
    }

    private static Stream<RtxOutput.Word> wordsIn(Stream<? extends RtxOutput> outputs) {
        return outputs.flatMap(RtxStatements::within)
                .filter(RtxOutput.Word.class::isInstance)
                .map(RtxOutput.Word.class::cast);
    }

    private void checkSettings(List<RtxOutput.Assignment> settings, String pattern) {
        for (RtxOutput.Assignment setting : settings) {
            String name = setting.name().text();
            Set<String> values = file.valuesOf(name);
            Optional<RtxStatement.TagOrder> order = file.orderOf(pattern);
            String value = setting.value() instanceof RtxValue.Literal literal ? literal.text() : null;
            if ("".equals(value) || RtxIndex.ATTRIBUTE.builtIn().contains(name)) {
                continue;
            }
            if (order.isPresent() && !writes(order.get(), name)) {
                List<String> slots = order.get().slots().stream()
                        .map(slot -> slot.name().text())
                        .toList();
                found.add(file.warning(
                                setting.name().span(),
                                "Setting " + name + " has no effect: the tag order of " + pattern
                                        + " does not have it.",
                                "Add it to the order on line "
                                        + file.tree.locate(order.get().span()).line() + ", or remove the setting.")
                        .suggesting(
                                name,
                                values.isEmpty()
                                        ? Suggestions.nearest(name, slots).stream()
                                                .toList()
                                        : List.of()));
            } else if (value != null && !values.isEmpty() && !values.contains(value)) {
                // A word may well be given a tag of the target language that no rule reads.
                List<String> meant = Suggestions.nearest(value, values).stream().toList();
                if (!meant.isEmpty() || file.labels.contains(pattern)) {
                    found.add(file.warning(
                                    setting.value().span(),
                                    "\"" + value + "\" is not a value of " + name + ".",
                                    "Add it to the attribute's values, or no later rule can read it.")
                            .suggesting(value, meant));
                }
            }
        }
    }

    /** Itself, or through a rewrite. */
    private boolean writes(RtxStatement.TagOrder order, String attribute) {
        return order.slots().stream()
                .filter(slot -> !slot.isLiteral())
                .map(slot -> slot.name().text())
                .anyMatch(slot -> slot.equals(attribute)
                        || file.rewrites.stream()
                                .anyMatch(rewrite -> rewrite.from().text().equals(attribute)
                                        && rewrite.to().text().equals(slot)));
    }

    private void checkBlanks(List<RtxOutput> outputs, Alternative rule) {
        for (int i = 0; i < outputs.size(); i++) {
            RtxOutput output = outputs.get(i);
            RtxOutput before = i == 0 ? null : outputs.get(i - 1);
            if (output instanceof RtxOutput.Blank
                    && (before == null || before instanceof RtxOutput.Blank || i == outputs.size() - 1)) {
                found.add(file.warning(
                        output.span(),
                        "This blank does not stand between two words, so the text gets two spaces here.",
                        "Remove it."));
            } else if (before != null && needsBlank(before, rule) && needsBlank(output, rule)) {
                found.add(file.warning(
                                output.span(),
                                "No blank stands before this word, so it is glued to the one before.",
                                "Write _ between them, or + to join them.")
                        .with(new Repair.ChangeText("Add a blank", "", "_ ")));
            }
        }
    }

    /** A macro may write blanks of its own, or nothing. */
    private boolean needsBlank(RtxOutput output, Alternative rule) {
        if (output instanceof RtxOutput.Word word) {
            String pattern = patternOf(word, rule);
            String item = word.position() > 0
                    ? rule.items().get(word.position() - 1).span().in(file.tree.text())
                    : "";
            return (word.pattern() == null || file.orderOf(pattern).isPresent())
                    && !UnspacedTags.areAmong(pattern + " " + item);
        }
        return output instanceof RtxOutput.Literal
                && !UnspacedTags.areAmong(output.span().in(file.tree.text()));
    }

    private static String patternOf(RtxOutput.Word word, Alternative rule) {
        return (word.pattern() != null
                        ? word.pattern()
                        : rule.items().get(word.position() - 1).category())
                .text();
    }

    private void checkPositions(List<RtxOutput> outputs, Alternative rule) {
        Set<Integer> written =
                wordsIn(outputs.stream()).map(RtxOutput.Word::position).collect(Collectors.toSet());
        OptionalInt lost = IntStream.rangeClosed(1, rule.items().size())
                .filter(position -> !written.contains(position))
                .findFirst();
        Set<Integer> seen = new HashSet<>();
        for (RtxOutput output : outputs) {
            if (lost.isPresent()
                    && output instanceof RtxOutput.Word word
                    && word.position() > 0
                    && word.pattern() == null
                    && !seen.add(word.position())) {
                found.add(file.warning(
                        word.span(),
                        "Item " + word.position() + " is written twice, and item " + lost.getAsInt() + " never.",
                        "Correct one of the numbers."));
            }
        }
    }

    private void checkVariables() {
        Map<Boolean, List<Lexeme>> bySetting = file.tree.mentions().stream()
                .filter(name -> name.kind() == RtxMention.Kind.TEXT_VARIABLE)
                .collect(Collectors.partitioningBy(
                        RtxMention::defines, Collectors.mapping(RtxMention::name, Collectors.toList())));
        Set<String> set = bySetting.getOrDefault(true, List.of()).stream()
                .map(Lexeme::text)
                .collect(Collectors.toSet());
        Suggester suggester = new Suggester();
        bySetting.getOrDefault(false, List.of()).stream()
                .filter(name -> !set.contains(name.text()))
                .forEach(name -> found.add(file.warning(
                                name.span(),
                                "No rule sets $%" + name.text() + ", so it is always empty.",
                                "Set it, or correct its name.")
                        .suggesting(name.text(), set, suggester)));
    }

    private void checkOrder(RtxStatement.TagOrder order) {
        String name = order.name().text();
        if (!order.slots().isEmpty()
                && order.slots().stream()
                        .noneMatch(slot -> slot.isLiteral()
                                || slot.name().text().equals("_")
                                || file.valuesOf(slot.name().text()).isEmpty())
                && file.tagsOf(order).stream().noneMatch(name::startsWith)) {
            found.add(file.warning(
                            order.slots().get(0).name().span(),
                            "The tag order of " + name + " leaves out the part of speech.",
                            "Begin it with _.")
                    .with(new Repair.ChangeText("Add _", "", "_.")));
        }
    }
}
