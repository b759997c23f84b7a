package org.pairwright.pair.edit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/**
 * Tells how early in a dictionary a new entry may stand, and leave the order of other words' readings alone. lttoolbox
 * numbers the pairs of symbols as it first meets them, and where two entries for one word part, the lower number comes
 * first. So an entry that merely has the same two letters opposite each other can change another word's first translation.
 */
final class ReadingOrder {
    private record SymbolPair(String input, String output) {}

    /** An entry up to its first paradigm or expression; it is open if it has one. */
    private record Beginning(List<SymbolPair> pairs, String input, boolean isOpen) {}

    private final DixFile file;

    /** Where each pair is first met. Paradigms come before sections. */
    private final Map<SymbolPair, SourceLocation> firstMet = new HashMap<>();

    /** For a pair that puts a reading second, where the pair that puts another first is met. */
    private final Map<SymbolPair, SourceLocation> notBefore = new HashMap<>();

    ReadingOrder(DixFile file) {
        this.file = file;
        DixMarkup.within(file.root(), "e")
                .filter(file::compiles)
                .forEach(entry -> pairs(entry.children()).forEach(pair -> firstMet.putIfAbsent(pair, entry.at())));
        Map<String, List<Beginning>> byInput = file.entries()
                .all()
                .filter(file::compiles)
                .map(this::beginning)
                .distinct()
                .collect(Collectors.groupingBy(Beginning::input));
        byInput.forEach((input, entries) -> {
            for (int length = 1; length <= input.length(); length++) {
                for (Beginning rival : byInput.getOrDefault(input.substring(0, length), List.of())) {
                    if (rival.isOpen() || length == input.length()) {
                        entries.forEach(entry -> noteParting(entry.pairs(), rival.pairs()));
                    }
                }
            }
        });
    }

    /** The entry that these must follow; empty if they may go anywhere. */
    Optional<SourceLocation> earliest(List<XmlElement> added) {
        return added.stream()
                .flatMap(entry -> pairs(entry.children()).stream())
                .flatMap(pair -> Stream.ofNullable(notBefore.get(pair)))
                .max(SourceLocation.ORDER);
    }

    private void noteParting(List<SymbolPair> one, List<SymbolPair> other) {
        int same = Arrays.mismatch(one.toArray(), other.toArray());
        if (same >= 0 && same < Math.min(one.size(), other.size())) {
            holdBack(one.get(same), other.get(same));
            holdBack(other.get(same), one.get(same));
        }
    }

    private void holdBack(SymbolPair pair, SymbolPair rival) {
        SourceLocation first = Objects.requireNonNull(firstMet.get(rival));
        if (SourceLocation.ORDER.compare(first, Objects.requireNonNull(firstMet.get(pair))) <= 0) {
            notBefore.merge(pair, first, BinaryOperator.maxBy(SourceLocation.ORDER));
        }
    }

    private Beginning beginning(XmlElement entry) {
        List<XmlElement> written =
                entry.children().stream().takeWhile(ReadingOrder::isWritten).toList();
        List<SymbolPair> pairs = pairs(written);
        return new Beginning(
                pairs,
                pairs.stream().map(SymbolPair::input).collect(Collectors.joining()),
                written.size() < entry.children().size());
    }

    private List<SymbolPair> pairs(List<XmlElement> parts) {
        List<SymbolPair> pairs = new ArrayList<>();
        for (XmlElement part : parts) {
            String input = isWritten(part) ? DixMarkup.side(part, file.sourceSide()) : "";
            String output = isWritten(part) ? DixMarkup.side(part, file.targetSide()) : "";
            for (int in = 0, out = 0; in < input.length() || out < output.length(); ) {
                SymbolPair pair = new SymbolPair(symbolAt(input, in), symbolAt(output, out));
                pairs.add(pair);
                in += pair.input().length();
                out += pair.output().length();
            }
        }
        return pairs;
    }

    private static boolean isWritten(XmlElement part) {
        return !part.is("par") && !part.is("re");
    }

    /** A letter or a tag; empty at the end. */
    private static String symbolAt(String text, int at) {
        int tagEnd = text.startsWith("<", at) ? text.indexOf('>', at) + 1 : 0;
        return at == text.length() ? "" : text.substring(at, Math.max(tagEnd, text.offsetByCodePoints(at, 1)));
    }
}
