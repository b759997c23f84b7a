package org.pairwright.app.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.review.Blinding;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Judgement.Outcome;
import org.pairwright.learn.review.JudgementCounts;
import org.pairwright.learn.review.Opinion;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.Column;
import org.pairwright.learn.table.TextTable;
import org.pairwright.pair.Excerpt;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Quantity;

/** Prints candidates for people or for scripts. */
record CandidateReport(Review review, PrintWriter out) {
    /** These are left out when no row has anything in them, as are the later columns of keys. */
    private static final Set<Column> OPTIONAL = Set.of(Column.FREQUENCY, Column.JUDGED, Column.GOLD, Column.NOTE);

    void table(List<CandidateRow> rows) {
        String state = review.state();
        List<Column> optional = new ArrayList<>(Column.ofKeys(review.kinds()));
        optional.subList(0, Column.ALWAYS_SHOWN).clear();
        optional.addAll(OPTIONAL);
        Set<String> reviewers = rows.stream()
                .flatMap(row -> row.candidate().opinions().stream())
                .map(Opinion::reviewer)
                .collect(Collectors.toSet());
        boolean hasColleagues = !reviewers.isEmpty() && !reviewers.equals(Set.of(review.reviewer()));
        List<Column> columns = Column.all(review.kinds()).stream()
                .filter(column -> !Set.of(Column.ORIGIN, Column.DATE).contains(column)
                        && (hasColleagues || !column.equals(Column.REVIEWER)))
                .filter(column -> !optional.contains(column)
                        || rows.stream().anyMatch(row -> !column.text(row).isEmpty()))
                .toList();
        aligned(
                columns.stream()
                        .map(column -> column.equals(Column.BLEU) ? column.title() : column.name())
                        .toList(),
                rows.stream()
                        .map(row -> columns.stream()
                                .map(column -> cell(column, row, state))
                                .toList())
                        .toList());
    }

    void aligned(List<String> headings, List<List<String>> cells) {
        out.print(
                TextTable.of(Stream.concat(Stream.of(headings), cells.stream()).toList()));
    }

    void details(List<CandidateRow> rows) {
        int heldOut = review.heldOutCount();
        if (heldOut > 0) {
            out.println("\nThe scores leave out the corpus's " + Quantity.of(heldOut, "held-out sentence") + ".");
        }
        rows.forEach(this::details);
    }

    private void details(CandidateRow row) {
        Candidate candidate = row.candidate();
        out.println("\n" + candidate.proposal().readable() + ", from "
                + candidate.proposal().origin());
        candidate.opinions().forEach(opinion -> out.println(opinion.readable()));
        Preview preview = review.preview(candidate);
        preview.notes().forEach(out::println);
        if (!preview.forms().isEmpty()) {
            out.println();
            aligned(
                    List.of("form", "source", "target"),
                    preview.forms().stream()
                            .map(form -> List.of(form.tags(), form.source(), form.target()))
                            .toList());
        }
        for (Excerpt excerpt : preview.excerpts()) {
            out.print(
                    "\n" + excerpt.file().getFileName() + "\n" + excerpt.text().indent(2));
        }
        List<SentenceChange> changes = review.changes(candidate);
        sentences(changes);
        candidate
                .effect()
                .filter(effect -> effect.changed() > changes.size())
                .ifPresent(effect -> out.println("\nThese are the best and the worst " + changes.size() + " of the "
                        + Quantity.of(effect.changed(), "sentence") + " that it changes."));
        tally(row.judged());
    }

    void sentences(List<SentenceChange> changes) {
        for (SentenceChange change : changes) {
            sentence(change, ", BLEU " + SentenceChange.signed(change.bleuChange()));
            out.println("  before     " + change.before());
            out.println("  after      " + change.after());
        }
    }

    void blindSentences(List<SentenceChange> changes) {
        for (SentenceChange change : Blinding.shuffled(changes)) {
            sentence(change, "");
            out.println("  A          " + (Blinding.swaps(change) ? change.after() : change.before()));
            out.println("  B          " + (Blinding.swaps(change) ? change.before() : change.after()));
        }
    }

    void tally(JudgementCounts tally) {
        if (tally.size() > 0) {
            out.println("Judged: " + tally.readable() + ".");
            tally.causes(Outcome.WORSE).forEach(cause -> out.println("  worse   " + cause));
            tally.causes(Outcome.BETTER).forEach(cause -> out.println("  better  " + cause));
        }
    }

    /** A candidate at a time, since all their sentences together may not fit in memory. */
    void json(List<CandidateRow> rows) {
        String state = review.state();
        ObjectMapper mapper = new ObjectMapper();
        out.print("[");
        Iterator<CandidateRow> left = rows.iterator();
        review.store().eachChanges(rows.stream().map(CandidateRow::id).toList(), changes -> {
            out.print(json(left.next(), changes, state, mapper).toPrettyString());
            out.print(left.hasNext() ? ",\n" : "");
        });
        out.println("]");
    }

    private ObjectNode json(CandidateRow row, List<SentenceChange> changes, String state, ObjectMapper mapper) {
        Candidate candidate = row.candidate();
        Proposal proposal = candidate.proposal();
        ObjectNode node = mapper.createObjectNode()
                .put("id", candidate.id())
                .put("kind", candidate.kind().name());
        Column.ofKeys(review.kinds())
                .forEach(column -> node.put(
                        column.name(), row.cell(column.title(), proposal.key().parts())));
        node.put("origin", proposal.origin())
                .put("frequency", candidate.frequency())
                .put("decision", candidate.decision().label())
                .put("fragment", candidate.isFragment())
                .put("recommended", candidate.isRecommended())
                .put("measured", candidate.effect().isPresent());
        if (!candidate.reason().isEmpty()) {
            node.put("reason", candidate.reason());
        }
        candidate
                .opinions()
                .forEach(opinion -> node.withArrayProperty("reviewers")
                        .addObject()
                        .put("reviewer", opinion.reviewer())
                        .put("decision", opinion.label())
                        .put("date", opinion.date())
                        .put("note", opinion.note()));
        row.gold().ifPresent(mark -> node.put("gold", mark.name().toLowerCase(Locale.ROOT)));
        if (row.judged().size() > 0) {
            ObjectNode judged = node.putObject("judged");
            Stream.of(Outcome.values())
                    .forEach(each -> judged.put(
                            each.name().toLowerCase(Locale.ROOT), row.judged().count(each)));
        }
        candidate
                .effect()
                .ifPresent(effect -> node.put("outdated", candidate.isOutdated(state))
                        .put("estimate", effect.isEstimate())
                        .put("today", effect.today())
                        .put("occurrences", effect.occurrences())
                        .put("tried", effect.tried())
                        .put("changed", effect.changed())
                        .put("better", effect.better())
                        .put("worse", effect.worse())
                        .put("bleuChange", effect.bleuChange())
                        .put("sentencesLeftOut", effect.changed() - changes.size())
                        .set("sentences", mapper.valueToTree(changes)));
        return node;
    }

    private void sentence(SentenceChange change, String score) {
        out.println("\nSentence " + change.number() + score);
        out.println("  source     " + change.source());
        change.references().forEach(reference -> out.println("  reference  " + reference));
    }

    private static String cell(Column column, CandidateRow row, String state) {
        String caveat = column.equals(Column.REASON) ? row.candidate().caveat(state) : "";
        String text = ((caveat.isEmpty() ? "" : "(" + caveat + ") ") + column.text(row)).strip();
        return text.isEmpty() ? "-" : text;
    }
}
