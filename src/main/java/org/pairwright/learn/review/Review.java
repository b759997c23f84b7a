package org.pairwright.learn.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.Sides;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Journal;
import org.pairwright.source.Once;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;

/**
 * The review of one mode, as its files and drafts are now. It loads the mode when first needed, so make a new one after
 * they change, and after a decision that writes. Its methods block, and may be called from any thread.
 */
public final class Review {
    static final String TYPED = "the keyboard";
    private static final String OFFERED = "corpus/candidates.tsv";

    /** A file's entries, how many of them were new, and what was skipped. */
    public record Imported(List<Proposal> proposals, int added, List<Diagnostic> warnings) {
        public String summary() {
            int read = proposals.size();
            return "Imported " + added + (added == 1 ? " new candidate" : " new candidates")
                    + (read > added ? "; " + (read - added) + " already known." : ".");
        }
    }

    private final Snapshot open;
    private final List<CandidateKind<?>> kinds;
    private final boolean bothWays;
    private final Handlers handlers;
    private final Once<EntryFiles> files;
    private final ReviewStore store;
    private final String digest;
    private volatile Scoring.Latest scorings = new Scoring.Latest();

    /** Accepting writes the kinds in this order, so one may rely on those before it. */
    public Review(Snapshot open, List<CandidateKind<?>> kinds) {
        this(open, kinds, false);
    }

    private Review(Snapshot open, List<CandidateKind<?>> kinds, boolean bothWays) {
        this.open = open;
        this.kinds = List.copyOf(kinds);
        this.bothWays = bothWays;
        handlers = new Handlers(open, bothWays);
        files = new Once<>(() -> new EntryFiles(open));
        store = new ReviewStore(open, kinds);
        digest = StateDigest.of(open, kinds);
    }

    /** This review, or a new one if the mode's files have changed since it was made. */
    public Review reopened() {
        return StateDigest.of(open, kinds).equals(digest)
                ? this
                : new Review(open.ofMode(open.name(), open.options()), kinds, bothWays);
    }

    /** The earlier review, with all that it has loaded, if it is of the same files; or else this one, with its translated corpus. */
    public Review after(Review earlier) {
        if (isOfMode(earlier) && earlier.open.drafts().equals(open.drafts()) && earlier.digest.equals(digest)) {
            return earlier;
        }
        if (isOfMode(earlier)) {
            scorings = earlier.scorings;
        }
        return this;
    }

    /** A new review of the same mode, in which what is accepted also serves the other direction. */
    public Review bothWays() {
        return new Review(open.ofMode(open.name(), open.options()), kinds, true);
    }

    public List<CandidateKind<?>> kinds() {
        return kinds;
    }

    /** Whose decisions are recorded. */
    public String reviewer() {
        return store.folder().reviewer();
    }

    public GoldList gold() {
        return new GoldList(store.folder());
    }

    public Judgements judgements() {
        return new Judgements(store.folder());
    }

    public Snapshot snapshot() {
        return open;
    }

    public EntryHandler entries() {
        return kinds.stream()
                .<Object>map(handlers::of)
                .filter(EntryHandler.class::isInstance)
                .map(EntryHandler.class::cast)
                .findFirst()
                .orElseThrow();
    }

    public ReviewStore store() {
        return store;
    }

    public Sides sides() {
        return new AttachedCorpora(open.pair()).sidesOf(open.name());
    }

    /** Reads a corpus with this mode's source language as its source. */
    public ParallelCorpus read(CorpusChoice corpus) {
        return corpus.read(open.loaded().pipeline());
    }

    public List<Candidate> candidates() {
        return store.candidates();
    }

    public List<SentenceChange> changes(Candidate candidate) {
        return store.changes(candidate.id());
    }

    /** The one that was chosen, or else the one that the pair comes with. */
    public Optional<CorpusChoice> corpus() {
        return new AttachedCorpora(open.pair()).of(open.name()).filter(corpus -> !corpus.sourceOnly());
    }

    public CorpusChoice requireCorpus() {
        return corpus().orElseThrow(
                        () -> new InputException("There is no corpus to measure on.", "Choose a parallel corpus."));
    }

    /** Remembers the corpus if it can be read, and tells what was skipped in it. */
    public List<Diagnostic> chooseCorpus(CorpusChoice corpus) {
        return new AttachedCorpora(open.pair()).attach(open.name(), corpus);
    }

    /** Reads it in the mode's languages, by the columns that it is found to have. */
    public Glossary read(GlossaryFile file) {
        return entries().read(file, sides(), "", Progress.NONE);
    }

    public Imported add(Glossary glossary) {
        List<Proposal> proposals = glossary.requireEntries().proposals();
        return new Imported(proposals, store.add(proposals), glossary.warnings());
    }

    /** A review that has not begun starts with the candidates that the pair offers for its first mode. */
    public void importOffered() {
        Path file = open.pair().folder().resolve(OFFERED);
        if (Files.isRegularFile(file) && open.pair().modeNames().get(0).equals(open.name()) && store.isEmpty()) {
            add(read(GlossaryFile.read(file, Encodings.NONE)));
        }
    }

    /** Adds one entry unless it is known, and gives its candidate. */
    public Candidate add(String source, String target, String category) {
        List<Proposal> proposal = List.of(entries().understand(source, target, category, TYPED));
        store.add(proposal);
        return store.find(proposal).get(0);
    }

    /** What an up-to-date score was measured on: the mode and its {@link #sentences}. A learner stamps its effects with it. */
    public String state() {
        return digest
                + corpus().map(chosen -> StateDigest.of(chosen) + store.heldOutDigest())
                        .orElse("");
    }

    /** What candidates are measured on: the corpus without the held-out sentences, unless it has no others. */
    public Sentences sentences() {
        return withoutHeldOut(read(requireCorpus()));
    }

    private Sentences withoutHeldOut(ParallelCorpus whole) {
        HeldOut heldOut = store.heldOut();
        Sentences rest = Sentences.of(whole, pair -> !heldOut.has(pair));
        return rest.size() > 0 ? rest : Sentences.of(whole);
    }

    /** How many pairs of the corpus are not among its {@link #sentences}. */
    public int heldOutCount() {
        return corpus().map(this::read)
                .map(whole -> whole.size() - withoutHeldOut(whole).size())
                .orElse(0);
    }

    /** Lets later states tell which of the scores measured in this one still hold. */
    public void keepSources() {
        store.sources().save(digest, open);
    }

    /** Measures those of the candidates whose scores are missing, outdated or less sure than wanted. What is done before a cancel is kept. */
    public void score(List<Candidate> candidates, Accuracy wanted, Progress progress) {
        String state = state();
        if (wanted != Accuracy.AS_WRITTEN) {
            carryOver(candidates, progress);
        }
        List<Candidate> waiting = store
                .candidates(candidates.stream()
                        .filter(each -> each.needsScoring(state, wanted))
                        .map(Candidate::id)
                        .toList())
                .stream()
                .filter(each -> each.needsScoring(state, wanted))
                .toList();
        if (corpus().isPresent() && !waiting.isEmpty()) {
            scorings.of(this, state, progress).measure(waiting, wanted, progress);
        }
    }

    /** Makes those of the outdated scores current again that the edits since cannot reach. It measures nothing. */
    public void carryOver(List<Candidate> candidates, Progress progress) {
        String state = state();
        List<StoredCandidates.StoredTrial> outdated =
                store
                        .trials(candidates.stream()
                                .filter(each -> each.isOutdated(state))
                                .toList())
                        .stream()
                        .filter(each -> each.candidate().isOutdated(state)
                                && StateDigest.differInModeAlone(each.effect().state(), state))
                        .toList();
        if (!outdated.isEmpty()) {
            scorings.of(this, state, progress).carryOver(outdated, progress);
        }
    }

    /** The mode as it would be with this candidate accepted. No file changes. Throws an {@link InputException} if it cannot be. */
    public Snapshot accepting(Candidate candidate) {
        DecisionPlan verdicts = verdicts(Map.of(candidate.id(), Decision.ACCEPTED));
        if (!verdicts.refusals().isEmpty()) {
            throw new InputException(verdicts.refusals());
        }
        return open.with(new Rewriting(open, kinds, handlers, verdicts).edit());
    }

    /** For an accepted candidate, what the files hold. One that cannot be coded has the reason for its note. */
    public Preview preview(Candidate candidate) {
        try {
            Proposal proposal = candidate.proposal();
            Handler<Proposal> handler = handler(candidate);
            return candidate.decision() == Decision.ACCEPTED
                    ? new Preview(
                            List.of(), handler.forms(proposal), files.get().written(handler.marks(proposal)))
                    : new Preview(handler.edit(open, List.of(proposal)), handler.forms(proposal));
        } catch (InputException e) {
            return new Preview(e.diagnostics().stream().map(Diagnostic::message).toList(), List.of(), List.of());
        }
    }

    /** The files with unsaved edits that these decisions, by id, might write over. Save them first. */
    public List<Path> draftsInTheWay(Map<Long, Decision> decisions) {
        return open.drafts().isEmpty()
                ? List.of()
                : store.candidates(decisions.keySet()).stream()
                        .filter(candidate -> (candidate.decision() == Decision.ACCEPTED)
                                != (decisions.get(candidate.id()) == Decision.ACCEPTED))
                        .<CandidateKind<?>>map(Candidate::kind)
                        .distinct()
                        .flatMap(kind -> handlers.of(kind).files().stream())
                        .filter(open.drafts()::containsKey)
                        .distinct()
                        .sorted()
                        .toList();
    }

    /** The same decision for each, by id. */
    public static Map<Long, Decision> all(List<Candidate> chosen, Decision decision) {
        return chosen.stream()
                .collect(Collectors.toMap(Candidate::id, each -> decision, (one, other) -> one, LinkedHashMap::new));
    }

    public DecisionPlan decide(List<Candidate> chosen, Decision decision) {
        return decide(all(chosen, decision));
    }

    public DecisionPlan decide(Map<Long, Decision> decisions) {
        return decide(decisions, Map.of(), reviewer());
    }

    /** Records decisions and notes, by id, in the reviewer's file and in the pair's files together. An empty note removes one. */
    public DecisionPlan decide(Map<Long, Decision> decisions, Map<Long, String> notes, String reviewer) {
        return new Journal(open.pair().folder()).exclusively(() -> reopened().carryOut(decisions, notes, reviewer));
    }

    private DecisionPlan carryOut(Map<Long, Decision> decisions, Map<Long, String> notes, String reviewer) {
        List<Path> unsaved = draftsInTheWay(decisions);
        if (!unsaved.isEmpty()) {
            throw new InputException(
                    SourceLocation.of(unsaved.get(0)), "The file has unsaved edits.", "Save it first.");
        }
        DecisionPlan verdicts = verdicts(decisions);
        PairEdit edit = new Rewriting(open, kinds, handlers, verdicts).edit();
        Set<Long> ids = new LinkedHashSet<>(decisions.keySet());
        ids.addAll(verdicts.decisions().keySet());
        ids.addAll(notes.keySet());
        List<SharedDecisions.Change> changes = new ArrayList<>();
        for (Candidate candidate : store.candidates(ids)) {
            // Agreeing with a colleague changes nothing in the pair, but is worth a line.
            Optional<Decision> agreed =
                    Optional.ofNullable(decisions.get(candidate.id())).filter(candidate.decision()::equals);
            Optional<String> note = Optional.ofNullable(notes.get(candidate.id()));
            changes.add(new SharedDecisions.Change(
                    candidate,
                    Optional.ofNullable(verdicts.decisions().get(candidate.id()))
                            .or(() -> agreed),
                    note));
            if (!verdicts.decisions().containsKey(candidate.id())) {
                verdicts.noteUnchanged(candidate, agreed, note, reviewer);
            }
        }
        store.decisions().record(reviewer, changes, edit.batch(open.pair()));
        return verdicts;
    }

    private DecisionPlan verdicts(Map<Long, Decision> decisions) {
        Map<Candidate, Decision> wanted = new LinkedHashMap<>();
        store.candidates(decisions.keySet()).forEach(candidate -> wanted.put(candidate, decisions.get(candidate.id())));
        return new DecisionPlan(store.accepted(), wanted, handlers);
    }

    /** The mode as it would be with these taken back. */
    Snapshot without(List<Candidate> accepted) {
        return open.with(new Rewriting(open, kinds, handlers, verdicts(all(accepted, Decision.PENDING))).edit());
    }

    Handler<Proposal> handler(Candidate candidate) {
        return handlers.of(candidate.kind());
    }

    private boolean isOfMode(Review other) {
        return other.open.pair().equals(open.pair())
                && other.open.name().equals(open.name())
                && other.open.options().equals(open.options());
    }
}
