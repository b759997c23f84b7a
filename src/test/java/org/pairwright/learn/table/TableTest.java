package org.pairwright.learn.table;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.StringReader;
import java.util.List;
import java.util.Optional;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.learn.entries.EntryKind;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Thresholds;
import org.pairwright.testing.Scores;

class TableTest {
    @Test
    void aWordsRulesStandTogetherAtThePlaceOfItsBest() {
        Listing listing = listing(
                candidate(1, "banco", "bench", 0.2), candidate(2, "estación", "season", 0.5),
                candidate(3, "banco", "shoal", 0.9), candidate(4, "estación", "resort", -0.1));

        assertThat(new Query(row -> true, Column.BLEU.order(), true).in(listing))
                .extracting(CandidateRow::id)
                .containsExactly(3L, 1L, 2L, 4L);
    }

    @Test
    void searchAndOrderIgnoreCaseAccentsAndTheMultiwordSign() {
        Listing listing = listing(
                candidate(1, "tener# lugar", "x", 0), candidate(2, "Área", "x", 0), candidate(3, "banco", "x", 0));

        assertThat(new Query(
                                row -> true,
                                Column.ofKeys(CandidateKinds.ALL).get(0).order(),
                                false)
                        .in(listing))
                .extracting(CandidateRow::id)
                .containsExactly(2L, 3L, 1L);
        assertThat(new Query(Query.containing("AREA").or(Query.containing("r lu")), Column.ID.order(), false)
                        .in(listing))
                .extracting(CandidateRow::id)
                .containsExactly(1L, 2L);
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            quoteCharacter = '`',
            value = {"=1+1|'=1+1", "-ly|'-ly", "+x|'+x", "@SUM(A1)|'@SUM(A1)", "a,\"b\"|a,\"b\"", "año|año"})
    void csvKeepsTextAsTextAndNumbersAsNumbers(String word, String cell) throws IOException {
        String csv = CsvExport.of(listing(candidate(1, word, word, -0.25)).rows(), CandidateKinds.ALL, "newer");

        CSVRecord row = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(new StringReader(csv.substring(1)))
                .getRecords()
                .get(0);
        assertThat(List.of(row.get("Source"), row.get("Target"), row.get("BLEU"), row.get("Outdated")))
                .containsExactly(cell, cell, "-0.2500", "yes");
    }

    private static Listing listing(Candidate... candidates) {
        return Listing.of(List.of(candidates));
    }

    private static Candidate candidate(long id, String source, String target, double gain) {
        Effect effect = Scores.effect("state", 2, 0, gain);
        return new Candidate(
                id,
                new EntryKind(),
                new EntryProposal(source, target, "n", ""),
                2,
                Decision.PENDING,
                List.of(),
                Optional.of(effect),
                Optional.of(Thresholds.USUAL.judge(effect)));
    }
}
