package org.pairwright.learn.review;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.pair.FileBatch;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.StoredJson;

/**
 * A mode's decisions. The reviewers' files say what was decided, and the pair's files what is really accepted. The store
 * only mirrors the two, and is brought in step whenever one of them has changed.
 */
final class SharedDecisions {
    private static final String MIRRORED = "decisions.mirrored";

    /** The first release's decisions, by id, on their way into its store. */
    record Receipt(Map<Long, Decision> decisions) {
        Receipt {
            decisions = Map.copyOf(decisions);
        }
    }

    /** What a reviewer now says of a candidate. What is absent stays as it was. */
    record Change(Candidate candidate, Optional<Decision> decision, Optional<String> note) {}

    private record Said(Proposal proposal, Opinion opinion) {}

    private final Snapshot open;
    private final ReviewFolder folder;
    private final Database database;
    private final StoredCandidates candidates;
    private final ReviewerFiles files;
    private final Once<Set<Path>> sources;

    SharedDecisions(Snapshot open, ReviewFolder folder, Database database, StoredCandidates candidates) {
        this.open = open;
        this.folder = folder;
        this.database = database;
        this.candidates = candidates;
        files = new ReviewerFiles(
                folder, "decisions", "kind, the parts of its key, decision, date, note, origin, payload");
        sources = new Once<>(() -> StateDigest.editable(open));
    }

    /** Differs once a reviewer's file or a source has changed on the disk. */
    String stamp() {
        return ReviewFolder.stampOf(
                Stream.concat(files.files().stream(), sources.get().stream()).toList());
    }

    /** Call it before reading decisions. */
    void follow() {
        String stamp = stamp();
        List<Boolean> isMirrored = database.read(store -> List.of(isMirrored(store, stamp)));
        if (isMirrored.isEmpty() ? !files.files().isEmpty() : !isMirrored.get(0)) {
            convert();
            mirror();
        }
    }

    /** Saves the changes together with the edit of the pair, all or nothing. Call it under the pair's lock. */
    void record(String reviewer, List<Change> changes, FileBatch edit) {
        Map<Candidate, List<Opinion>> opinions = new LinkedHashMap<>();
        Map<Proposal.Key, Optional<List<String>>> lines = new HashMap<>();
        for (Change change : changes) {
            Candidate candidate = change.candidate();
            List<Opinion> others = new ArrayList<>(candidate.opinions());
            others.removeIf(each -> each.isBy(reviewer));
            Optional<Opinion> own = changed(change, reviewer, others);
            lines.put(candidate.proposal().key(), own.map(each -> line(candidate.proposal(), each)));
            opinions.put(
                    change.decision().map(candidate::with).orElse(candidate),
                    Stream.concat(others.stream(), own.stream())
                            .sorted(Opinion.OLDEST_FIRST)
                            .toList());
        }
        files.edited(reviewer, own -> {
                    own.removeIf(
                            cells -> keyOf(cells).filter(lines::containsKey).isPresent());
                    lines.values().forEach(line -> line.ifPresent(own::add));
                })
                .forEach(edit::putOwn);
        // The files change only once the store is ours and has taken the decisions.
        database.write(store -> {
            boolean wasMirrored = isMirrored(store, stamp());
            StoredCandidates.decide(store, opinions);
            edit.save();
            return wasMirrored && markMirrored(store, stamp());
        });
    }

    /** Taking back one's own decision leaves no line, unless an earlier one of another's would count again. */
    private static Optional<Opinion> changed(Change change, String reviewer, List<Opinion> others) {
        List<Opinion> all = change.candidate().opinions();
        Optional<Opinion> was = change.candidate().opinionOf(reviewer);
        Optional<Decision> decision = change.decision()
                .or(() -> was.flatMap(Opinion::decision))
                .filter(each ->
                        each != Decision.PENDING || Opinion.latest(others).isPresent());
        String note = change.note().or(() -> was.map(Opinion::note)).orElse("").strip();
        String date = was.filter(own -> own.decision().equals(decision)
                        && (change.decision().isEmpty() || was.equals(Opinion.latest(all))))
                .map(Opinion::date)
                .orElseGet(() -> ReviewerFiles.dateAfter(all.stream().map(Opinion::date)));
        return Optional.of(new Opinion(reviewer, decision, date, note))
                .filter(own -> decision.isPresent() || !note.isEmpty());
    }

    private void mirror() {
        String stamp = stamp();
        Map<Proposal.Key, List<Said>> said = files.read().stream()
                .flatMap(line -> said(line).stream())
                .sorted(Comparator.comparing(Said::opinion, Opinion.OLDEST_FIRST))
                .collect(Collectors.groupingBy(each -> each.proposal().key(), LinkedHashMap::new, Collectors.toList()));
        // The marks in the pair's files have the origin that the one who accepted knew.
        List<Proposal> decided = said.values().stream()
                .map(all -> all.stream()
                        .filter(each -> each.opinion().decision().equals(Optional.of(Decision.ACCEPTED)))
                        .reduce((earlier, later) -> later)
                        .orElse(all.get(0))
                        .proposal())
                .toList();
        Handlers saved = new Handlers(open.pair().snapshot(open.name(), open.options()), false);
        Map<Proposal.Key, Proposal> asDecided = decided.stream().collect(Collectors.toMap(Proposal::key, each -> each));
        String rows = database.write(store -> {
            StoredCandidates.insert(store, decided);
            return rowsOf(store);
        });
        Map<Candidate, List<Opinion>> changed = new LinkedHashMap<>();
        for (Candidate known : database.read(store -> candidates.where(store, "", List.of(List.of())))) {
            List<Opinion> opinions =
                    lastOfEach(said.getOrDefault(known.proposal().key(), List.of()));
            Decision last = Opinion.latest(opinions).flatMap(Opinion::decision).orElse(Decision.PENDING);
            Optional<Proposal> held = Stream.of(
                            asDecided.getOrDefault(known.proposal().key(), known.proposal()), known.proposal())
                    .distinct()
                    .filter(each -> saved.of(known.kind()).holds(each, last == Decision.ACCEPTED))
                    .findFirst();
            Candidate now = known.with(held.orElse(known.proposal()))
                    .with(held.isPresent() ? Decision.ACCEPTED : last == Decision.ACCEPTED ? Decision.PENDING : last);
            if (!now.equals(known) || !opinions.equals(known.opinions())) {
                changed.put(now, opinions);
            }
        }
        database.write(store -> {
            StoredCandidates.decide(store, changed);
            return store.run("INSERT OR REPLACE INTO setting VALUES (?, ?)", MIRRORED, stamp + rows);
        });
    }

    /** A merge can leave a reviewer two lines about one candidate. */
    private static List<Opinion> lastOfEach(List<Said> said) {
        Map<String, Opinion> last = new HashMap<>();
        said.forEach(each -> last.put(each.opinion().reviewer(), each.opinion()));
        return last.values().stream().sorted(Opinion.OLDEST_FIRST).toList();
    }

    /** A kind that only a later release knows is left alone. */
    private Optional<Said> said(ReviewerFiles.Line line) {
        if (line.cells().size() < 2) {
            throw new InputException(
                    line.at(), "The line has no tabs.", "Put one between its cells, or delete the line.");
        }
        return candidates.kindNamed(line.cell(0)).map(kind -> {
            int parts = kind.columns().size();
            Proposal proposal = kind.read(line.cells(1, parts), line.cell(parts + 5), line.cell(parts + 4));
            try {
                return new Said(proposal, Opinion.of(line.reviewer(), line.cells(parts + 1, 3)));
            } catch (IllegalArgumentException e) {
                throw line.lacking(parts + 1, Decision.class);
            }
        });
    }

    private Optional<Proposal.Key> keyOf(List<String> cells) {
        return candidates
                .kindNamed(cells.get(0))
                .filter(kind -> cells.size() > kind.columns().size())
                .map(kind -> new Proposal.Key(
                        kind.name(), cells.subList(1, 1 + kind.columns().size())));
    }

    private static List<String> line(Proposal proposal, Opinion opinion) {
        return Stream.of(
                        List.of(proposal.key().kind()),
                        proposal.key().parts(),
                        opinion.cells(),
                        List.of(proposal.origin(), proposal.payload()))
                .flatMap(List::stream)
                .toList();
    }

    /** Writes the decisions that only a store of the first release has as the present reviewer's. */
    private void convert() {
        String isDue = "SELECT 1 FROM setting WHERE name = '" + ReviewSchema.UNSHARED + "'";
        if (database.query(isDue, row -> true).isEmpty()) {
            return;
        }
        folder.exclusively(() -> database.write(store -> {
            if (store.query(isDue, row -> true).isEmpty()) {
                return 0;
            }
            Map<Long, Decision> waiting = new StoredJson<>(folder.local("decided.json"), Receipt.class, 1)
                    .read()
                    .map(Receipt::decisions)
                    .orElse(Map.of());
            files.adopt(candidates.where(store, "", List.of(List.of())).stream()
                    .map(each -> each.with(waiting.getOrDefault(each.id(), each.decision())))
                    .filter(each -> each.decision() != Decision.PENDING)
                    .map(each -> line(each.proposal(), new Opinion("", Optional.of(each.decision()), "", "")))
                    .toList());
            return store.run("DELETE FROM setting WHERE name = ?", ReviewSchema.UNSHARED);
        }));
    }

    private static boolean isMirrored(Database.Transaction store, String stamp) {
        return !store.query(
                        "SELECT 1 FROM setting WHERE name = ? AND value = ?",
                        row -> true,
                        MIRRORED,
                        stamp + rowsOf(store))
                .isEmpty();
    }

    private static boolean markMirrored(Database.Transaction store, String stamp) {
        return store.run("INSERT OR REPLACE INTO setting VALUES (?, ?)", MIRRORED, stamp + rowsOf(store)) > 0;
    }

    /** A new candidate may be in the pair's files already. */
    private static String rowsOf(Database.Transaction store) {
        return store.query("SELECT ifnull(max(id), 0) FROM candidate", row -> " " + row.getLong(1))
                .get(0);
    }
}
