package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.entries.coding.Bilingual.Link;
import org.pairwright.learn.entries.coding.Bilingual.WordPair;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.WordContext;

/**
 * The bilingual entries that make a word take a new translation. The entry that matches the most tags hides the others,
 * so a new one must match as many as the old, and then a rule chooses. With no rules, it matches one more where it can.
 */
final class BilingualEntries {
    private final String source;
    private final String target;
    private final List<WordPair> present;
    private final boolean hasRules;
    private final Set<Link> added = new LinkedHashSet<>();
    private final Set<List<String>> contested = new LinkedHashSet<>();

    BilingualEntries(String source, String target, List<WordPair> present, boolean hasRules) {
        this.source = source;
        this.target = target;
        this.present = present;
        this.hasRules = hasRules;
    }

    /** Takes the tags of each source form, and the entries that the word would have if it were new. */
    void cover(Set<List<String>> forms, Supplier<List<Link>> plain) {
        List<List<String>> lacking = new ArrayList<>();
        for (List<String> tags : forms) {
            Set<String> now = translationsOf(tags);
            if (!now.contains(target) || (now.size() > 1 && !hasRules)) {
                lacking.add(tags);
            }
            if (now.stream().anyMatch(lemma -> !lemma.equals(target))
                    && (hasRules || tagsMatched(tags) == tags.size())) {
                contested.add(tags);
            }
        }
        // With no rules, a contest switches all the old entries off, so every form needs a new one.
        Collection<List<String>> needy = hasRules || contested.isEmpty() ? lacking : forms;
        if (!needy.isEmpty()) {
            List<Link> links = plain.get();
            needy.forEach(tags -> add(tags, links));
        }
    }

    List<Additions.Translation> translations() {
        return added.stream()
                .map(link -> new Additions.Translation(
                        Lemmas.lexical(source, link.source()), Lemmas.lexical(target, link.target())))
                .toList();
    }

    Set<Link> links() {
        return added;
    }

    /** The same, for a translation that goes beside the others: what the new entries would hide of those is said again. */
    List<Additions.Translation> translationsBeside() {
        Stream<Additions.Translation> restated = added.stream()
                .map(Link::source)
                .filter(tags -> tagsMatched(tags) < tags.size())
                .flatMap(tags -> present.stream()
                        .flatMap(pair -> pair.links().stream()
                                .filter(link ->
                                        link.covers(tags) && link.source().size() == tagsMatched(tags))
                                .map(link -> new Additions.Translation(
                                        Lemmas.lexical(source, tags),
                                        Lemmas.lexical(
                                                pair.source().equals(source)
                                                        ? pair.target()
                                                        : Lemmas.capitalised(pair.target()),
                                                link.translated(tags))))));
        return Stream.concat(translations().stream(), restated).distinct().toList();
    }

    /** Whether the new entries can be read the other way: each gives tags of its own, and only those of real forms. */
    boolean areReversible(Set<List<String>> targetForms) {
        return added.stream().map(Link::target).distinct().count() == added.size()
                && added.stream()
                        .map(link -> new Link(/* source= */ link.target(), /* target= */ link.source()))
                        .allMatch(back -> targetForms.stream().anyMatch(back::covers));
    }

    Optional<Additions.Choice> choice(WordContext context) {
        List<String> patterns = contested.stream()
                .map(tags -> tags.get(0) + (tags.size() > 1 ? ".*" : ""))
                .distinct()
                .toList();
        return contested.stream()
                .findFirst()
                .map(tags -> new Additions.Choice(source, tags.get(0), patterns, target, context, !added.isEmpty()));
    }

    private void add(List<String> tags, List<Link> links) {
        links.stream()
                .filter(each -> each.covers(tags))
                .max(Comparator.comparingInt(each -> each.source().size()))
                .ifPresent(link -> add(tags, link));
    }

    private void add(List<String> tags, Link link) {
        int needed = Math.min(tags.size(), tagsMatched(tags) + (hasRules ? 0 : 1));
        int length = Math.max(link.source().size(), needed);
        added.add(new Link(tags.subList(0, length), link.translated(tags.subList(0, length))));
    }

    private int tagsMatched(List<String> tags) {
        return present.stream()
                .flatMap(pair -> pair.links().stream())
                .filter(link -> link.covers(tags))
                .mapToInt(link -> link.source().size())
                .max()
                .orElse(0);
    }

    private Set<String> translationsOf(List<String> tags) {
        int matched = tagsMatched(tags);
        return present.stream()
                .filter(pair -> pair.links().stream()
                        .anyMatch(link -> link.covers(tags) && link.source().size() == matched))
                .map(WordPair::target)
                .collect(Collectors.toSet());
    }
}
