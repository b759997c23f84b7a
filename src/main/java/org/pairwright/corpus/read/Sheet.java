package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.pairwright.source.InputException;

/**
 * The rows of a CSV file or of one sheet of a workbook, before any is known to be a header.
 *
 * @param name the file, with the sheet's name after it in a workbook of several
 * @param width how many columns it has, if no header says so
 * @param isText whether separators made its cells
 */
record Sheet(Path name, List<Table.Row> rows, int width, boolean isText) {
    static Sheet of(SavedText file) {
        List<Table.Row> rows = DelimitedText.rows(file);
        return new Sheet(file.path(), rows, DelimitedText.usualWidth(rows), true);
    }

    /** The first row that could be a header. */
    Optional<Table.Row> top() {
        return rows.stream().filter(row -> row.filled() > 1).findFirst();
    }

    /**
     * Finds the columns of the sheets that hold the data: those with a header, or else those as wide as the longest. A
     * sheet whose columns are unclear is left out, unless all are.
     */
    static <T> Map<Sheet, T> understand(
            List<Sheet> sheets, Function<Sheet, Table> tables, BiFunction<Sheet, Table, T> columns) {
        List<Sheet> wanted = sheets.stream()
                .filter(sheet -> tables.apply(sheet).header().isPresent())
                .toList();
        if (wanted.isEmpty()) {
            int width = Collections.max(sheets, Comparator.comparingLong(Sheet::pairs))
                    .width();
            wanted = sheets.stream().filter(sheet -> sheet.width() == width).toList();
        }
        Map<Sheet, T> understood = new LinkedHashMap<>();
        List<InputException> failures = new ArrayList<>();
        for (Sheet sheet : wanted) {
            try {
                understood.put(sheet, columns.apply(sheet, tables.apply(sheet)));
            } catch (InputException unclear) {
                failures.add(unclear);
            }
        }
        if (understood.isEmpty()) {
            throw failures.get(0);
        }
        return understood;
    }

    private long pairs() {
        return rows.stream().filter(row -> row.filled() > 1).count();
    }
}
