package org.pairwright.learn.review;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.pairwright.pair.effect.SentenceChange;

/**
 * What people have said of pairs of translations. A judgement belongs to the three texts, so it holds for any two
 * systems that give them, in either order, and the latest counts. It holds nothing open, and any thread may call it.
 */
public final class Judgements {
    /** The two translations are in alphabetical order. */
    private record Texts(String source, String first, String second) {
        static Texts of(String source, String before, String after) {
            return isReversed(before, after) ? new Texts(source, after, before) : new Texts(source, before, after);
        }
    }

    private record Judged(
            String subject, String source, String before, String after, Judgement judgement, String date) {
        static Judged of(ReviewerFiles.Line line) {
            Optional<Judgement.Cause> cause =
                    line.cell(5).isEmpty() ? Optional.empty() : Optional.of(line.cell(5, Judgement.Cause.class));
            return new Judged(
                    line.cell(0),
                    line.cell(1),
                    line.cell(2),
                    line.cell(3),
                    new Judgement(line.cell(4, Judgement.Outcome.class), cause),
                    line.cell(6));
        }

        Texts texts() {
            return Texts.of(source, before, after);
        }

        /** As a verdict on these same translations, the one with this text first. */
        Judgement against(String text) {
            return text.equals(before) ? judgement : judgement.reversed();
        }

        List<String> cells() {
            return List.of(
                    subject,
                    source,
                    before,
                    after,
                    ReviewerFiles.word(judgement.outcome()),
                    judgement.cause().map(ReviewerFiles::word).orElse(""),
                    date);
        }
    }

    private final ReviewerFiles files;

    Judgements(ReviewFolder folder) {
        files = new ReviewerFiles(folder, "judgements", "what was judged, source, before, after, outcome, cause, date");
    }

    public static Judgements in(Path folder) {
        return new Judgements(ReviewFolder.plain(folder));
    }

    /** The name under which a candidate's sentences are judged. */
    public static String subjectOf(Proposal proposal) {
        return proposal.key().kind() + " " + proposal.readable();
    }

    /** Those of the changes that have been judged. */
    public Map<SentenceChange, Judgement> find(List<SentenceChange> changes) {
        Map<Texts, Judged> latest = latest(read());
        Map<SentenceChange, Judgement> found = new LinkedHashMap<>();
        for (SentenceChange change : changes) {
            Optional.ofNullable(latest.get(Texts.of(change.source(), change.before(), change.after())))
                    .ifPresent(each -> found.put(change, each.against(change.before())));
        }
        return found;
    }

    public JudgementCounts tally(List<SentenceChange> changes) {
        return new JudgementCounts(List.copyOf(find(changes).values()));
    }

    /** By subject, all that was ever judged under it, even if its sentences have changed since. */
    public Map<String, JudgementCounts> bySubject() {
        List<Judged> all = read();
        Map<Texts, Judged> latest = latest(all);
        Map<String, Map<Texts, Judgement>> subjects = new HashMap<>();
        all.forEach(each -> subjects.computeIfAbsent(each.subject(), first -> new LinkedHashMap<>())
                .put(each.texts(), latest.getOrDefault(each.texts(), each).against(each.before())));
        return subjects.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey,
                        each -> new JudgementCounts(List.copyOf(each.getValue().values()))));
    }

    /** An empty judgement withdraws the reviewer's earlier one. */
    public void put(String subject, SentenceChange change, Optional<Judgement> judgement) {
        Texts texts = Texts.of(change.source(), change.before(), change.after());
        String date = ReviewerFiles.dateAfter(
                read().stream().filter(each -> each.texts().equals(texts)).map(Judged::date));
        files.edit(own -> {
            own.removeIf(
                    cells -> Texts.of(cells.get(1), cells.get(2), cells.get(3)).equals(texts)
                            && (judgement.isEmpty() || cells.get(0).equals(subject)));
            judgement.ifPresent(each ->
                    own.add(new Judged(subject, change.source(), change.before(), change.after(), each, date).cells()));
        });
    }

    /** The oldest first. */
    private List<Judged> read() {
        files.folder()
                .convert(
                        "judgements.sqlite",
                        "judgements",
                        old -> files.adopt(old.query(
                                "SELECT name, source, first, second, outcome, cause, reversed FROM judgement JOIN subject USING (source, first, second)",
                                row -> {
                                    Judgement judgement = new Judgement(
                                            Judgement.Outcome.valueOf(row.getString(5)),
                                            Optional.of(row.getString(6))
                                                    .filter(name -> !name.isEmpty())
                                                    .map(Judgement.Cause::valueOf));
                                    boolean isTurned = row.getBoolean(7);
                                    return new Judged(
                                                    row.getString(1),
                                                    row.getString(2),
                                                    row.getString(isTurned ? 4 : 3),
                                                    row.getString(isTurned ? 3 : 4),
                                                    isTurned ? judgement.reversed() : judgement,
                                                    "")
                                            .cells();
                                })));
        return files.read().stream()
                .map(Judged::of)
                .sorted(Comparator.comparing(Judged::date))
                .toList();
    }

    private static Map<Texts, Judged> latest(List<Judged> oldestFirst) {
        return oldestFirst.stream().collect(Collectors.toMap(Judged::texts, each -> each, (earlier, later) -> later));
    }

    private static boolean isReversed(String before, String after) {
        return before.compareTo(after) > 0;
    }
}
