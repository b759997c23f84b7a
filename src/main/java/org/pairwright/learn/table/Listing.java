package org.pairwright.learn.table;

import it.unimi.dsi.fastutil.longs.Long2IntMap;
import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.GoldList;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.JudgementCounts;
import org.pairwright.learn.review.Judgements;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;

/** A mode's candidates at one moment. It is immutable, and a copy with a few of them changed is cheap. */
public final class Listing {
    public static final Listing EMPTY = of(List.of());

    private final List<CandidateRow> rows;
    private final Long2IntMap places;

    private Listing(List<CandidateRow> rows, Long2IntMap places) {
        this.rows = Collections.unmodifiableList(rows);
        this.places = places;
    }

    public static Listing of(List<Candidate> candidates) {
        Long2IntMap places = new Long2IntOpenHashMap(candidates.size());
        places.defaultReturnValue(-1);
        candidates.forEach(candidate -> places.put(candidate.id(), places.size()));
        return new Listing(candidates.stream().map(CandidateRow::of).toList(), places);
    }

    public static Listing of(Review review) {
        return of(review.candidates()).with(Remarks.of(review));
    }

    /** What people have said of the candidates. */
    public record Remarks(Map<String, JudgementCounts> judged, Map<GoldList.Entry, GoldMark> gold) {
        public static Remarks of(Review review) {
            return new Remarks(review.judgements().bySubject(), review.gold().marks());
        }
    }

    public List<CandidateRow> rows() {
        return rows;
    }

    public List<Candidate> candidates() {
        return rows.stream().map(CandidateRow::candidate).toList();
    }

    public Optional<CandidateRow> find(long id) {
        int place = places.get(id);
        return place < 0 ? Optional.empty() : Optional.of(rows.get(place));
    }

    public boolean hasTheRowsOf(Listing other) {
        return places.equals(other.places);
    }

    /** Those that it does not have are left out. */
    public Listing with(Collection<Candidate> changed) {
        List<CandidateRow> next = new ArrayList<>(rows);
        for (Candidate candidate : changed) {
            int place = places.get(candidate.id());
            if (place >= 0) {
                next.set(place, next.get(place).with(candidate));
            }
        }
        return new Listing(next, places);
    }

    /** As it will be once the decisions, by id, are carried out. */
    public Listing deciding(Map<Long, Decision> decisions) {
        return with(decisions.entrySet().stream()
                .flatMap(each -> find(each.getKey()).map(row -> row.candidate().with(each.getValue())).stream())
                .toList());
    }

    public Listing with(Remarks remarks) {
        return new Listing(rows.stream().map(row -> remarked(row, remarks)).toList(), places);
    }

    private static CandidateRow remarked(CandidateRow row, Remarks remarks) {
        Proposal proposal = row.candidate().proposal();
        return row.with(
                remarks.judged().isEmpty()
                        ? JudgementCounts.NONE
                        : remarks.judged().getOrDefault(Judgements.subjectOf(proposal), JudgementCounts.NONE),
                remarks.gold().isEmpty()
                        ? Optional.empty()
                        : proposal.asGoldEntry().map(remarks.gold()::get));
    }
}
