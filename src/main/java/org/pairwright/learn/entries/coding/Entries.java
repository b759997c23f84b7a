package org.pairwright.learn.entries.coding;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.learn.review.EntryHandler;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Trial;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.DixExport;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.EntryPlace;
import org.pairwright.pair.effect.SideCheck;
import org.pairwright.pair.effect.TranslatedCorpus;

/** Dictionary entries as a review handles them. It loads the mode when first needed. */
public final class Entries implements EntryHandler {
    /** As a proposal's detail: the translation is added beside the word's others, and no rule chooses it. */
    public static final String UNCHOSEN = "unchosen";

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
    public Glossary read(GlossaryFile file, Sides sides, String defaultCategory) {
        return new GlossaryEntries(loaded()).read(file, sides, defaultCategory, new SideCheck(open.pipeline()));
    }

    @Override
    public Optional<Trial> trial(Proposal proposal, TranslatedCorpus corpus) {
        return Optional.of(loaded().trial(proposal, corpus));
    }

    @Override
    public List<Preview.Form> forms(Proposal proposal) {
        return loaded().forms(proposal);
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
        proposals.forEach(
                proposal -> entries.put(mark(proposal), loaded().code(proposal).plainEntries()));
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
        return new EntryFiles(open).paths();
    }

    @Override
    public PairEdit edit(Snapshot state, List<Proposal> proposals) {
        if (proposals.isEmpty()) {
            return PairEdit.NONE;
        }
        LoadedPair now = state.drafts().equals(open.drafts()) ? loaded() : new LoadedPair(state);
        List<CodedEntry> coded = now.codeTogether(proposals);
        return now.files()
                .edit(
                        coded.stream()
                                .map(entry -> bothWays ? entry.bothWays() : entry.additions())
                                .toList(),
                        word -> now.vocabulary().isHomograph(word) ? EntryPlace.OWN_SECTION : EntryPlace.AMONG_ALL)
                .and(PairEdit.note(coded.stream()
                        .flatMap(entry -> entry.notes(now.files()).stream())
                        .toArray(String[]::new)));
    }

    @Override
    public List<String> markupOfFirstRelease(Snapshot state, List<Proposal> proposals) {
        if (proposals.isEmpty()) {
            return List.of();
        }
        LoadedPair then = LoadedPair.asFirstReleased(state);
        return then.files()
                .markup(then.codeTogether(proposals).stream()
                        .map(CodedEntry::additions)
                        .toList());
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
}
