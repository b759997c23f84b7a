package org.pairwright.learn.table;

import java.text.Normalizer;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.JudgementCounts;
import org.pairwright.learn.review.KeyColumn;

/**
 * A candidate with what people have said of it.
 *
 * @param sortKeys the cells of its key, as they are sorted and searched
 */
public record CandidateRow(
        Candidate candidate, JudgementCounts judged, Optional<GoldMark> gold, List<String> sortKeys) {
    private static final Pattern UNSPOKEN = Pattern.compile("[\\p{Mn}&&\\p{InCombiningDiacriticalMarks}]|#");

    static CandidateRow of(Candidate candidate) {

        return new CandidateRow(
                candidate,
                JudgementCounts.NONE,
                Optional.empty(),
                candidate.proposal().cells().stream().map(CandidateRow::key).toList());
    }

    /** Without case, accents, or the {@code #} of a multiword. */
    static String key(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.chars().allMatch(letter -> letter < 0x80 && letter != '#')
                ? lower
                : UNSPOKEN.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
    }

    /** Of cells that go with its kind's columns, the one under this title; empty if the kind has no such column. */
    public String cell(String title, List<String> cells) {
        List<KeyColumn> columns = candidate.kind().columns();
        for (int i = 0; i < columns.size(); i++) {
            if (columns.get(i).title().equals(title)) {
                return cells.get(i);
            }
        }
        return "";
    }

    public long id() {
        return candidate.id();
    }

    CandidateRow with(Candidate other) {
        return new CandidateRow(other, judged, gold, sortKeys);
    }

    CandidateRow with(JudgementCounts otherJudged, Optional<GoldMark> otherGold) {
        return new CandidateRow(candidate, otherJudged, otherGold, sortKeys);
    }
}
