package org.pairwright.corpus.read;

import static org.pairwright.corpus.read.Terms.NONE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.read.GlossaryHeading.Role;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** The columns of a glossary's table. They count from 0, and one that it lacks is {@link Terms#NONE}. */
final class GlossaryColumns {
    private static final int SAMPLE_ROWS = 200;

    private final Sheet sheet;
    private final Table table;
    private final Sides sides;
    private final Predicate<String> isCategory;
    private final List<GlossaryHeading> headings;
    private final int width;

    private int source = NONE;
    private int target = NONE;
    private int category = NONE;
    private int gender = NONE;
    private boolean isSettled;

    /** The user's choice comes first, then the headings, then what the cells hold. */
    GlossaryColumns(Sheet sheet, Table table, Sides sides, Predicate<String> isCategory) {
        this.sheet = sheet;
        this.table = table;
        this.sides = sides;
        this.isCategory = isCategory;
        headings = table.header().stream()
                .flatMap(header -> header.cells().stream())
                .map(cell -> GlossaryHeading.of(cell, sides))
                .toList();
        width = GlossaryTable.width(table);
        if (sides.columns().isEmpty()) {
            findAll();
        } else {
            source = chosen(0);
            target = chosen(1);
            category = chosen(2);
            gender = chosen(3);
            isSettled = true;
            if (source == target) {
                throw new InputException(
                        SourceLocation.of(sheet.name()),
                        "The source and the translation are the same column.",
                        "Choose two different columns.");
            }
        }
    }

    Terms terms() {
        List<Term> rows = new ArrayList<>();
        table.titles().forEach(title -> rows.add(term(title).skipped(Skipped.Reason.TITLE)));
        int sourceLanguage = languageColumn(source);
        int targetLanguage = languageColumn(target);
        // A stray separator moves cells, which does no harm after the last column that is read.
        int last = Math.max(Math.max(source, target), Math.max(category, gender));
        int most = sheet.isText() && last == headings.size() - 1 ? headings.size() : Integer.MAX_VALUE;
        Map<List<String>, Direction.Way> ways = new HashMap<>();
        for (Table.Row row : table.rows()) {
            if (row.cell(source).isEmpty() && row.cell(target).isEmpty()) {
                continue;
            }
            Term term = term(row);
            rows.add(
                    row.isWiderThan(most)
                            ? term.skipped(Skipped.Reason.EXTRA_CELLS)
                            : switch (ways.computeIfAbsent(
                                    List.of(row.cell(sourceLanguage), row.cell(targetLanguage)),
                                    codes -> Direction.of(codes.get(0), codes.get(1), sides)
                                            .way())) {
                                case FORWARD -> term;
                                case BACKWARD ->
                                    Term.of(
                                            term.at(),
                                            /* source= */ term.target(),
                                            /* target= */ term.source(),
                                            term.category());
                                case NEITHER -> term.skipped(Skipped.Reason.OTHER_LANGUAGES);
                            });
        }
        if (Set.copyOf(ways.values()).equals(Set.of(Direction.Way.NEITHER))) {
            throw LanguageChoice.mismatch(
                    sheet.name(), String.join(", ", GlossaryTable.rowLanguages(table, sides)), sides);
        }
        boolean isBackward = ways.containsValue(Direction.Way.BACKWARD) && !ways.containsValue(Direction.Way.FORWARD);
        List<String> languages = ways.entrySet().stream()
                .filter(way -> way.getValue() != Direction.Way.NEITHER
                        && way.getKey().stream().allMatch(Languages::isCode))
                .map(way -> way.getValue() == Direction.Way.FORWARD
                        ? way.getKey()
                        : List.of(way.getKey().get(1), way.getKey().get(0)))
                .findFirst()
                .orElse(List.of());
        return new Terms(
                rows,
                List.of(isBackward ? target : source, isBackward ? source : target, category, gender),
                languages,
                isSettled || !languages.isEmpty());
    }

    private Term term(Table.Row row) {
        String said = row.cell(category);
        // Translation tools keep a free comment where others keep the category.
        boolean isComment = headings.isEmpty() && said.contains(" ") && !isCategory.test(said);
        return Term.of(row.at(), row.cell(source), row.cell(target), (isComment ? "" : said) + " " + row.cell(gender));
    }

    private int chosen(int place) {
        String name = place < sides.columns().size() ? sides.columns().get(place) : "";
        return name.isEmpty() && place > 1 ? NONE : Columns.named(sheet.name(), table, width, name);
    }

    private void findAll() {
        findByLanguage();
        source = source == NONE ? under(Role.SOURCE) : source;
        target = target == NONE ? under(Role.TARGET) : target;
        gender = under(Role.GENDER);
        // "Category" and "Type" head subject fields too.
        category = free().filter(column -> role(column) == Role.CATEGORY
                        && (categories(column) > 0 || filled(column).count() < 2))
                .findFirst()
                .orElse(NONE);
        List<Integer> texts = free().filter(column ->
                        role(column) == Role.SOURCE || role(column) == Role.TARGET || role(column) == Role.OTHER)
                .filter(column -> Columns.holdsText(table, column))
                .boxed()
                .collect(Collectors.toCollection(ArrayList::new));
        if (category == NONE && texts.size() > (source == NONE ? 1 : 0) + (target == NONE ? 1 : 0)) {
            // Of two such columns, one holds terms of grammar, and comes first.
            category = texts.stream()
                    .filter(column -> 2 * categories(column) >= filled(column).count())
                    .reduce((one, other) -> categories(one) > categories(other) || other > 2 ? one : other)
                    .orElse(NONE);
            texts.remove(Integer.valueOf(category));
        }
        IntSupplier next = () -> texts.isEmpty() ? anyLeft() : texts.remove(0);
        source = source == NONE ? next.getAsInt() : source;
        target = target == NONE ? next.getAsInt() : target;
        if (headings.isEmpty()
                && categories(target) > Math.max(1, filled(target).count() / 2)
                && categories(source) == 0) {
            throw Columns.unclear(sheet.name(), table, width);
        }
        if (gender == NONE && category != NONE) {
            gender = texts.stream()
                    .filter(column -> categories(column) == filled(column).count())
                    .findFirst()
                    .orElse(NONE);
        }
        for (int side : List.of(source, target)) {
            String language =
                    side >= 0 && side < headings.size() ? headings.get(side).language() : "";
            if (Direction.of("", language, sides).way() == Direction.Way.NEITHER) {
                throw LanguageChoice.mismatch(sheet.name(), String.join(", ", present()), sides);
            }
        }
    }

    /** Words such as H1N1 look like keys. */
    private int anyLeft() {
        return free().filter(column -> role(column) == Role.OTHER
                        && filled(column).anyMatch(cell -> cell.codePoints().anyMatch(Character::isLetter)))
                .findFirst()
                .orElseThrow(() -> Columns.unclear(sheet.name(), table, width));
    }

    private void findByLanguage() {
        List<String> present = present();
        boolean namesBoth = Stream.of(sides.sourceLanguage(), sides.targetLanguage())
                .allMatch(side -> present.stream().anyMatch(code -> Languages.same(code, side)));
        if (namesBoth && present.size() > 1) {
            LanguageChoice choice = LanguageChoice.of(sheet.name(), present, "", sides);
            source = in(choice.source()::contains);
            target = in(choice.target()::contains);
        } else {
            source = in(code -> Languages.same(code, sides.sourceLanguage()));
            target = in(code -> Languages.same(code, sides.targetLanguage()));
        }
        isSettled = source != NONE || target != NONE;
    }

    private List<String> present() {
        return headings.stream()
                .map(GlossaryHeading::language)
                .filter(Languages::isCode)
                .distinct()
                .toList();
    }

    private int languageColumn(int words) {
        Role wanted = role(words) == Role.SOURCE ? Role.SOURCE_LANGUAGE : Role.TARGET_LANGUAGE;
        return role(words) == Role.SOURCE || role(words) == Role.TARGET ? under(wanted) : NONE;
    }

    private int in(Predicate<String> language) {
        return free().filter(column -> column < headings.size()
                        && language.test(headings.get(column).language()))
                .findFirst()
                .orElse(NONE);
    }

    private int under(Role role) {
        return free().filter(column -> role(column) == role).findFirst().orElse(NONE);
    }

    private Role role(int column) {
        return column >= 0 && column < headings.size() ? headings.get(column).role() : Role.OTHER;
    }

    private IntStream free() {
        return IntStream.range(0, width)
                .filter(column -> column != source && column != target && column != category && column != gender);
    }

    private long categories(int column) {
        return filled(column).filter(isCategory).count();
    }

    private Stream<String> filled(int column) {
        return table.rows().stream()
                .map(row -> row.cell(column))
                .filter(cell -> !cell.isEmpty())
                .limit(SAMPLE_ROWS);
    }
}
