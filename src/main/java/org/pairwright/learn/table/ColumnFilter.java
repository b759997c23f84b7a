package org.pairwright.learn.table;

import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Keeps the rows whose cell in one column passes.
 *
 * @param text what the cell must contain, whatever its case and accents
 * @param leftOut the values that it must not have
 * @param least for a column of numbers; a row with no number passes no bound
 */
public record ColumnFilter(Column column, String text, Set<String> leftOut, OptionalDouble least, OptionalDouble most)
        implements Predicate<CandidateRow> {
    public static ColumnFilter none(Column column) {
        return new ColumnFilter(column, "", Set.of(), OptionalDouble.empty(), OptionalDouble.empty());
    }

    @Override
    public boolean test(CandidateRow row) {
        double number = column.number().map(each -> each.applyAsDouble(row)).orElse(Double.NaN);
        return (least.isEmpty() || number >= least.getAsDouble())
                && (most.isEmpty() || number <= most.getAsDouble())
                && (leftOut.isEmpty() || !leftOut.contains(column.text(row)))
                && (text.isEmpty() || CandidateRow.key(column.text(row)).contains(CandidateRow.key(text)));
    }
}
