package org.pairwright.learn.table;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pairwright.learn.review.CandidateKind;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.GoldList;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.Judgement.Outcome;

/** Rows as a CSV file that a spreadsheet opens as it is, and that a colleague can fill in; see {@link ReturnedTable}. */
public final class CsvExport {
    /** A spreadsheet would take these for the start of a formula, also after white space. */
    private static final Pattern FORMULA = Pattern.compile("\\s*[=+\\-@＝＋－＠]|[\\t\\r\\n]");

    /** Without it, Excel takes the file for a legacy encoding. */
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    /** By it an import tells a decision that was filled in from one that was exported. */
    static final String DECISION_SO_FAR = "Decision when exported";

    static final String LIST = "List";

    private static final String NOTES_SO_FAR = "Earlier notes";

    private CsvExport() {}

    /** Scores that were not measured in this state are marked as outdated. */
    public static String of(List<CandidateRow> rows, List<CandidateKind<?>> kinds, String state) {
        Map<String, Function<CandidateRow, Object>> cells = new LinkedHashMap<>();
        Stream.concat(
                        Column.ofKeys(kinds).stream(),
                        Stream.of(Column.FREQUENCY, Column.TODAY, Column.CHANGED, Column.BETTER, Column.WORSE))
                .forEach(column -> cells.put(column.title(), column::text));
        cells.put(
                "BLEU",
                row -> ifMeasured(
                        row, effect -> BigDecimal.valueOf(effect.bleuChange()).setScale(4, RoundingMode.HALF_EVEN)));
        cells.put("Sampled", row -> ifMeasured(row, effect -> yesOrNo(effect.isSampled())));
        cells.put(
                "Outdated",
                row -> ifMeasured(row, effect -> yesOrNo(row.candidate().isOutdated(state))));
        for (Outcome outcome : Outcome.values()) {
            cells.put(
                    "Judged " + outcome.name().toLowerCase(Locale.ROOT),
                    row -> row.judged().count(outcome));
        }
        Stream.of(Column.GOLD, Column.DECISION, Column.RECOMMENDED, Column.REASON, Column.ORIGIN, Column.ID)
                .forEach(column -> cells.put(column.title(), column::text));
        cells.put(LIST, row -> CandidateList.of(row.candidate()).title());
        cells.put("Estimate", row -> ifMeasured(row, effect -> yesOrNo(effect.isEstimate())));
        cells.put(Column.REVIEWER.title(), Column.REVIEWER::text);
        cells.put(Column.DATE.title(), Column.DATE::text);
        cells.put(NOTES_SO_FAR, Column.NOTE::text);
        cells.put(DECISION_SO_FAR, Column.DECISION::text);
        cells.put(Column.NOTE.title(), row -> "");
        return table(
                List.copyOf(cells.keySet()),
                rows.stream()
                        .map(row -> cells.values().stream()
                                .map(cell -> cell.apply(row))
                                .toList()));
    }

    /** The correct entries of a gold list. */
    public static String of(GoldList gold) {
        return table(
                List.of("Source", "Target", "Category"),
                gold.marks().entrySet().stream()
                        .filter(each -> each.getValue() == GoldMark.CORRECT)
                        .map(Map.Entry::getKey)
                        .map(entry -> List.of(entry.source(), entry.target(), entry.category())));
    }

    private static String table(List<String> headings, Stream<List<?>> rows) {
        StringBuilder text = new StringBuilder(BYTE_ORDER_MARK);
        try (CSVPrinter printer = new CSVPrinter(text, CSVFormat.RFC4180)) {
            printer.printRecord(headings);
            for (List<?> row : rows.toList()) {
                printer.printRecord(row.stream().map(CsvExport::inert).toList());
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** The text of a cell that {@link #inert} wrote, whether or not a spreadsheet has kept its apostrophe. */
    static String unguarded(String cell) {
        return cell.startsWith("'") && FORMULA.matcher(cell.substring(1)).lookingAt() ? cell.substring(1) : cell;
    }

    private static Object inert(Object cell) {
        return cell instanceof String text && FORMULA.matcher(text).lookingAt() ? "'" + text : cell;
    }

    private static Object ifMeasured(CandidateRow row, Function<Effect, Object> value) {
        return row.candidate().effect().map(value).orElse("");
    }

    private static String yesOrNo(boolean is) {
        return is ? "yes" : "no";
    }
}
