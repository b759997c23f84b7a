package org.pairwright.learn.entries.coding;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.pairwright.corpus.read.Languages;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.read.Sides;
import org.pairwright.corpus.read.Table;
import org.pairwright.learn.review.Proposal;
import org.pairwright.pair.effect.SideCheck;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/** The entries of a CSV or TSV file, and a warning for each row that gave none. */
record Glossary(List<Proposal> proposals, List<Diagnostic> warnings) {
    private static final Pattern SOURCE =
            Pattern.compile("(source|src|sl|from|left)(lemma|word|term|text|language)?|lemma|term|word");
    private static final Pattern TARGET =
            Pattern.compile("(target|tgt|trg|tl|to|right)(lemma|word|term|text|language)?|translation");
    private static final Pattern CATEGORY =
            Pattern.compile("(category|cat|pos|partofspeech|wordclass)(tags?)?|tags?|type");
    private static final Pattern GENDER = Pattern.compile("gender");

    /** Columns count from 0; one that is absent is -1. */
    private record Columns(int source, int target, int category, int gender) {
        static final Columns PLAIN = new Columns(0, 1, 2, -1);

        Columns turned() {
            return new Columns(/* source= */ target, /* target= */ source, category, gender);
        }

        /** Those with an unknown heading are taken in the plain order. */
        static Columns under(Table.Row header, Sides sides) {
            int[] found = {
                find(header, SOURCE, sides.sourceLanguage()), find(header, TARGET, sides.targetLanguage()),
                find(header, CATEGORY, ""), find(header, GENDER, "")
            };
            for (int role = 0; role < 2; role++) {
                if (found[role] < 0) {
                    found[role] = IntStream.range(0, header.cells().size())
                            .filter(column -> !header.cell(column).isEmpty()
                                    && !Table.key(header.cell(column)).equals("id"))
                            .filter(column -> IntStream.of(found).noneMatch(taken -> taken == column))
                            .findFirst()
                            .orElse(-1);
                }
            }
            boolean hasThird = header.cells().size() == 3 && found[0] + found[1] == 1 && found[3] < 0;
            return new Columns(found[0], found[1], found[2] < 0 && hasThird ? 2 : found[2], found[3]);
        }
    }

    static Glossary read(SavedText text, Sides sides, EntryParser wording, SideCheck check) {
        Path file = text.path();
        Table table = Table.of(text, row -> isHeader(row, sides));

        List<Proposal> proposals = new ArrayList<>();
        List<Diagnostic> warnings = new ArrayList<>();
        List<Table.Row> rows =
                table.rows().stream().filter(row -> !isComment(row)).toList();
        Columns given =
                table.header().map(header -> Columns.under(header, sides)).orElse(Columns.PLAIN);
        // A header that names the languages settles it, so that a list of false friends can be read as it stands.
        boolean isLabelled = table.header()
                .filter(header -> names(header.cell(given.source()), sides.sourceLanguage())
                        && names(header.cell(given.target()), sides.targetLanguage()))
                .isPresent();
        boolean isSwapped =
                !isLabelled && check.isSwapped(rows, row -> row.cell(given.source()), row -> row.cell(given.target()));
        Columns columns = isSwapped ? given.turned() : given;
        if (isSwapped) {
            warnings.add(SideCheck.turned(file, "the pair's dictionaries show"));
        }
        table.titles().stream()
                .filter(row -> !isComment(row))
                .forEach(row -> warnings.add(Diagnostic.warning(row.at(), "Skipped as a title.", "")));
        for (Table.Row row : rows) {
            try {
                proposals.add(wording.understand(
                        row.cell(columns.source()),
                        row.cell(columns.target()),
                        (row.cell(columns.category()) + " " + row.cell(columns.gender())).strip(),
                        file.getFileName().toString()));
            } catch (InputException e) {
                e.diagnostics().forEach(bad -> warnings.add(Diagnostic.warning(row.at(), bad.problem(), bad.remedy())));
            }
        }
        if (proposals.isEmpty()) {
            warnings.add(Diagnostic.error(
                    SourceLocation.of(file),
                    "The file has no entry.",
                    "Give a row for each: the source word, its translation and a category."));
            throw new InputException(warnings);
        }
        return new Glossary(proposals, warnings);
    }

    /** One heading is not enough, since "source" and "category" are words that a glossary may translate. */
    private static boolean isHeader(Table.Row row, Sides sides) {
        boolean hasSource = find(row, SOURCE, sides.sourceLanguage()) >= 0;
        boolean hasTarget = find(row, TARGET, sides.targetLanguage()) >= 0;
        return (hasSource && hasTarget) || find(row, CATEGORY, "") >= 2;
    }

    private static int find(Table.Row row, Pattern headings, String language) {
        return IntStream.range(0, row.cells().size())
                .filter(column -> headings.matcher(Table.key(row.cell(column))).matches()
                        || (!language.isEmpty() && names(row.cell(column), language)))
                .findFirst()
                .orElse(-1);
    }

    private static boolean names(String heading, String language) {
        return Languages.same(Languages.named(heading).orElse(heading), language);
    }

    private static boolean isComment(Table.Row row) {
        return row.cell(0).startsWith("#");
    }
}
