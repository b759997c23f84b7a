package org.pairwright.learn.review;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;
import org.pairwright.source.SaveLock;

/** One mode's candidates, scores and decisions. It holds nothing open, and any thread may call it. */
public final class ReviewStore {

    private static final int BATCH = 500;
    private final Database database;
    private final ReviewFolder folder;
    private final StoredCandidates rows;
    private final SharedDecisions decisions;

    ReviewStore(Snapshot open, List<CandidateKind<?>> kinds) {
        folder = ReviewFolder.of(open.pair(), open.name());
        database = new Database(folder.local("sqlite"), "candidates", ReviewSchema.VERSIONS);
        rows = new StoredCandidates(kinds);
        decisions = new SharedDecisions(open, folder, database, rows);
    }

    /** Adds what a person gave, which no later run drops. Tells how many were new; a known one keeps its decision. */
    public int add(List<? extends Proposal> proposals) {
        return settled().write(store -> StoredCandidates.give(store, List.copyOf(proposals)));
    }

    /** Runs a learner once no other is at work on this mode, in this program or another. */
    public <T> T inTurn(Progress progress, Supplier<T> learner) {
        return SaveLock.awaiting(
                folder.local("learning.lock"),
                () -> progress.check("Waiting for another run of learning", 0, 0),
                learner);
    }

    /** Differs once a decision or a source has changed on the disk, whoever changed it. */
    public String stamp() {
        return decisions.stamp();
    }

    /**
     * Begins a run, or takes up the learner's last one if that is unfinished and has the same fingerprint.
     *
     * @param learner such as {@code entries}, {@code selection} or {@code hybrid}
     * @param fingerprint of all that the result depends on: the review's state, the dev set and the options
     */
    public LearningRun run(String learner, String fingerprint) {
        return LearningRun.open(settled(), learner, fingerprint);
    }

    /** The learners whose last run was cut short. */
    public List<String> unfinished() {
        return database.query(
                "SELECT learner FROM run WHERE NOT finished AND id IN (SELECT max(id) FROM run GROUP BY learner)",
                row -> row.getString(1));
    }

    /** Whether nothing has been learnt or given here. Colleagues' decisions do not count. */
    boolean isEmpty() {
        return database.query(
                        "SELECT 1 FROM candidate WHERE is_given UNION ALL SELECT 1 FROM found LIMIT 1", row -> true)
                .isEmpty();
    }

    /** In the order of their arrival. */
    public List<Candidate> candidates() {
        return settled().read(store -> rows.where(store, "ORDER BY id", List.of(List.of())));
    }

    /** Those of the ids that exist, in their order. */
    public List<Candidate> candidates(Collection<Long> ids) {
        return settled()
                .read(store -> rows.where(
                        store, "WHERE id = ?", ids.stream().map(List::of).toList()));
    }

    public List<Candidate> accepted() {
        return settled()
                .read(store -> rows.where(store, "WHERE decision = 'ACCEPTED' ORDER BY id", List.of(List.of())));
    }

    /** The candidates of those proposals that are known, in their order. */
    public List<Candidate> find(Collection<? extends Proposal> proposals) {
        return settled().read(store -> rows.of(store, proposals));
    }

    /** The best first. Of very many, the best and the worst are kept. */
    public List<SentenceChange> changes(long candidate) {
        return database.read(store -> StoredChanges.read(store, candidate));
    }

    /** Hands on the changes of one candidate after another. */
    public void eachChanges(List<Long> candidates, Consumer<List<SentenceChange>> consumer) {
        for (int done = 0; done < candidates.size(); done += BATCH) {
            List<Long> batch = candidates.subList(done, Math.min(candidates.size(), done + BATCH));
            database.read(store -> batch.stream()
                            .map(id -> StoredChanges.read(store, id))
                            .toList())
                    .forEach(consumer);
        }
    }

    /** Takes the measurements by their candidates' ids. */
    public void save(List<Map.Entry<Long, Measurement>> measurements) {
        database.write(store -> {
            StoredCandidates.measure(store, measurements);
            return true;
        });
    }

    /** The dev curve of the last run that drew one. */
    public List<DevCurvePoint> rounds() {
        return database.read(store -> LearningRun.rounds(store, "(SELECT max(run) FROM round)"));
    }

    /** The last dev set that a run kept. */
    public ParallelCorpus dev() {
        return new StoredSentences(database, "dev").read();
    }

    /** Keeps these out of what candidates are measured on. The running effect of what is accepted is shown on the dev set. */
    public void holdOut(List<SentencePair> dev, List<SentencePair> test) {
        new StoredSentences(database, "dev").replace(dev);
        new StoredSentences(database, "test").replace(test);
    }

    HeldOut heldOut() {
        return new HeldOut(new StoredSentences(database, "test").read().pairs(), dev().pairs(), warning -> {});
    }

    String heldOutDigest() {
        return StateDigest.ofTexts(database.query(
                "SELECT source || refs FROM dev UNION SELECT source || refs FROM test ORDER BY 1",
                row -> row.getString(1)));
    }

    /** How many of the accepted candidates come from a colleague, or from a learner that did not hold the present dev set out. */
    int acceptedThatSawDev() {
        return settled()
                .query(
                        "SELECT id FROM candidate WHERE decision = 'ACCEPTED' AND NOT (is_given AND id NOT IN (SELECT candidate FROM found)) AND dev_unseen <> ?",
                        row -> row.getLong(1),
                        LearningRun.devDigest(database))
                .size();
    }

    /** The candidates whose recommendations rest on any of these. */
    public List<Candidate> restingOn(Collection<Long> ids) {
        return candidates(Set.copyOf(database.read(store -> store.queryEach(
                "SELECT owner FROM basis WHERE other = ?",
                row -> row.getLong(1),
                ids.stream().map(List::of).toList()))));
    }

    List<StoredCandidates.StoredTrial> trials(List<Candidate> candidates) {
        return candidates.isEmpty() ? List.of() : database.read(store -> rows.trials(store, candidates));
    }

    /** An empty effect says that the score does not hold any more. */
    void carryOver(List<Map.Entry<StoredCandidates.StoredTrial, Optional<Effect>>> effects) {
        database.write(store -> StoredCandidates.carryOver(store, effects));
    }

    StoredSources sources() {
        return new StoredSources(database);
    }

    /** A small text that outlives runs, such as a learner's last options. */
    public Optional<String> setting(String name) {
        return database.query("SELECT value FROM setting WHERE name = ?", row -> row.getString(1), name).stream()
                .findFirst();
    }

    /** What learners have said of their last runs, in settings called {@code LEARNER.summary}. */
    public List<String> summaries() {
        return database.query(
                "SELECT value FROM setting WHERE name LIKE '%.summary' ORDER BY name", row -> row.getString(1));
    }

    public void set(String name, String value) {
        database.write(store -> store.run("INSERT OR REPLACE INTO setting VALUES (?, ?)", name, value));
    }

    SharedDecisions decisions() {
        return decisions;
    }

    ReviewFolder folder() {
        return folder;
    }

    private Database settled() {
        decisions.follow();
        return database;
    }
}
