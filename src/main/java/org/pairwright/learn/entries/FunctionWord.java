package org.pairwright.learn.entries;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.pairwright.learn.entries.Bilingual.Link;
import org.pairwright.learn.entries.Bilingual.WordPair;

/** Pronouns and the like are too few and too odd for analogy, so a new translation takes the place of a present one. */
final class FunctionWord {
    private FunctionWord() {}

    /** The present entries' tags, as far as the new target has such forms. */
    static List<Link> links(List<WordPair> present, Set<List<String>> targetForms) {
        return present.stream()
                .flatMap(pair -> pair.links().stream())
                .filter(link -> targetForms.stream().anyMatch(form -> begins(form, link.target())))
                .toList();
    }

    /** A tag in capitals, such as {@code GD}, is for transfer to fill in. */
    private static boolean begins(List<String> form, List<String> tags) {
        return form.size() >= tags.size()
                && IntStream.range(0, tags.size())
                        .allMatch(i -> tags.get(i).equals(form.get(i)) || Words.isAllCapitals(tags.get(i)));
    }
}
