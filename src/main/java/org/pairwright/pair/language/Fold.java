package org.pairwright.pair.language;
import org.pairwright.source.TolerantXml;
import org.pairwright.source.TextSpan;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.source.TolerantXml.Element;

/** Lines that can be folded away under the one that heads them. Lines count from 0. */
public record Fold(int head, int last) {
    private static final Set<String> UNITS =
            Set.of("rule", "def-macro", "def-cat", "def-attr", "def-list", "def-seq", "pardef");

    /** The element or comment that begins on the caret's line and runs past it, or else the innermost around it. */
    public static Optional<Fold> at(SourceIndex index, int caret) {
        TolerantXml markup = index.markup();
        int lineEnd = index.lineAt(caret).end();
        int line = index.lineOf(caret);
        List<Fold> around = Stream.concat(
                        markup.commentAt(lineEnd).stream(),
                        Stream.concat(markup.around(lineEnd), markup.around(caret))
                                .filter(element -> !element.lacksEndTag())
                                .map(Element::span))
                .flatMap(span -> of(index, span).stream())
                .toList();
        return around.stream()
                .filter(fold -> fold.head == line)
                .max(Comparator.comparingInt(Fold::last))
                .or(() -> around.stream().findFirst());
    }

    /** Every rule and definition. */
    public static List<Fold> all(SourceIndex index) {
        return index.markup()
                .elements()
                .filter(element -> UNITS.contains(element.name()) && !element.lacksEndTag())
                .flatMap(element -> of(index, element.span()).stream())
                .toList();
    }

    public int hiddenLines() {
        return last - head;
    }

    /** The last line stays in sight if something else begins on it. */
    private static Optional<Fold> of(SourceIndex index, TextSpan span) {
        int head = index.lineOf(span.start());
        boolean shared = index.markup()
                .firstIn(new TextSpan(span.end(), index.lineAt(span.end()).end()))
                .isPresent();
        int last = index.lineOf(span.end()) - (shared ? 1 : 0);
        return last > head ? Optional.of(new Fold(head, last)) : Optional.empty();
    }
}
