package org.pairwright.learn.selection;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.pairwright.corpus.score.Evaluation;

/**
 * The paper's Table 2. Every p-value is of the difference from the last row.
 *
 * @param words how many have a reference choice
 * @param sentences how many hold those words
 */
public record ComparisonTable(int words, int sentences, List<Row> rows) {
    /**
     * One system. Scores are percentages.
     *
     * @param called how many of the words a rule decided
     * @param bleu absent, like the word error rate, without reference translations
     */
    public record Row(
            String system,
            OptionalInt rules,
            OptionalInt called,
            Evaluation error,
            Optional<Evaluation> bleu,
            Optional<Evaluation> wer) {}

    public ComparisonTable {
        rows = List.copyOf(rows);
    }
}
