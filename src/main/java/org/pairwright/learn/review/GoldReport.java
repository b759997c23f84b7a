package org.pairwright.learn.review;

import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.corpus.read.ParallelCorpus;

/**
 * The candidates against the gold list, as in section 5.1 of Dugast, Senellart and Koehn (2009). Only entries that the
 * list could have had are counted: those that are marked, and those found in its sample of sentences or, with no
 * sample, those whose source word it has.
 *
 * @param relevant the ids of the candidates that are counted
 * @param missed the correct entries that are not among the candidates
 */
public record GoldReport(
        Map<GoldList.Entry, GoldMark> marks,
        ParallelCorpus sample,
        Set<Long> relevant,
        List<Line> lines,
        List<GoldList.Entry> missed,
        long unmarked) {
    /** One set of candidates: how many are counted, and how many of those are among the {@code gold} correct entries. */
    public record Line(String name, int counted, int correct, int gold) {
        private double precision() {
            return (double) correct / counted;
        }

        private double recall() {
            return gold == 0 ? 0 : (double) correct / gold;
        }

        private double f1() {
            return correct == 0 ? 0 : 2.0 * correct / (counted + gold);
        }

        /** Under {@link GoldReport#HEADINGS}. */
        public List<String> cells() {
            return List.of(
                    name,
                    String.valueOf(counted),
                    String.valueOf(correct),
                    counted == 0 ? "-" : percent(precision()),
                    percent(recall()),
                    percent(f1()));
        }
    }

    public static final List<String> HEADINGS =
            List.of("Candidates", "Counted", "Correct", "Precision", "Recall", "F1");

    public static GoldReport of(Review review, List<Candidate> candidates) {
        GoldList list = review.gold();
        Map<GoldList.Entry, GoldMark> marks = list.marks();
        ParallelCorpus sample = list.sample();
        Set<String> words = marks.keySet().stream().map(GoldList.Entry::source).collect(Collectors.toSet());
        Predicate<GoldList.Entry> isCovered = sample.size() == 0
                ? entry -> words.contains(entry.source())
                : new GoldSample(sample, review.snapshot().pipeline())::holds;
        List<Candidate> relevant = candidates.stream()
                .filter(candidate -> candidate.proposal().asGoldEntry().isPresent())
                .filter(candidate -> !candidate.isFragment() || marks.containsKey(entryOf(candidate)))
                .filter(candidate -> marks.containsKey(entryOf(candidate)) || isCovered.test(entryOf(candidate)))
                .toList();
        List<GoldList.Entry> gold = marks.keySet().stream()
                .filter(each -> marks.get(each) == GoldMark.CORRECT)
                .toList();
        Set<GoldList.Entry> found = entriesOf(relevant, candidate -> true);
        return new GoldReport(
                marks,
                sample,
                relevant.stream().map(Candidate::id).collect(Collectors.toSet()),
                List.of(
                        line("All", found, gold),
                        line("Recommended", entriesOf(relevant, Candidate::isAdvised), gold),
                        line("Accepted", entriesOf(relevant, each -> each.decision() == Decision.ACCEPTED), gold)),
                gold.stream().filter(each -> !found.contains(each)).toList(),
                found.stream().filter(each -> !marks.containsKey(each)).count());
    }

    /** Gives, say, {@code 8 correct and 3 wrong. Wrong category: 2.} */
    public String summary() {
        long correct = count(GoldMark.CORRECT);
        return correct + " correct and " + (marks.size() - correct) + " wrong."
                + Stream.of(GoldMark.ALIGNMENT, GoldMark.CATEGORY, GoldMark.CODING)
                        .filter(fault -> count(fault) > 0)
                        .map(fault -> " " + fault.label() + ": " + count(fault) + ".")
                        .collect(Collectors.joining())
                + (unmarked == 0 ? "" : " Counted as wrong until they are marked: " + unmarked + ".");
    }

    private long count(GoldMark mark) {
        return Collections.frequency(marks.values(), mark);
    }

    private static Line line(String name, Set<GoldList.Entry> counted, List<GoldList.Entry> gold) {
        return new Line(
                name,
                counted.size(),
                (int) gold.stream().filter(counted::contains).count(),
                gold.size());
    }

    private static Set<GoldList.Entry> entriesOf(List<Candidate> candidates, Predicate<Candidate> test) {
        return candidates.stream().filter(test).map(GoldReport::entryOf).collect(Collectors.toSet());
    }

    private static GoldList.Entry entryOf(Candidate candidate) {
        return candidate.proposal().asGoldEntry().orElseThrow();
    }

    private static String percent(double share) {
        return String.format(Locale.ROOT, "%.1f%%", 100 * share);
    }
}
