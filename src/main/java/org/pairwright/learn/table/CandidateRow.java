package org.pairwright.learn.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.JudgementCounts;
import org.pairwright.learn.review.Proposal;

/**
 * A candidate with what people have said of it.
 *
 * @param sourceKey the source word as it is sorted and searched
 */
public record CandidateRow(
        Candidate candidate, JudgementCounts judged, Optional<GoldMark> gold, String sourceKey, String targetKey) {
    private static final Pattern UNSPOKEN = Pattern.compile("[\\p{Mn}&&\\p{InCombiningDiacriticalMarks}]|#");

    static CandidateRow of(Candidate candidate) {
        Proposal proposal = candidate.proposal();
        return new CandidateRow(
                candidate, JudgementCounts.NONE, Optional.empty(), key(proposal.source()), key(proposal.target()));
    }

    /** Without case, accents, or the {@code #} of a multiword. */
    static String key(String text) {
        String lower = text.toLowerCase(Locale.ROOT);
        return lower.chars().allMatch(letter -> letter < 0x80 && letter != '#')
                ? lower
                : UNSPOKEN.matcher(Normalizer.normalize(lower, Normalizer.Form.NFD))
                        .replaceAll("");
    }

    public long id() {
        return candidate.id();
    }

    CandidateRow with(Candidate other) {
        return new CandidateRow(other, judged, gold, sourceKey, targetKey);
    }

    CandidateRow with(JudgementCounts otherJudged, Optional<GoldMark> otherGold) {
        return new CandidateRow(candidate, otherJudged, otherGold, sourceKey, targetKey);
    }
}
