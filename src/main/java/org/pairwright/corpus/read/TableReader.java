package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** A corpus in CSV, TSV or a workbook, a pair to a row. */
final class TableReader {
    private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|tab)" + Packed.ENDING);
    private static final double LEAST_REGULARITY = 0.75;

    private TableReader() {}

    static void read(SavedText file, Sides sides, CorpusBuilder corpus) {
        Sheet sheet = sheet(file);
        if (isProse(file, table(sheet, sides))) {
            throw notTable(file.path());
        }
        read(List.of(sheet), sides, corpus);
    }

    static void read(List<Sheet> sheets, Sides sides, CorpusBuilder corpus) {
        Map<Sheet, Runnable> readers = Sheet.understand(sheets, sheet -> table(sheet, sides), (sheet, whole) -> {
            if (sheet.top().isEmpty()) {
                throw notTable(sheet.name());
            }
            Table table = whole.withoutLabels(true);
            int width = table.header().map(header -> header.cells().size()).orElse(sheet.width());
            Optional<Columns> columns = table.rows().isEmpty()
                    ? Optional.empty()
                    : Optional.of(Columns.of(sheet.name(), table, width, sides));
            // Only in text can a stray separator move a cell.
            int most = sheet.isText() ? width : Integer.MAX_VALUE;
            return () -> {
                table.titles().forEach(title -> corpus.skip(title.at(), Skipped.Reason.TITLE));
                columns.ifPresent(found -> add(table, found, most, sides, corpus));
            };
        });
        for (Sheet sheet : sheets) {
            readers.getOrDefault(sheet, () -> corpus.skip(sheet.rows().get(0).at(), Skipped.Reason.OTHER_SHEET))
                    .run();
        }
    }

    private static void add(Table table, Columns columns, int width, Sides sides, CorpusBuilder corpus) {
        Map<List<String>, Direction> directions = new HashMap<>();
        for (Table.Row row : table.rows()) {
            if (row.isWiderThan(width)) {
                corpus.skip(row.at(), Skipped.Reason.EXTRA_CELLS);
                continue;
            }
            Direction direction = directions.computeIfAbsent(
                    List.of(row.cell(columns.sourceLanguage()), row.cell(columns.targetLanguage())),
                    codes -> Direction.of(codes.get(0), codes.get(1), sides));
            corpus.add(
                    row.at(),
                    direction,
                    row.cell(columns.source()),
                    columns.references().stream().map(row::cell).toList());
        }
    }

    private static Table table(Sheet sheet, Sides sides) {
        Optional<Table.Row> top = sheet.top();
        return Table.of(sheet.rows(), row -> isHeader(row, top.equals(Optional.of(row)), sides));
    }

    /** A complaint about quotes would mislead someone who gave a file of plain sentences. */
    private static Sheet sheet(SavedText file) {
        try {
            return Sheet.of(file);
        } catch (InputException e) {
            throw TABLE_NAME.matcher(file.path().toString()).matches() ? e : notTable(file.path());
        }
    }
    /** Plain sentences have commas too, but not the same number in each line. */
    private static boolean isProse(SavedText file, Table table) {
        return table.header().isEmpty()
                && !file.text().contains("\t")
                && DelimitedText.regularity(table.rows()) < LEAST_REGULARITY;
    }

    private static InputException notTable(Path file) {
        return new InputException(
                SourceLocation.of(file),
                "This is not TMX, XLIFF, PO, or a table with a source and a target column.",
                "If it holds one language, give the file with its translation after it.");
    }

    /** A glossary's "is, es" also reads as two languages, so those that were not asked for count only in the top row. */
    private static boolean isHeader(Table.Row row, boolean top, Sides sides) {
        List<String> keys = row.cells().stream().map(Table::key).toList();
        if (row.hasHeadings(sides.columns())) {
            return row.filled() > 1;
        }
        if (row.filled() < 2 || row.cells().stream().anyMatch(Columns::isNumber)) {
            return false;
        }
        List<Heading> headings =
                row.cells().stream().map(cell -> Heading.of(cell, sides)).toList();
        List<Heading.Role> roles = headings.stream().map(Heading::role).toList();
        List<String> languages = headings.stream()
                .map(Heading::language)
                .filter(Languages::isCode)
                .distinct()
                .toList();
        boolean wanted = Stream.of(sides.sourceLanguage(), sides.targetLanguage())
                .allMatch(side -> languages.stream().anyMatch(language -> Languages.same(side, language)));
        return roles.containsAll(List.of(Heading.Role.SOURCE, Heading.Role.TARGET))
                || (languages.size() > 1 && (wanted || top))
                || (top && keys.contains("id"));
    }
}
