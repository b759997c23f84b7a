package org.pairwright.learn.entries.validate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.coding.LoadedPair;
import org.pairwright.learn.entries.extract.EntryExtraction;
import org.pairwright.learn.entries.extract.Extracted;
import org.pairwright.learn.entries.extract.Extracted.Kind;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/**
 * Learns entries from a corpus and puts them in a review's table. It changes no dictionary. Interrupting the thread
 * cancels a run, and the next one with the same pair, corpora and options goes on from what that had measured.
 */
public final class EntryLearning {
    public static final String LEARNER = "entries";

    /** With more candidates, those that are not recommended are measured alone only when they are looked at. */
    private static final int FEW = 2_000;

    private final Review review;
    private final LearnOptions options;

    public EntryLearning(Review review, LearnOptions options) {
        this.review = review;
        this.options = options;
    }

    /**
     * Extracts, validates and saves the candidates, and makes the corpus the review's. If there are none, it throws an
     * {@link InputException} and changes nothing.
     *
     * @param dev if absent, one is held out of the corpus
     * @param test is only scored, at the end
     */
    public LearntEntries run(
            CorpusChoice choice,
            Optional<ParallelCorpus> dev,
            Optional<ParallelCorpus> test,
            Progress progress,
            Consumer<Diagnostic> warnings) {
        return review.store().inTurn(progress, () -> learn(choice, dev, test, progress, warnings));
    }

    private LearntEntries learn(
            CorpusChoice choice,
            Optional<ParallelCorpus> dev,
            Optional<ParallelCorpus> test,
            Progress progress,
            Consumer<Diagnostic> warnings) {
        ParallelCorpus whole = review.read(choice);
        whole.warnings().forEach(warnings);
        List<SentencePair> tested = test.map(ParallelCorpus::pairs).orElse(List.of());
        CorpusSplit corpus = CorpusSplit.of(whole.pairs(), dev.map(ParallelCorpus::pairs), tested, warnings);
        LoadedPair pair = new LoadedPair(review.snapshot());
        pair.requireFiles();
        String origin = choice.files().get(0).getFileName().toString();
        List<Extracted> found = EntryExtraction.of(pair, corpus.train(), options.extraction(), origin, progress);

        List<Candidate> known = review.candidates();
        List<Extracted> open = without(decided(known, Decision.ACCEPTED), found);
        if (open.stream()
                .flatMap(source -> source.translations().stream())
                .allMatch(each -> EntryExtraction.isPresent(pair, each.proposal()))) {
            throw new InputException(
                    "No entries were learnt: the corpus shows no translation that the pair lacks. Review is as it was.",
                    "Check that the corpus is in the mode's languages, source first, or give a larger one.");
        }
        review.chooseCorpus(choice);
        review.store().holdOut(corpus.dev().pairs(), tested);
        review.keepSources();
        String state = review.state();
        Set<Proposal.Key> rejected = decided(known, Decision.REJECTED);
        String fingerprint = String.join(
                " ",
                state,
                options.toString(),
                corpus.dev().pairs().hashCode() + " " + pair.source().grammar().fingerprint(),
                String.valueOf(rejected.stream()
                        .mapToInt(key -> key.toString().hashCode())
                        .sum()));
        LearningRun run = review.store().run(LEARNER, fingerprint).withDevHeldOut();
        HeldOutScorer held = new HeldOutScorer(pair, corpus.dev(), progress);
        Trials trials = new Trials(
                state, run, pair, corpus, options.sampling(corpus.train().size()), progress);
        Rounds rounds = new Rounds(run, trials, held, options.isPaper(), rejected);
        List<EntryProposal> fragments = validate(open, rounds);

        List<EntryProposal> candidates = open.stream()
                .flatMap(source -> source.translations().stream())
                .map(Extracted.Translation::proposal)
                .toList();
        trials.measureAlone(candidates.size() <= FEW ? candidates : rounds.kept());

        List<EntryProposal> all = open.stream()
                .filter(source -> source.kind() != Kind.FRAGMENT)
                .map(source -> source.translations().get(0).proposal())
                .toList();
        LearntEntries learnt = new LearntEntries(
                candidates.size(),
                rounds.kept().size(),
                fragments.size(),
                rounds.curve(),
                systems(held, all, rounds.kept(), fragments),
                test.map(text -> systems(new HeldOutScorer(pair, text, progress), all, rounds.kept(), fragments))
                        .orElse(List.of()));
        review.store().set(LEARNER + ".summary", learnt.summary());
        run.finish();
        return learnt;
    }

    /** Gives the fragments that pass. */
    private List<EntryProposal> validate(List<Extracted> found, Rounds rounds) {
        rounds.validate("1 word", among(found, source -> source.kind() == Kind.PHRASE && source.length() == 1));
        rounds.validate("1 word, capitalised", among(found, source -> source.kind() == Kind.CAPITALISED));
        int longest = found.stream().mapToInt(Extracted::length).max().orElse(0);
        for (int length = 2; length <= longest; length++) {
            int words = length;
            rounds.validate(
                    words + " words", among(found, source -> source.kind() == Kind.PHRASE && source.length() == words));
        }
        if (!options.isPaper() && !rounds.kept().isEmpty()) {
            rounds.prune();
        }
        return rounds.validateFragments(among(found, source -> source.kind() == Kind.FRAGMENT));
    }

    /** The paper's three, and what the fragments would add. */
    private static List<LearntEntries.Score> systems(
            HeldOutScorer text, List<EntryProposal> all, List<EntryProposal> kept, List<EntryProposal> fragments) {
        List<LearntEntries.Score> scores = new ArrayList<>();
        if (text.size() > 0) {
            HeldOutScorer.Translated validated = text.with(text.start(), kept);
            scores.add(text.score("no entries", 0, text.start()));
            scores.add(text.score("all, not validated", all.size(), text.with(text.start(), all)));
            scores.add(text.score("validated", kept.size(), validated));
            if (!fragments.isEmpty()) {
                scores.add(text.score(
                        "validated and fragments", kept.size() + fragments.size(), text.with(validated, fragments)));
            }
        }
        return scores;
    }

    /** The pair has the accepted ones already, and they keep the scores that they were accepted with. */
    private static List<Extracted> without(Set<Proposal.Key> accepted, List<Extracted> found) {
        return found.stream()
                .map(source -> new Extracted(
                        source.kind(),
                        source.length(),
                        source.translations().stream()
                                .filter(each ->
                                        !accepted.contains(each.proposal().key()))
                                .toList()))
                .filter(source -> !source.translations().isEmpty())
                .toList();
    }

    private static Set<Proposal.Key> decided(List<Candidate> candidates, Decision decision) {
        return candidates.stream()
                .filter(candidate -> candidate.decision() == decision)
                .map(Candidate::proposal)
                .map(Proposal::key)
                .collect(Collectors.toSet());
    }

    private static List<Extracted> among(List<Extracted> found, Predicate<Extracted> wanted) {
        return found.stream().filter(wanted).toList();
    }
}
