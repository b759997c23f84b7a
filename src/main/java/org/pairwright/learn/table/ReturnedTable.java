package org.pairwright.learn.table;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.Table;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.CandidateKind;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.DecisionPlan;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/**
 * An exported table as it comes back, perhaps with a colleague's decisions and notes. Reading it changes nothing.
 *
 * @param proposals of all the rows that could be read
 * @param answers the rows that were filled in
 */
public record ReturnedTable(List<Proposal> proposals, List<Answer> answers, List<Diagnostic> warnings) {
    private static final Map<String, Decision> WORDS = Map.of(
            "accept(ed)?|yes|y|a|ok", Decision.ACCEPTED,
            "reject(ed)?|no|n|r", Decision.REJECTED,
            "unsure|maybe|\\?", Decision.UNSURE,
            "pending", Decision.PENDING);

    /** What one row asks for. {@code now} is its candidate's present decision. */
    public record Answer(Proposal proposal, Decision now, Optional<Decision> decision, String note) {
        /** Gives, say, {@code piso = flat (n): pending → rejected. Only in Spain.} */
        public String readable() {
            return (proposal.readable() + ": "
                            + decision.map(each -> (each == now ? "" : now.label() + " → ") + each.label() + ". ")
                                    .orElse("")
                            + (note.isEmpty() ? "" : "Note: " + note))
                    .strip();
        }
    }

    /** Empty if the file is no exported table, and so may be a glossary. */
    public static Optional<ReturnedTable> read(Review review, Path file, Encodings encodings) {
        // A pipe can be read only once, so it is left for the reader of glossaries.
        if (!Files.isRegularFile(file)) {
            return Optional.empty();
        }
        List<String> headings = Stream.concat(
                        Column.ofKeys(review.kinds()).stream().limit(2), Stream.of(Column.DECISION))
                .map(column -> Table.key(column.title()))
                .toList();
        Table table;
        try {
            table = Table.read(
                    file,
                    encodings,
                    row -> row.cells().stream().map(Table::key).toList().containsAll(headings));
        } catch (InputException notATable) {
            return Optional.empty();
        }
        return table.header().map(header -> new RowReader(review, table, String.valueOf(file.getFileName())).read());
    }

    /** Adds the candidates that this review lacks. */
    public Review.Imported addTo(Review review) {
        List<Proposal> known =
                review.store().find(proposals).stream().map(Candidate::proposal).toList();
        Set<Proposal.Key> keys = known.stream().map(Proposal::key).collect(Collectors.toSet());
        return new Review.Imported(
                proposals,
                review.store()
                        .add(proposals.stream()
                                .filter(each -> !keys.contains(each.key()))
                                .toList()),
                warnings);
    }

    /** Carries out these of its answers, in the reviewer's name. */
    public DecisionPlan confirm(Review review, List<Answer> confirmed, String reviewer) {
        addTo(review);
        Map<Proposal.Key, Long> ids = review.store().find(proposals).stream()
                .collect(Collectors.toMap(each -> each.proposal().key(), Candidate::id, (one, same) -> one));
        Map<Long, Decision> decisions = new LinkedHashMap<>();
        Map<Long, String> notes = new LinkedHashMap<>();
        for (Answer answer : confirmed) {
            long id = Objects.requireNonNull(ids.get(answer.proposal().key()));
            answer.decision().ifPresent(decision -> decisions.put(id, decision));
            if (!answer.note().isEmpty()) {
                notes.put(id, answer.note());
            }
        }
        return review.decide(decisions, notes, reviewer);
    }

    /** Finds a row's candidate by the cells of its key, since ids differ from clone to clone. */
    private static final class RowReader {
        private final Review review;
        private final Table table;
        private final String origin;
        private final List<Column> keys;
        private final Map<String, Integer> places = new HashMap<>();
        private final Map<List<String>, List<CandidateRow>> known;

        RowReader(Review review, Table table, String origin) {
            this.review = review;
            this.table = table;
            this.origin = origin;
            keys = Column.ofKeys(review.kinds());
            known = Listing.of(review.candidates()).rows().stream()
                    .collect(Collectors.groupingBy(row -> keys.stream()
                            .map(key -> key.text(row).strip().replaceAll("\\s+", " "))
                            .toList()));
        }

        ReturnedTable read() {
            List<Proposal> proposals = new ArrayList<>();
            List<Answer> answers = new ArrayList<>();
            List<Diagnostic> warnings = new ArrayList<>();
            for (Table.Row row : table.rows()) {
                try {
                    Optional<Candidate> candidate = candidate(row);
                    Proposal proposal = candidate.map(Candidate::proposal).orElseGet(() -> entry(row));
                    proposals.add(proposal);
                    Answer answer = new Answer(
                            proposal,
                            candidate.map(Candidate::decision).orElse(Decision.PENDING),
                            filledIn(row, candidate),
                            cell(row, Column.NOTE.title()));
                    if (answer.decision().isPresent() || !answer.note().isEmpty()) {
                        answers.add(answer);
                    }
                } catch (InputException e) {
                    e.diagnostics()
                            .forEach(bad -> warnings.add(Diagnostic.warning(row.at(), bad.problem(), bad.remedy())));
                }
            }
            return new ReturnedTable(proposals, answers, warnings);
        }

        /** A cell that is as it was exported must not undo what has been decided since. */
        private Optional<Decision> filledIn(Table.Row row, Optional<Candidate> candidate) {
            Decision now = candidate.map(Candidate::decision).orElse(Decision.PENDING);
            boolean isUndecided = now == Decision.PENDING
                    && candidate.map(each -> each.opinions().isEmpty()).orElse(true);
            Optional<Decision> exported = decision(cell(row, CsvExport.DECISION_SO_FAR));
            return decision(cell(row, Column.DECISION.title()))
                    .filter(each -> each == Decision.PENDING
                            ? now != each && exported.filter(was -> was != each).isPresent()
                            : isUndecided || each != exported.orElse(now));
        }

        private Optional<Candidate> candidate(Table.Row row) {
            return known
                    .getOrDefault(
                            keys.stream().map(key -> cell(row, key.title())).toList(), List.of())
                    .stream()
                    .map(CandidateRow::candidate)
                    .filter(each -> isListed(row, each.kind()))
                    .max(Comparator.comparing((Candidate each) -> cell(row, CsvExport.LIST)
                                    .equals(CandidateList.of(each).title()))
                            .thenComparing(each -> cell(row, Column.ID.title()).equals(String.valueOf(each.id()))));
        }

        /** Only an entry can be made from its cells alone. */
        private Proposal entry(Table.Row row) {
            List<String> cells =
                    keys.stream().map(key -> cell(row, key.title())).toList();
            Proposal entry = review.entries().understand(cells.get(0), cells.get(1), cells.get(2), origin);
            if (cells.stream().skip(3).anyMatch(cell -> !cell.isEmpty())
                    || review.kinds().stream()
                            .noneMatch(kind -> kind.name().equals(entry.key().kind()) && isListed(row, kind))) {
                throw new InputException(
                        "This review has no such candidate.", "Import the table where it was exported.");
            }
            return entry;
        }

        private boolean isListed(Table.Row row, CandidateKind<?> kind) {
            return Stream.of("", kind.list().title(), CandidateList.FRAGMENTS.title())
                    .map(Table::key)
                    .anyMatch(Table.key(cell(row, CsvExport.LIST))::equals);
        }

        private String cell(Table.Row row, String heading) {
            return CsvExport.unguarded(row.cell(
                    places.computeIfAbsent(heading, first -> table.column(first).orElse(-1))));
        }

        private static Optional<Decision> decision(String cell) {
            return Optional.of(cell.toLowerCase(Locale.ROOT))
                    .filter(word -> !word.isEmpty())
                    .map(word -> WORDS.entrySet().stream()
                            .filter(each -> word.matches(each.getKey()))
                            .findFirst()
                            .orElseThrow(() -> new InputException(
                                    "\"" + cell + "\" is no decision, so the row decides nothing.",
                                    "Write accepted, rejected or unsure."))
                            .getValue());
        }
    }
}
