package org.pairwright.pair.language;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlAttribute;
import org.pairwright.source.TextSpan;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What could be written at the caret, best first.
 *
 * @param typedFrom where the part that has been typed already begins
 */
public record Completions(int typedFrom, List<Completion> items) {
    static final Completions NONE = new Completions(0, List.of());

    private static final int MOST = 200;

    /** Keeps the candidates that match, and within each rank their order. */
    static Completions matching(String text, TextSpan typed, Stream<Completion> candidates) {
        String letters = Xml.unescape(typed.in(text));
        Set<String> seen = new HashSet<>();
        return new Completions(
                typed.start(),
                candidates
                        .filter(each -> each.matches(letters) && seen.add(each.label()))
                        .sorted(Comparator.comparingInt(each -> Completion.rank(each.label(), letters)))
                        .limit(MOST)
                        .toList());
    }
}
