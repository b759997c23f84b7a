package org.pairwright.corpus.read;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * The columns of a table that hold the source and the references, counted from 0.
 *
 * @param sourceLanguage the column that gives each row's source language, or -1
 * @param targetLanguage likewise
 */
record Columns(int source, List<Integer> references, int sourceLanguage, int targetLanguage) {
    private static final int NONE = -1;
    private static final int SAMPLE_ROWS = 200;
    private static final int MOST_DESCRIBED = 100;
    private static final String REMEDY = "Name the source and its translation with --columns, by heading or number.";

    /** The caller's choice comes first, then the headings, then the only two columns that hold text. */
    static Columns of(Path file, Table table, int width, Sides sides) {
        if (!sides.columns().isEmpty()) {
            return inOrder(sides.columns().stream()
                    .map(name -> named(file, table, width, name))
                    .toList());
        }
        List<String> cells = table.header().map(Table.Row::cells).orElse(List.of());
        List<Heading> headings =
                cells.stream().map(cell -> Heading.of(cell, sides)).toList();
        return byLanguage(file, headings, sides)
                .or(() -> byRole(headings))
                .orElseGet(() -> byContent(file, table, width));
    }

    static boolean isNumber(String cell) {
        return cell.matches("\\d{1,9}");
    }

    private static Columns inOrder(List<Integer> columns) {
        return new Columns(columns.get(0), columns.subList(1, columns.size()), NONE, NONE);
    }

    static int named(Path file, Table table, int width, String name) {
        int column =
                isNumber(name) ? Integer.parseInt(name) - 1 : table.column(name).orElse(NONE);
        if (column < 0 || column >= width) {
            throw new InputException(
                    SourceLocation.of(file),
                    "There is no column \"" + name + "\" among " + describe(table, width) + ".",
                    REMEDY);
        }
        return column;
    }

    private static Optional<Columns> byLanguage(Path file, List<Heading> headings, Sides sides) {
        List<String> present = headings.stream()
                .map(Heading::language)
                .filter(Languages::isCode)
                .distinct()
                .toList();
        if (present.size() < 2) {
            return Optional.empty();
        }
        String original = headings.stream()
                .filter(heading -> heading.role() == Heading.Role.SOURCE)
                .map(Heading::language)
                .findFirst()
                .orElse(present.size() == 2 ? present.get(0) : "");
        LanguageChoice choice = LanguageChoice.of(file, present, original, sides);
        List<Integer> sources = where(headings, heading -> choice.source().contains(heading.language()));
        List<Integer> targets = where(headings, heading -> choice.target().contains(heading.language()));
        return sources.size() == 1 ? Optional.of(new Columns(sources.get(0), targets, NONE, NONE)) : Optional.empty();
    }

    private static Optional<Columns> byRole(List<Heading> headings) {
        List<Integer> sources = where(headings, heading -> heading.role() == Heading.Role.SOURCE);
        List<Integer> targets = where(headings, heading -> heading.role() == Heading.Role.TARGET);
        if (sources.size() != 1 || targets.isEmpty()) {
            return Optional.empty();
        }
        List<Heading.Role> roles = headings.stream().map(Heading::role).toList();
        return Optional.of(new Columns(
                sources.get(0),
                targets,
                roles.indexOf(Heading.Role.SOURCE_LANGUAGE),
                roles.indexOf(Heading.Role.TARGET_LANGUAGE)));
    }

    private static Columns byContent(Path file, Table table, int width) {
        List<Integer> texts = IntStream.range(0, width)
                .filter(column -> holdsText(table, column))
                .boxed()
                .toList();
        if (texts.size() != 2) {
            throw unclear(file, table, width);
        }
        return inOrder(texts);
    }

    static InputException unclear(Path file, Table table, int width) {
        return new InputException(
                SourceLocation.of(file),
                "It is unclear which columns to read: " + describe(table, width) + ".",
                REMEDY);
    }

    /** Numbers, dates and keys such as {@code s12} are not text. */
    static boolean holdsText(Table table, int column) {
        return table.rows().stream()
                .limit(SAMPLE_ROWS)
                .map(row -> row.cell(column))
                .anyMatch(cell -> cell.codePoints().anyMatch(Character::isLetter)
                        && !cell.matches("[a-zA-Z_:.-]*+\\d[\\w:.-]*+"));
    }

    private static List<Integer> where(List<Heading> headings, Predicate<Heading> test) {
        return IntStream.range(0, headings.size())
                .filter(i -> test.test(headings.get(i)))
                .boxed()
                .toList();
    }

    /** Gives {@code 1 "id", 2 "Good morn…"}. */
    private static String describe(Table table, int width) {
        Table.Row first = table.header().orElseGet(() -> table.rows().get(0));
        return IntStream.range(0, width)
                .limit(MOST_DESCRIBED)
                .mapToObj(i -> describe(first, i))
                .collect(Collectors.joining(", "));
    }

    static String describe(Table.Row first, int column) {
        return (column + 1) + " \"" + first.cell(column).replaceFirst("^(.{24}).+", "$1…") + "\"";
    }
}
