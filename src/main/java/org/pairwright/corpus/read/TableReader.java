package org.pairwright.corpus.read;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** A corpus in CSV or TSV, a pair to a row. */
final class TableReader {
    private static final Pattern TABLE_NAME = Pattern.compile("(?i).*\\.(csv|tsv|tab)" + Packed.ENDING);
    private static final double LEAST_REGULARITY = 0.75;

    private TableReader() {}

    static void read(SavedText file, Sides sides, CorpusBuilder corpus) {
        List<Table.Row> all = rows(file);
        Table.Row top = all.stream().filter(row -> row.filled() > 1).findFirst().orElseThrow(() -> notTable(file));
        Table table = Table.of(all, row -> isHeader(row, row.equals(top), sides));
        if (isProse(file, table)) {
            throw notTable(file);
        }
        table.titles().forEach(title -> corpus.skip(title.at(), Skipped.Reason.TITLE));
        if (table.rows().isEmpty()) {
            return;
        }
        int width = table.header().map(header -> header.cells().size()).orElseGet(() -> DelimitedText.usualWidth(all));
        Columns columns = Columns.of(file.path(), table, width, sides);
        Map<List<String>, Direction> directions = new HashMap<>();
        for (Table.Row row : table.rows()) {
            if (row.cells().stream().skip(width).anyMatch(cell -> !cell.isEmpty())) {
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

    /** A complaint about quotes would mislead someone who gave a file of plain sentences. */
    private static List<Table.Row> rows(SavedText file) {
        try {
            return DelimitedText.rows(file);
        } catch (InputException e) {
            throw TABLE_NAME.matcher(file.path().toString()).matches() ? e : notTable(file);
        }
    }

    /** Plain sentences have commas too, but not the same number in each line. */
    private static boolean isProse(SavedText file, Table table) {
        return table.header().isEmpty()
                && !file.text().contains("\t")
                && DelimitedText.regularity(table.rows()) < LEAST_REGULARITY;
    }

    private static InputException notTable(SavedText file) {
        return new InputException(
                SourceLocation.of(file.path()),
                "This is not TMX, XLIFF, PO, or a table with a source and a target column.",
                "If it holds one language, give the file with its translation after it.");
    }

    /** A glossary's "is, es" also reads as two languages, so those that were not asked for count only in the top row. */
    private static boolean isHeader(Table.Row row, boolean top, Sides sides) {
        List<String> keys = row.cells().stream().map(Table::key).toList();
        List<String> names = sides.columns().stream()
                .filter(name -> !Columns.isNumber(name))
                .map(Table::key)
                .toList();
        if (!names.isEmpty() && keys.containsAll(names)) {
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
