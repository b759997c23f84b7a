package org.pairwright.engine.dictionary;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.pairwright.engine.stream.Unicode;

/**
 * Writes the outputs of a finished walk as stream text: the lightest first, without repeats.
 *
 * @param hiddenTags symbols that steer the look-up and are not shown
 */
record ReadingPrinter(SymbolTable symbols, LookupOptions.Weights weights, Set<Integer> hiddenTags) {
    ReadingPrinter(SymbolTable symbols, LookupOptions.Weights weights) {
        this(symbols, weights, Set.of());
    }

    List<String> readings(Walk walk, Capitals capitals) {
        List<Branch> best = best(walk);
        Set<String> seen = new HashSet<>();
        List<String> readings = new ArrayList<>(best.size());
        for (Branch branch : best) {
            String reading = print(branch, branch.inexact() ? capitals : Capitals.NONE);
            if (best.size() == 1 || seen.add(reading)) {
                readings.add(weights.shown() ? reading + weightTag(branch.finalWeight()) : reading);
            }
        }
        return readings;
    }

    /** The limits count repeats too, and lt-proc takes each weight other than 0 for a class of its own. */
    private List<Branch> best(Walk walk) {
        List<Branch> finals = new ArrayList<>();
        for (Branch branch : walk.branches()) {
            if (branch.isFinal()) {
                finals.add(branch);
            }
        }
        WeightOrder.sort(finals, Branch::finalWeight);
        int count = 0;
        for (int classes = 0;
                count < finals.size() && count < weights.mostReadings() && classes < weights.mostClasses();
                count++) {
            classes += finals.get(count).finalWeight() == 0 ? 0 : 1;
        }
        return finals.subList(0, count);
    }

    private String print(Branch branch, Capitals capitals) {
        StringBuilder text = new StringBuilder(32);
        for (int symbol : branch.output()) {
            if (symbol > 0) {
                symbols.appendEscaped(text, capitals.all() ? Unicode.upper(symbol) : symbol);
            } else if (symbol < 0 && !hiddenTags.contains(symbol)) {
                symbols.append(text, symbol);
            }
        }
        int first = !text.isEmpty() && text.charAt(0) == Rewriter.MARK ? 1 : 0;
        if (capitals.first() && first < text.length()) {
            text.setCharAt(first, (char) Unicode.upper(text.charAt(first)));
        }
        return text.toString();
    }

    private static String weightTag(double weight) {
        if (!Double.isFinite(weight)) {
            return weight < 0 ? "<W:-INF>" : "<W:INF>";
        }
        BigDecimal size = BigDecimal.valueOf(Math.abs(weight)).setScale(6, RoundingMode.HALF_EVEN);
        return (weight < 0 ? "<W:-" : "<W:") + size.toPlainString() + ">";
    }
}
