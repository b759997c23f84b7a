package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.source.SourceLocation;

/**
 * A CSV or TSV file as rows of text, without its empty rows. Each cell is one line with single spaces.
 *
 * @param header the row of headings, when there is one
 * @param rows the rows of data
 * @param titles the titles and notes above the table
 */
public record Table(Optional<Row> header, List<Row> rows, List<Row> titles) {
    /** Headings are looked for in this many rows. */
    private static final int HEADER_SEARCH = 10;

    /** A row and the line where it starts. */
    public record Row(SourceLocation at, List<String> cells) {
        public Row {
            cells = List.copyOf(cells);
        }

        /** The cell in that column, counted from 0; empty when the row has no such column. */
        public String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        boolean isWiderThan(int width) {
            return cells.stream().skip(width).anyMatch(cell -> !cell.isEmpty());
        }

        /** Whether the user has named columns by heading, and it has them all. */
        boolean hasHeadings(List<String> columns) {
            List<String> names = columns.stream()
                    .filter(name -> !name.isEmpty() && !Columns.isNumber(name))
                    .map(Table::key)
                    .toList();
            return !names.isEmpty() && cells.stream().map(Table::key).toList().containsAll(names);
        }

        long filled() {
            return cells.stream().filter(cell -> !cell.isEmpty()).count();
        }
    }

    public Table {
        rows = List.copyOf(rows);
        titles = List.copyOf(titles);
    }

    /** Only the caller knows its headings, so it says whether a row near the top is the header. */
    public static Table of(SavedText file, Predicate<Row> isHeader) {
        CorpusReader.requireRoomToParse(file);
        return of(DelimitedText.rows(file), isHeader);
    }

    /** Of a text, or of all the sheets of a workbook one after another. */
    public static Table read(Path file, Encodings encodings, Predicate<Row> isHeader) {
        return Workbook.isOne(file)
                ? of(
                        Workbook.read(file).stream()
                                .flatMap(sheet -> sheet.rows().stream())
                                .toList(),
                        isHeader)
                : of(SavedText.read(file, encodings), isHeader);
    }

    static Table of(List<Row> all, Predicate<Row> isHeader) {
        for (int i = 0; i < Math.min(all.size(), HEADER_SEARCH); i++) {
            Row row = all.get(i);
            if (isHeader.test(row)) {
                // Joined exports repeat their header.
                List<Row> rows = all.subList(i + 1, all.size()).stream()
                        .filter(other -> !other.cells().equals(row.cells()))
                        .toList();
                return new Table(Optional.of(row), rows, all.subList(0, i));
            }
        }
        int titles = (int) all.stream().takeWhile(row -> row.filled() == 1).count();
        int start = titles == all.size() ? 0 : titles;
        return new Table(Optional.empty(), all.subList(start, all.size()), all.subList(0, start));
    }

    /** With a first row among the titles if it holds headings that nobody recognised. */
    Table withoutLabels(boolean holdsSentences) {
        if (header.isPresent()
                || rows.size() < 2
                || !Labels.areIn(rows.get(0), rows.subList(1, rows.size()), holdsSentences)) {
            return this;
        }
        return new Table(
                header,
                rows.subList(1, rows.size()),
                Stream.concat(titles.stream(), Stream.of(rows.get(0))).toList());
    }

    /** The first column under one of these headings, whatever its case, accents, spaces and punctuation. */
    public OptionalInt column(String... headings) {
        List<String> keys = Stream.of(headings).map(Table::key).toList();
        List<String> cells = header.map(Row::cells).orElse(List.of());
        return IntStream.range(0, cells.size())
                .filter(i -> keys.contains(key(cells.get(i))))
                .findFirst();
    }

    /** A heading as it is compared: {@code Source_Text} gives {@code sourcetext}. */
    public static String key(String heading) {
        return Normalizer.normalize(heading, Normalizer.Form.NFD)
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]", "");
    }
}
