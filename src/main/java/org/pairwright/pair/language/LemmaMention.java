package org.pairwright.pair.language;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.source.Quantity;
import org.pairwright.source.SourceLocation;

/**
 * A rule or a definition that names a lemma.
 *
 * @param title such as {@code Rule 12: DET NOM} or {@code Category verb_say}
 * @param detail the rule's comment, or what it names the lemma through
 */
public record LemmaMention(SourceLocation at, String title, String detail) {
    /** A macro may serve hundreds of rules, which then say nothing about the word. */
    private static final int MOST_USERS_LISTED = 8;

    /** In the file's order. A definition is followed by the rules that use it, if they are few. */
    public static List<LemmaMention> allIn(SourceIndex file, String lemma, String category, boolean isTarget) {
        Map<SourceLocation, LemmaMention> found = new LinkedHashMap<>();
        for (int offset : file.offsetsOfLemma(lemma, category, isTarget).toArray()) {
            Optional<Outline.Item> rule = file.outline().itemAt(offset).filter(Outline.Item::isRule);
            rule.ifPresentOrElse(
                    item -> found.put(item.at(), of(item, item.detail())),
                    () -> file.definitions()
                            .filter(each ->
                                    Objects.requireNonNull(each.definition()).touches(offset)
                                            && !found.containsKey(file.placeOf(each)))
                            .findFirst()
                            .ifPresent(definition -> through(file, definition, offset)
                                    .forEach(each -> found.putIfAbsent(each.at(), each))));
        }
        return List.copyOf(found.values());
    }

    private static Stream<LemmaMention> through(SourceIndex file, Mention definition, int offset) {
        List<Outline.Item> users = file.mentionsOf(definition.kind())
                .filter(use -> !use.defines() && use.name().equals(definition.name()))
                .flatMap(use -> file.outline().itemAt(use.span().start()).stream())
                .filter(Outline.Item::isRule)
                .distinct()
                .toList();
        LemmaMention own = new LemmaMention(
                file.placeOf(definition),
                "The " + definition.describe(),
                "Line " + file.locate(offset).line()
                        + (users.isEmpty() ? "" : "; used by " + Quantity.of(users.size(), "rule")));
        return Stream.concat(
                Stream.of(own),
                users.stream()
                        .filter(user -> users.size() <= MOST_USERS_LISTED)
                        .map(user -> of(user, "Through the " + definition.describe())));
    }

    private static LemmaMention of(Outline.Item rule, String detail) {
        return new LemmaMention(
                rule.at(), "Rule" + (rule.number() > 0 ? " " + rule.number() : "") + ": " + rule.title(), detail);
    }
}
