package org.pairwright.app.cli;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Recommendation;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.edit.Excerpt;
import org.pairwright.pair.effect.SentenceChange;

/** Prints candidates for people or for scripts. */
record CandidateReport(Review review, PrintWriter out) {
    private static final List<String> HEADINGS = List.of(
            "id",
            "source",
            "target",
            "category",
            "today",
            "changed",
            "better",
            "worse",
            "BLEU",
            "decision",
            "recommended",
            "reason");

    void table(List<Candidate> candidates) {
        List<List<String>> rows = Stream.concat(
                        Stream.of(HEADINGS), candidates.stream().map(CandidateReport::cells))
                .toList();
        String format = IntStream.range(0, HEADINGS.size())
                .mapToObj(column -> "%-"
                        + rows.stream()
                                .mapToInt(row -> row.get(column).length())
                                .max()
                                .orElseThrow() + "s")
                .collect(Collectors.joining("  "));
        rows.forEach(row ->
                out.println(String.format(Locale.ROOT, format, row.toArray()).stripTrailing()));
    }

    void details(Candidate candidate) {
        out.println("\n" + candidate.proposal().readable());
        Preview preview = review.preview(candidate);
        preview.notes().forEach(out::println);
        for (Excerpt excerpt : preview.excerpts()) {
            out.print("\n" + excerpt.file().getFileName() + "\n" + excerpt.xml().indent(2));
        }
        for (SentenceChange change : review.changes(candidate)) {
            out.println("\nSentence " + change.number() + ", BLEU " + SentenceChange.signed(change.bleuChange()));
            out.println("  source     " + change.source());
            change.references().forEach(reference -> out.println("  reference  " + reference));
            out.println("  before     " + change.before());
            out.println("  after      " + change.after());
        }
    }

    void json(List<Candidate> candidates) {
        ObjectMapper mapper = new ObjectMapper();
        ArrayNode all = mapper.createArrayNode();
        for (Candidate candidate : candidates) {
            Proposal proposal = candidate.proposal();
            ObjectNode node = all.addObject()
                    .put("id", candidate.id())
                    .put("source", proposal.source())
                    .put("target", proposal.target())
                    .put("category", proposal.tags())
                    .put("origin", proposal.origin())
                    .put("decision", candidate.decision().label())
                    .put("recommended", candidate.isRecommended());
            candidate.effect().ifPresent(effect -> {
                node.put("reason", candidate.recommendation().orElseThrow().reason())
                        .put("today", effect.today())
                        .put("changed", effect.changed())
                        .put("better", effect.better())
                        .put("worse", effect.worse())
                        .put("bleuChange", effect.bleuChange());
                ArrayNode sentences = node.putArray("sentences");
                if (effect.changed() > 0) {
                    review.changes(candidate).forEach(change -> sentences.add(mapper.<ObjectNode>valueToTree(change)));
                }
            });
        }
        out.println(all.toPrettyString());
    }

    private static List<String> cells(Candidate candidate) {
        Proposal proposal = candidate.proposal();
        Function<Function<Effect, Object>, String> measured = value -> candidate
                .effect()
                .map(value)
                .map(Object::toString)
                .filter(text -> !text.isEmpty())
                .orElse("-");
        return List.of(
                String.valueOf(candidate.id()),
                proposal.source(),
                proposal.target(),
                proposal.tags(),
                measured.apply(Effect::today),
                measured.apply(Effect::changed),
                measured.apply(Effect::better),
                measured.apply(Effect::worse),
                measured.apply(effect -> SentenceChange.signed(effect.bleuChange())),
                candidate.decision().label(),
                measured.apply(effect -> candidate.isRecommended() ? "yes" : "no"),
                candidate.recommendation().map(Recommendation::reason).orElse("-"));
    }
}
