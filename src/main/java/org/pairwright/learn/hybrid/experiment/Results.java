package org.pairwright.learn.hybrid.experiment;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.learn.hybrid.Strategy;

/** An experiment as far as it has come. */
public record Results(Design design, List<TestText> texts, List<Cell> cells) {
    public Results {
        texts = List.copyOf(texts);
        cells = List.copyOf(cells);
    }

    public Optional<Cell> cell(Strategy strategy, int size, String domain) {
        return cells.stream()
                .filter(cell -> cell.strategy() == strategy
                        && cell.size() == size
                        && cell.domain().equals(domain))
                .findFirst();
    }

    public Optional<TestText> text(String domain) {
        return texts.stream().filter(text -> text.domain().equals(domain)).findFirst();
    }

    /** The finished cells of a strategy, from the smallest corpus up. */
    public List<Cell> curve(Strategy strategy, String domain) {
        return design.sizes().stream()
                .flatMap(size -> cell(strategy, size, domain).stream())
                .toList();
    }

    /** The finished cell that did best on its tuning set. */
    public Optional<Cell> bestOnDev() {
        return cells.stream().max(Comparator.comparingDouble(Cell::devBleu));
    }

    public int missing() {
        return design.cellCount() - cells.size();
    }

    Results with(Cell cell) {
        return new Results(
                design, texts, Stream.concat(cells.stream(), Stream.of(cell)).toList());
    }
}
