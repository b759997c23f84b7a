package org.pairwright.corpus.read;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.read.GlossaryHeading.Role;

/** A glossary in CSV, TSV or a workbook. */
record GlossaryTable(List<Sheet> sheets) implements TermSource {
    /** Columns beyond these are not looked at. */
    private static final int MOST_COLUMNS = 200;

    private static final List<Role> ROW_LANGUAGES = List.of(Role.SOURCE_LANGUAGE, Role.TARGET_LANGUAGE);

    @Override
    public List<String> languages() {
        return sheets.stream()
                .flatMap(sheet -> rowLanguages(table(sheet, Sides.UNKNOWN), Sides.UNKNOWN).stream())
                .distinct()
                .toList();
    }

    @Override
    public List<String> columns(Sides sides) {
        Map<Sheet, Table> tables = Sheet.understand(sheets, sheet -> table(sheet, sides), (sheet, table) -> table);
        Table table = tables.values().iterator().next();
        return table.header().or(() -> table.rows().stream().findFirst()).stream()
                .flatMap(first -> IntStream.range(0, width(table)).mapToObj(column -> Columns.describe(first, column)))
                .toList();
    }

    @Override
    public Terms terms(Sides sides, Predicate<String> isCategory) {
        Map<Sheet, Terms> read = Sheet.understand(
                sheets,
                sheet -> table(sheet, sides),
                (sheet, table) -> table.rows().isEmpty()
                        ? new Terms(List.of(), List.of(), List.of(), true)
                        : new GlossaryColumns(sheet, table, sides, isCategory).terms());
        List<Term> rows = new ArrayList<>();
        for (Sheet sheet : sheets) {
            Terms terms = read.get(sheet);
            rows.addAll(
                    terms != null
                            ? terms.rows()
                            : List.of(Term.of(sheet.rows().get(0).at(), "", "", "")
                                    .skipped(Skipped.Reason.OTHER_SHEET)));
        }
        Terms first = read.values().stream()
                .min(Comparator.comparing(terms -> terms.rows().isEmpty()))
                .orElseThrow();
        return new Terms(rows, first.columns(), first.languages(), first.isSettled());
    }

    static int width(Table table) {
        return Math.min(
                MOST_COLUMNS,
                Stream.concat(table.header().stream(), table.rows().stream())
                        .mapToInt(row -> row.cells().size())
                        .max()
                        .orElse(0));
    }

    /** The codes in the columns that give each row's languages. */
    static List<String> rowLanguages(Table table, Sides sides) {
        return table.header().stream()
                .flatMap(header -> IntStream.range(0, width(table))
                        .filter(column -> ROW_LANGUAGES.contains(
                                GlossaryHeading.of(header.cell(column), sides).role()))
                        .boxed())
                .flatMap(column -> table.rows().stream().map(row -> row.cell(column)))
                .distinct()
                .filter(Languages::isCode)
                .toList();
    }

    /** Without the comments, which begin with {@code #}. */
    private static Table table(Sheet sheet, Sides sides) {
        Optional<Table.Row> top = sheet.top();
        Table table = Table.of(sheet.rows(), row -> isHeader(row, top.equals(Optional.of(row)), sides));
        Predicate<Table.Row> isKept = row -> !row.cell(0).startsWith("#");
        return new Table(
                        table.header().map(GlossaryTable::withWordsForLanguages),
                        table.rows().stream().filter(isKept).toList(),
                        table.titles().stream().filter(isKept).toList())
                .withoutLabels(false);
    }

    /** With no other heading for the words, "Source language" heads the words themselves. */
    private static Table.Row withWordsForLanguages(Table.Row header) {
        List<GlossaryHeading> headings = headings(header, Sides.UNKNOWN);
        return headings.stream().anyMatch(GlossaryHeading::isSide)
                ? header
                : new Table.Row(
                        header.at(),
                        header.cells().stream()
                                .map(cell ->
                                        cell.replaceFirst("(?i)(?<=source|target|src|tgt|trg)[ _]?lang(uage)?$", ""))
                                .toList());
    }

    /** One heading is not enough, since "source" and "category" are words that a glossary may translate. */
    private static boolean isHeader(Table.Row row, boolean isTop, Sides sides) {
        if (row.filled() < 2) {
            return false;
        }
        if (row.hasHeadings(sides.columns())) {
            return true;
        }
        List<GlossaryHeading> headings = headings(withWordsForLanguages(row), sides);
        // A word and its translation, such as "English, inglés", say the same thing. "is, es" is one too.
        long sideNames = headings.stream()
                .filter(GlossaryHeading::isSide)
                .filter(heading -> isTop
                        || heading.role() != Role.OTHER
                        || Direction.of("", heading.language(), sides).way() != Direction.Way.NEITHER)
                .map(heading -> heading.language().isEmpty() ? heading.role() : heading.language())
                .distinct()
                .count();
        boolean namesMore = IntStream.range(2, headings.size())
                .anyMatch(column -> headings.get(column).role() == Role.CATEGORY
                        || (isTop
                                && sideNames > 0
                                && headings.get(column).role() == Role.NOTE
                                && row.cell(column).length() > 3));
        return sideNames > 1
                || namesMore
                || headings.stream().map(GlossaryHeading::role).toList().containsAll(ROW_LANGUAGES);
    }

    private static List<GlossaryHeading> headings(Table.Row row, Sides sides) {
        return row.cells().stream()
                .limit(MOST_COLUMNS)
                .map(cell -> GlossaryHeading.of(cell, sides))
                .toList();
    }
}
