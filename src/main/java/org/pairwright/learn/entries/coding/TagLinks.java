package org.pairwright.learn.entries.coding;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.pairwright.learn.entries.coding.Bilingual.Link;
import org.pairwright.pair.edit.WordForm;

/**
 * Finds how the tags of a source word become those of its translation: as the pair does it for words that have the same
 * tags on both sides. That gives genders, {@code GD} and {@code ND} without knowing what any tag means.
 */
final class TagLinks {
    /** Words are compared on all their tags, and failing that on ever fewer. */
    private static final List<Integer> DEPTHS = List.of(Integer.MAX_VALUE, 3, 2);

    private static final int VOTERS = 25;

    /** Listing forms is the cost, and a verb has dozens. */
    private static final int MOST_FORMS_LISTED = 100_000;

    private static final int LEAST_LOOKED_AT = 300;

    private final List<Bilingual.WordPair> models;
    private final Function<String, Set<List<String>>> sourceTags;
    private final Function<String, Set<List<String>>> targetTags;
    private final Map<List<Set<List<String>>>, List<Link>> known = new ConcurrentHashMap<>();

    TagLinks(List<Bilingual.WordPair> models, Morphology source, Morphology target, String category) {
        this.models = models;
        sourceTags = remembering(source, category);
        targetTags = remembering(target, category);
    }

    /** Entries that cover every source form. */
    List<Link> between(List<WordForm> source, List<WordForm> target) {
        Set<List<String>> from = Lemmas.tagsOf(Lemmas.withoutJoined(source));
        Set<List<String>> to = Lemmas.tagsOf(Lemmas.withoutJoined(target));
        int limit = Math.max(LEAST_LOOKED_AT, MOST_FORMS_LISTED / (from.size() + to.size()));
        return known.computeIfAbsent(
                List.of(from, to),
                key -> DEPTHS.stream()
                        .flatMap(depth -> commonest(from, to, depth, limit).stream())
                        .findFirst()
                        .map(links -> links.stream()
                                .map(link -> settled(link, from, to))
                                .toList())
                        .orElseGet(() -> List.of(new Link(fixedTags(from), fixedTags(to)))));
    }

    private Optional<List<Link>> commonest(Set<List<String>> from, Set<List<String>> to, int depth, int limit) {
        Set<List<String>> wantedSource = cut(from, depth);
        Set<List<String>> wantedTarget = cut(to, depth);
        Map<Set<Link>, Long> votes = models.stream()
                .limit(limit)
                .filter(model -> coversEachOnce(model.links(), from)
                        && cut(targetTags.apply(model.target()), depth).equals(wantedTarget)
                        && cut(sourceTags.apply(model.source()), depth).equals(wantedSource))
                .limit(VOTERS)
                .collect(Collectors.groupingBy(
                        model -> new LinkedHashSet<>(model.links()), LinkedHashMap::new, Collectors.counting()));
        return votes.entrySet().stream().max(Map.Entry.comparingByValue()).map(best -> List.copyOf(best.getKey()));
    }

    /** Words of one form each, such as names, may differ in a tag that their models' entries only copy. */
    private static Link settled(Link link, Set<List<String>> from, Set<List<String>> to) {
        List<String> source = from.iterator().next();
        List<String> target = to.iterator().next();
        if (from.size() > 1 || to.size() > 1 || !link.covers(source)) {
            return link;
        }
        List<String> copied = source.subList(link.source().size(), source.size());
        boolean clashes = link.target().size() + copied.size() == target.size()
                && !target.subList(link.target().size(), target.size()).equals(copied);
        return clashes ? new Link(source, target) : link;
    }

    static boolean coversEachOnce(List<Link> links, Set<List<String>> forms) {
        return links.stream().map(Link::source).distinct().count() == links.size()
                && forms.stream().allMatch(tags -> links.stream().anyMatch(link -> link.covers(tags)));
    }

    /** The tags that all forms begin with. */
    private static List<String> fixedTags(Set<List<String>> forms) {
        int length = 1;
        while (cut(forms, length + 1).size() == 1
                && length < forms.iterator().next().size() - 1) {
            length++;
        }
        return forms.iterator().next().subList(0, length);
    }

    private static Set<List<String>> cut(Set<List<String>> forms, int depth) {
        return forms.stream()
                .map(tags -> tags.subList(0, Math.min(depth, tags.size())))
                .collect(Collectors.toSet());
    }

    private static Function<String, Set<List<String>>> remembering(Morphology language, String category) {
        Map<String, Set<List<String>>> byLemma = new ConcurrentHashMap<>();
        Map<Set<List<String>>, Set<List<String>>> distinct = new ConcurrentHashMap<>();
        return lemma -> byLemma.computeIfAbsent(
                lemma,
                key -> distinct.computeIfAbsent(
                        Lemmas.tagsOf(language.simpleForms(key, category)), Function.identity()));
    }
}
