package org.pairwright.corpus.read;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** Tells headings in any language from data, by how they differ from the rows below. */
final class Labels {
    private static final int SAMPLE_ROWS = 200;
    private static final int LONGEST_LABEL = 3;
    private static final double MOST_ROWS = 0.8;
    private static final Pattern NUMBER = Pattern.compile("[\\d.,:/-]*\\d");
    private static final Pattern SENTENCE_END = Pattern.compile("[.!?…。！？؟।][\\p{Pf}\\p{Pe}\"']*$");
    /** What tells {@code Column1} from {@code Column2}, and {@code Text A} from {@code Text B}. */
    private static final Pattern COUNTER = Pattern.compile("(?<=\\p{L})[ _]?(\\d|(?<=[ _])[A-Za-z])$");

    private Labels() {}

    static boolean areIn(Table.Row first, List<Table.Row> rest, boolean holdsSentences) {
        List<Table.Row> sample = rest.subList(0, Math.min(rest.size(), SAMPLE_ROWS));
        List<String> cells =
                first.cells().stream().filter(cell -> !cell.isEmpty()).toList();
        if (cells.size() < 2 || cells.stream().anyMatch(cell -> isSentence(cell) || isNumber(cell))) {
            return false;
        }
        boolean isOverNumbers = IntStream.range(0, first.cells().size())
                .anyMatch(column ->
                        !first.cell(column).isEmpty() && sample.stream().allMatch(row -> isNumber(row.cell(column))));
        boolean isOverSentences = sample.stream()
                        .filter(row ->
                                row.cells().stream().filter(Labels::isSentence).count() > 1)
                        .count()
                >= MOST_ROWS * sample.size();
        boolean isCounted = cells.stream().distinct().count() == cells.size()
                && cells.stream().allMatch(cell -> COUNTER.matcher(cell).find())
                && cells.stream()
                                .map(cell -> COUNTER.matcher(cell).replaceFirst(""))
                                .distinct()
                                .count()
                        == 1;
        return isOverNumbers || (holdsSentences && isOverSentences) || isCounted;
    }

    private static boolean isNumber(String cell) {
        return NUMBER.matcher(cell).matches();
    }

    /** An abbreviation such as "No." is a label still. */
    private static boolean isSentence(String cell) {
        return cell.chars().filter(c -> c == ' ').count() >= LONGEST_LABEL
                || (SENTENCE_END.matcher(cell).find() && !cell.matches("(?i)n[or]\\."));
    }
}
