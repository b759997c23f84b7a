package org.pairwright.learn.entries;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.learn.review.Baseline;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.EntryHandler;
import org.pairwright.learn.review.Measurement;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Proposal;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.DixExport;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.effect.SideCheck;

/** Dictionary entries as a review handles them. It loads the mode when first needed. */
public final class Entries implements EntryHandler {
    /** As a proposal's detail: the translation is added beside the word's others, and no rule chooses it. */
    public static final String UNCHOSEN = "unchosen";

    /** So that the commonest word of a large corpus is measured in under a second. */
    private static final int MOST_SENTENCES = 1000;

    private final Snapshot open;
    private final boolean bothWays;
    private @Nullable LoadedPair loaded;

    public Entries(Snapshot open) {
        this(open, false);
    }

    /** With {@code bothWays}, accepted entries also serve the other direction, where it lacks their target word. */
    public Entries(Snapshot open, boolean bothWays) {
        this.open = open;
        this.bothWays = bothWays;
    }

    @Override
    public Proposal understand(String source, String target, String category, String origin) {
        return loaded().wording().understand(source, target, category, origin);
    }

    @Override
    public Read read(SavedText file, Sides sides) {
        Glossary glossary = Glossary.read(file, sides, loaded().wording(), new SideCheck(open.pipeline()));
        return new Read(glossary.proposals(), glossary.warnings());
    }

    @Override
    public Measurement measure(Candidate candidate, Baseline baseline, String state) {
        return loaded().measure(
                        candidate.proposal(), baseline, (tried, better, worse) -> tried >= MOST_SENTENCES, state);
    }

    @Override
    public Preview preview(Candidate candidate) {
        return preview(candidate.proposal(), candidate.decision());
    }

    public Preview preview(Proposal entry, Decision decision) {
        LoadedPair now = loaded();
        Coding coding = now.code(entry);
        List<Preview.Form> forms = now.forms(entry, coding);
        return decision == Decision.ACCEPTED
                ? new Preview(List.of(), forms, now.files().written(marks(entry)))
                : new Preview(coding.notes(), forms, now.files().excerpts(coding.additions()));
    }

    @Override
    public void check(Proposal proposal) {
        loaded().files().check(loaded().code(proposal).additions());
    }

    @Override
    public Pipeline overlay(List<Proposal> proposals) {
        return loaded().with(proposals).pipeline();
    }

    @Override
    public String dix(List<Proposal> proposals) {
        Map<String, List<Additions.Translation>> entries = new LinkedHashMap<>();
        proposals.forEach(proposal -> entries.put(mark(proposal), loaded().plainEntries(proposal)));
        return DixExport.of(entries);
    }

    /** A word has one accepted translation in a category. */
    @Override
    public Optional<List<String>> rivalry(Proposal proposal) {
        return Optional.of(List.of(proposal.source(), proposal.category()));
    }

    @Override
    public Set<String> marks(Proposal proposal) {
        return Set.of(mark(proposal));
    }

    @Override
    public Set<Path> files() {
        return new EntryFiles(open.pair(), open.name(), Map.of()).paths();
    }

    @Override
    public Map<Path, String> write(Map<Path, String> texts, List<Proposal> proposals) {
        if (proposals.isEmpty()) {
            return texts;
        }
        LoadedPair now = load(texts);
        return now.files().with(now.codeTogether(proposals, bothWays));
    }

    private String mark(Proposal entry) {
        return LoadedPair.mark(open.name(), entry);
    }

    /** A refusal is not remembered, since its cause may lie outside the mode's files. */
    private synchronized LoadedPair loaded() {
        if (loaded == null) {
            loaded = new LoadedPair(open);
        }
        return loaded;
    }

    private LoadedPair load(Map<Path, String> texts) {
        return texts.equals(open.drafts()) ? loaded() : new LoadedPair(open.withDrafts(texts));
    }
}
