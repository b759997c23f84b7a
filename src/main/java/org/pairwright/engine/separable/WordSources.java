package org.pairwright.engine.separable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;

/**
 * Tells which matched words each written word came from. An entry pairs its two sides letter by letter, which says
 * nothing about words, so this goes by their lemmas.
 */
final class WordSources {
    private static final Pattern BETWEEN_PIECES = Pattern.compile("[#\\s]+");

    private WordSources() {}

    /** For each written word, the places of its sources in order. It has at least one. */
    static List<List<Integer>> between(List<String> matched, List<String> written) {
        List<List<String>> before = matched.stream().map(WordSources::pieces).toList();
        List<List<String>> after = written.stream().map(WordSources::pieces).toList();
        List<NavigableSet<Integer>> sources = Stream.<NavigableSet<Integer>>generate(TreeSet::new)
                .limit(written.size())
                .toList();
        NavigableSet<Integer> notCopied =
                IntStream.range(0, matched.size()).boxed().collect(Collectors.toCollection(TreeSet::new));
        List<Integer> changed = new ArrayList<>();
        for (int i = 0; i < written.size(); i++) {
            List<String> lemma = after.get(i);
            Optional<Integer> same = notCopied.stream()
                    .filter(from -> before.get(from).equals(lemma))
                    .findFirst();
            same.ifPresent(sources.get(i)::add);
            same.ifPresent(notCopied::remove);
            if (same.isEmpty()) {
                changed.add(i);
            }
        }
        NavigableSet<Integer> left = new TreeSet<>(notCopied);
        for (int i : changed) {
            notCopied.stream()
                    .filter(from -> !Collections.disjoint(before.get(from), after.get(i)))
                    .forEach(sources.get(i)::add);
            left.removeAll(sources.get(i));
        }
        List<Integer> orphans =
                changed.stream().filter(i -> sources.get(i).isEmpty()).toList();
        for (int turn = 0; turn < orphans.size(); turn++) {
            sources.get(orphans.get(turn))
                    .addAll(
                            left.size() == orphans.size()
                                    ? List.of(List.copyOf(left).get(turn))
                                    : !left.isEmpty() ? left : notCopied.isEmpty() ? List.of(0) : notCopied);
        }
        if (orphans.isEmpty() && !changed.isEmpty()) {
            sources.get(changed.get(0)).addAll(left);
        }
        return sources.stream().map(List::copyOf).toList();
    }

    private static List<String> pieces(String form) {
        return List.of(BETWEEN_PIECES.split(
                LetterCase.lower(LexicalUnit.parse(form, Origin.NONE).head().lemma()), 0));
    }
}
