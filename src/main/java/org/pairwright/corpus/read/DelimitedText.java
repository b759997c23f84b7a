package org.pairwright.corpus.read;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.pairwright.source.InputException;

/** Splits text into rows and cells, finding out its separator and whether it uses quotes. */
final class DelimitedText {
    private static final Pattern SEPARATOR_LINE = Pattern.compile("(?i)\"?sep=(.)\"?[,;\t ]*(?=\n)");
    private static final int SAMPLE_ROWS = 200;
    private static final int ALL_ROWS = Integer.MAX_VALUE;

    /** Sentences are full of commas, so the separators that are rare in text come first and win a tie. */
    private static final List<Character> SEPARATORS = List.of('\t', '|', ';', ',');

    private DelimitedText() {}

    static List<Table.Row> rows(SavedText file) {
        // A colour code has semicolons in it, and may stand before a cell's opening quote.
        return untidyRows(file.withText(Cells.uncoloured(file.text()))).stream()
                .map(row -> new Table.Row(
                        row.at(), row.cells().stream().map(Cells::tidy).toList()))
                .toList();
    }

    private static List<Table.Row> untidyRows(SavedText file) {
        Matcher declared = SEPARATOR_LINE.matcher(file.text());
        if (declared.lookingAt() && !declared.group(1).equals("\"")) {
            SavedText rest = file.withText(file.text().substring(declared.end()));
            return split(rest, declared.group(1).charAt(0));
        }
        char separator = SEPARATORS.stream()
                .max(Comparator.comparingDouble(candidate -> merit(file, candidate)))
                .orElseThrow();
        return split(file, separator);
    }

    /** The commonest number of cells in a row, leaving out rows of one cell. */
    static int usualWidth(List<Table.Row> rows) {
        Map<Integer, Long> widths = rows.stream()
                .filter(row -> row.cells().size() > 1)
                .collect(Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()));
        return widths.entrySet().stream()
                .max(Map.Entry.comparingByValue())
                .map(Map.Entry::getKey)
                .orElse(1);
    }

    /** How evenly a separator cuts the first rows. Tabs count double, since sentences do not have them. */
    private static double merit(SavedText file, char separator) {
        List<Table.Row> rows = new ArrayList<>();
        try {
            parse(file, format(separator), SAMPLE_ROWS, rows);
        } catch (InputException e) {
            // A slip in the quotes is reported once the separator is known; the rows before it still tell.
            if (separator == '\t' || rows.isEmpty()) {
                rows = unquoted(file, separator, SAMPLE_ROWS);
            }
        }
        return separator == '\t' ? 2 * regularity(rows) : regularity(rows);
    }

    /** The share of the rows that have the usual number of cells; 0 when none has more than one. */
    static double regularity(List<Table.Row> rows) {
        int width = usualWidth(rows);
        return width == 1
                ? 0
                : rows.stream().filter(row -> row.cells().size() == width).count() / (double) rows.size();
    }

    /**
     * Spreadsheets quote the cells of TSV, but scripts do not, and their sentences may well start with a quotation
     * mark. Quotes count there only when all of them are well formed and none swallows the next line's cells.
     */
    private static List<Table.Row> split(SavedText file, char separator) {
        List<Table.Row> rows = new ArrayList<>();
        try {
            parse(file, format(separator), ALL_ROWS, rows);
        } catch (InputException e) {
            if (separator != '\t') {
                throw e;
            }
            return unquoted(file, separator, ALL_ROWS);
        }
        boolean swallows = separator == '\t'
                && rows.stream()
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(cell -> cell.contains("\t") && cell.contains("\n"));
        return swallows ? unquoted(file, separator, ALL_ROWS) : rows;
    }

    private static List<Table.Row> unquoted(SavedText file, char separator, int limit) {
        List<Table.Row> rows = new ArrayList<>();
        parse(file, format(separator).builder().setQuote(null).get(), limit, rows);
        return rows;
    }

    private static CSVFormat format(char separator) {
        return CSVFormat.RFC4180
                .builder()
                .setDelimiter(separator)
                .setIgnoreSurroundingSpaces(true)
                .get();
    }

    private static void parse(SavedText file, CSVFormat format, int limit, List<Table.Row> rows) {
        int line = 1;
        try (CSVParser parser = CSVParser.parse(file.text(), format)) {
            for (Iterator<CSVRecord> records = parser.iterator(); rows.size() < limit && records.hasNext(); ) {
                Table.Row row = new Table.Row(
                        file.at(line), records.next().stream().map(Cells::strip).toList());
                if (row.filled() > 0) {
                    rows.add(row);
                }
                line = (int) parser.getCurrentLineNumber() + 1;
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(
                    file.at(line),
                    "A quoted cell in this row does not end where it should.",
                    "Close the quotes at the end of the cell, and double any quotation mark inside it.");
        }
    }
}
