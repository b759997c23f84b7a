package org.pairwright.learn.entries;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.review.Baseline;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.ReviewStore;
import org.pairwright.learn.review.StateDigest;
import org.pairwright.pair.Pair;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.Excerpt;
import org.pairwright.pair.edit.FileBatch;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;

/**
 * The review of entries for one mode, as its files and drafts are now. It loads the mode when first needed, so make a
 * new one after they change, and after a decision. Its methods block, and may be called from any thread.
 */
public final class EntryReview {
    private static final String OFFERED = "corpus/candidates.tsv";

    /** How many entries a file had, how many of them were new, and what was skipped. */
    public record Imported(int read, int added, List<Diagnostic> warnings) {
        public String summary() {
            return "Imported " + added + (added == 1 ? " new candidate" : " new candidates")
                    + (read > added ? "; " + (read - added) + " already known." : ".");
        }
    }

    /** What accepting would write, with what was guessed on the way. */
    public record Preview(List<String> notes, List<Excerpt> excerpts) {}

    private final Pair pair;
    private final String mode;
    private final RunOptions options;
    private final Map<Path, String> drafts;
    private final ReviewStore store;
    private final String modeState;
    private @Nullable LoadedPair loaded;

    /** The drafts are unsaved texts that stand in for files. */
    public EntryReview(Pair pair, String mode, RunOptions options, Map<Path, String> drafts) {
        this.pair = pair;
        this.mode = pair.mode(mode).name();
        this.options = options;
        this.drafts = Map.copyOf(drafts);
        store = new ReviewStore(pair, mode);
        modeState = StateDigest.of(pair.plans(mode, options), drafts) + options.preferences();
    }

    public Sides sides() {
        return Sides.of(pair.mode(mode).sourceLanguage(), pair.mode(mode).targetLanguage());
    }

    public List<Candidate> candidates() {
        return store.candidates();
    }

    public List<SentenceChange> changes(Candidate candidate) {
        return store.changes(candidate.id());
    }

    /** The one that was chosen, or else the one that the pair comes with. */
    public Optional<CorpusChoice> corpus() {
        return new AttachedCorpora(pair).of(mode).filter(corpus -> !corpus.sourceOnly());
    }

    /** Remembers the corpus if it can be read, and tells what was skipped in it. */
    public List<Diagnostic> chooseCorpus(CorpusChoice corpus) {
        return new AttachedCorpora(pair).attach(mode, corpus);
    }

    public Imported importFile(Path file) {
        Glossary glossary = Glossary.read(file, sides(), loaded().wording());
        return new Imported(glossary.proposals().size(), store.add(glossary.proposals()), glossary.warnings());
    }

    /** A review that has not begun starts with the candidates that the pair offers for its first mode. */
    public void importOffered() {
        Path file = pair.folder().resolve(OFFERED);
        if (Files.isRegularFile(file)
                && pair.modeNames().get(0).equals(mode)
                && candidates().isEmpty()) {
            importFile(file);
        }
    }

    /** Adds one entry unless it is known, and gives its candidate. */
    public Candidate add(String source, String target, String category) {
        Proposal proposal = loaded().wording().understand(source, target, category, "the keyboard");
        store.add(List.of(proposal));
        return candidates().stream()
                .filter(candidate -> candidate.proposal().readable().equals(proposal.readable()))
                .findFirst()
                .orElseThrow();
    }

    /** See {@link Candidate#needsScoring}. */
    public String state() {
        return modeState + corpus().map(StateDigest::of).orElse("");
    }

    /** Measures the candidates that have no score or an outdated one. What is done before a cancel is kept. */
    public void score(Progress progress) {
        Optional<CorpusChoice> corpus = corpus();
        String state = state();
        List<Candidate> waiting = candidates().stream()
                .filter(candidate -> candidate.needsScoring(state))
                .toList();
        if (corpus.isPresent() && !waiting.isEmpty()) {
            LoadedPair now = loaded();
            Baseline baseline = new Baseline(now.pipeline(), corpus.get().read(), progress);
            progress.inBatches(
                    "Trying the entries",
                    waiting,
                    candidate -> Map.entry(candidate.id(), now.measure(candidate.proposal(), baseline, state)),
                    store::save);
        }
    }

    /** For an accepted candidate, what the files hold. One that cannot be coded has the reason for its note. */
    public Preview preview(Candidate candidate) {
        LoadedPair now = loaded();
        if (candidate.decision() == Decision.ACCEPTED) {
            return new Preview(List.of(), now.files().written(LoadedPair.mark(mode, candidate.proposal())));
        }
        try {
            Coding coding = now.code(candidate.proposal());
            return new Preview(coding.notes(), now.files().excerpts(coding.additions()));
        } catch (InputException e) {
            return new Preview(e.diagnostics().stream().map(Diagnostic::message).toList(), List.of());
        }
    }

    /** The files with unsaved edits that this decision might write over. Save them first. */
    public List<Path> draftsInTheWay(List<Candidate> chosen, Decision decision) {
        boolean writes = chosen.stream()
                .anyMatch(candidate -> (candidate.decision() == Decision.ACCEPTED) != (decision == Decision.ACCEPTED));
        return !writes || drafts.isEmpty()
                ? List.of()
                : new EntryFiles(pair, mode, Map.of())
                        .paths().stream().filter(drafts::containsKey).sorted().toList();
    }

    /** Accepts, rejects or takes back, in the store and in the pair's files together. */
    public Verdicts decide(List<Candidate> chosen, Decision decision) {
        List<Path> unsaved = draftsInTheWay(chosen, decision);
        if (!unsaved.isEmpty()) {
            throw new InputException(
                    SourceLocation.of(unsaved.get(0)), "The file has unsaved edits.", "Save it first.");
        }
        Verdicts verdicts = Verdicts.of(
                candidates(),
                chosen,
                decision,
                proposal -> loaded().files().excerpts(loaded().code(proposal).additions()));
        Map<Path, String> texts = edited(verdicts);
        store.decide(verdicts.decisions(), () -> FileBatch.save(texts));
        return verdicts;
    }

    private Map<Path, String> edited(Verdicts verdicts) {
        Set<String> marks = verdicts.erased().stream()
                .map(proposal -> LoadedPair.mark(mode, proposal))
                .collect(Collectors.toSet());
        Map<Path, String> texts = marks.isEmpty() ? drafts : new EntryFiles(pair, mode, drafts).without(marks);
        if (!verdicts.written().isEmpty()) {
            LoadedPair rest = texts.equals(drafts) ? loaded() : new LoadedPair(pair, mode, options, texts);
            texts = rest.files().with(rest.codeTogether(verdicts.written()));
        }
        Map<Path, String> changed = new HashMap<>(texts);
        changed.keySet().removeAll(drafts.keySet());
        return changed;
    }

    private synchronized LoadedPair loaded() {
        if (loaded == null) {
            loaded = new LoadedPair(pair, mode, options, drafts);
        }
        return loaded;
    }
}
