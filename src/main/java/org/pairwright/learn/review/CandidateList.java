package org.pairwright.learn.review;

/**
 * One of the lists that candidates are kept apart in: a kind's own, or the fragments.
 *
 * @param title one word, which is also the option that chooses the list
 * @param isGrouped whether the rows of one word stand together
 */
public record CandidateList(String title, String description, boolean isGrouped) {
    public static final CandidateList FRAGMENTS = new CandidateList(
            "Fragments", "Fragments may raise BLEU, but are not phrases, so they are never recommended.", false);

    public static CandidateList of(Candidate candidate) {
        return candidate.isFragment() ? FRAGMENTS : candidate.kind().list();
    }
}
