package org.pairwright.learn.table;

import java.text.Normalizer;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Tally;

/**
 * A candidate with what people have said of it.
 *
 * @param sourceKey the source word as it is sorted and searched
 */
public record Row(Candidate candidate, Tally judged, Optional<GoldMark> gold, String sourceKey, String targetKey) {
    private static final Pattern UNSPOKEN = Pattern.compile("[\\p{Mn}&&\\p{InCombiningDiacriticalMarks}]|#");

    static Row of(Candidate candidate) {
        Proposal proposal = candidate.proposal();
        return new Row(candidate, Tally.NONE, Optional.empty(), key(proposal.source()), key(proposal.target()));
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

    Row with(Candidate other) {
        return new Row(other, judged, gold, sourceKey, targetKey);
    }

    Row with(Tally otherJudged, Optional<GoldMark> otherGold) {
        return new Row(candidate, otherJudged, otherGold, sourceKey, targetKey);
    }
}
