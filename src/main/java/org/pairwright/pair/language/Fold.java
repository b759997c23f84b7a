package org.pairwright.pair.language;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.pairwright.source.LineIndex;
import org.pairwright.source.TextSpan;

/** Lines that can be folded away under the one that heads them. Lines count from 0. */
public record Fold(int head, int last) {
    /** The block that begins on the caret's line and runs past it, or else the innermost around the caret. */
    public static Optional<Fold> at(SourceIndex index, int caret) {
        int line = index.lines().lineOf(caret);
        List<Fold> around = index.blocksAround(caret)
                .flatMap(span -> of(index, span).stream())
                .toList();
        return around.stream()
                .filter(fold -> fold.head == line)
                .max(Comparator.comparingInt(Fold::last))
                .or(() -> around.stream().findFirst());
    }

    /** Every rule and definition. */
    public static List<Fold> all(SourceIndex index) {
        return index.outline()
                .items()
                .filter(item -> !item.isEntry())
                .flatMap(item -> of(index, item.span()).stream())
                .sorted(Comparator.comparingInt(Fold::head))
                .toList();
    }

    public int hiddenLines() {
        return last - head;
    }

    /** The last line stays in sight if something else is on it. */
    private static Optional<Fold> of(SourceIndex index, TextSpan span) {
        LineIndex lines = index.lines();
        int head = lines.lineOf(span.start());
        int last = lines.lineOf(span.end());
        if (last > head
                && !index.text()
                        .substring(span.end(), lines.lineAt(span.end()).end())
                        .isBlank()) {
            last--;
        }
        return last > head ? Optional.of(new Fold(head, last)) : Optional.empty();
    }
}
