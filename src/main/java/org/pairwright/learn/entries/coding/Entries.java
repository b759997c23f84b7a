package org.pairwright.learn.entries.coding;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.learn.review.EntryHandler;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.review.Handler;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Trial;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.DixExport;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.EntryPlace;
import org.pairwright.pair.edit.WordContext;
import org.pairwright.pair.edit.WrittenMarks;
import org.pairwright.pair.effect.SideCheck;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;

/** Dictionary entries as a review handles them. It loads the mode when first needed. */
public final class Entries implements Handler<EntryProposal>, EntryHandler {

    private final Snapshot open;
    private final boolean bothWays;
    private final WrittenMarks written;
    private @Nullable LoadedPair loaded;

    public Entries(Snapshot open) {
        this(open, false);
    }

    /** With {@code bothWays}, accepted entries also serve the other direction, where it lacks their target word. */
    public Entries(Snapshot open, boolean bothWays) {
        this.open = open;
        this.bothWays = bothWays;
        written = new WrittenMarks(open, Additions.MARK);
    }

    @Override
    public EntryProposal understand(String source, String target, String category, String origin) {
        return loaded().wording().understand(source, target, category, origin);
    }

    @Override
    public Glossary read(GlossaryFile file, Sides sides, String defaultCategory, Progress progress) {
        return new GlossaryEntries(loaded())
                .read(file, sides, defaultCategory, new SideCheck(open.pipeline()), progress);
    }

    @Override
    public Optional<Trial> trial(EntryProposal proposal, TranslatedCorpus corpus) {
        return Optional.of(loaded().trial(proposal, corpus));
    }

    @Override
    public List<Preview.Form> forms(EntryProposal proposal) {
        return loaded().forms(proposal);
    }

    @Override
    public void check(EntryProposal proposal) {
        loaded().files().check(loaded().code(proposal).additions());
    }

    /** The mode, marks off, as it would be with these entries too. */
    public Pipeline overlay(List<EntryProposal> proposals) {
        return loaded().with(proposals).pipeline();
    }

    @Override
    public List<Proposal> exportable(List<Proposal> proposals) {
        return proposals.stream()
                .filter(each -> each instanceof EntryProposal entry
                        && passes(() -> {
                            check(entry);
                            return true;
                        }))
                .toList();
    }

    @Override
    public String dix(List<Proposal> proposals) {
        Map<String, List<Additions.Translation>> entries = new LinkedHashMap<>();
        proposals.stream()
                .map(EntryProposal.class::cast)
                .forEach(entry -> entries.put(mark(entry), loaded().code(entry).plainEntries()));
        return DixExport.of(entries);
    }

    /** An entry may have needed no translation, or the linguist may have taken its marks off. */
    @Override
    public boolean holds(EntryProposal proposal, boolean wasAccepted) {
        return written.has(mark(proposal), wasAccepted) || (wasAccepted && passes(() -> addsNothing(proposal)));
    }

    /** What a selection rule for its source word matches, such as {@code n.*} or {@code pr}. */
    public String tagPattern(EntryProposal proposal) {
        boolean hasMore =
                Lemmas.tagsOf(loaded().code(proposal).source().forms()).stream().anyMatch(tags -> tags.size() > 1);
        return proposal.category() + (hasMore ? ".*" : "");
    }

    /** Whether the pair has all of it already. */
    public boolean addsNothing(EntryProposal proposal) {
        return loaded().code(proposal).additions().isEmpty();
    }

    /** A word that is left as it was keeps its {@code #}, unless that was placed for another category. */
    @Override
    public EntryProposal edited(EntryProposal was, List<String> cells, String origin) {
        List<String> words = IntStream.range(0, 2)
                .mapToObj(i -> cells.get(2).equals(was.tags())
                                && cells.get(i).equals(was.cells().get(i))
                        ? was.key().parts().get(i)
                        : cells.get(i))
                .toList();
        return understand(words.get(0), words.get(1), cells.get(2), origin).in(WordContext.parse(cells.get(3)));
    }

    private static boolean passes(BooleanSupplier test) {
        try {
            return test.getAsBoolean();
        } catch (InputException cannotBeCoded) {
            return false;
        }
    }

    /** A word has one accepted translation in a category. */
    @Override
    public Optional<List<String>> rivalry(EntryProposal proposal) {
        return Optional.of(List.of(proposal.source(), proposal.category()));
    }

    @Override
    public Set<String> marks(EntryProposal proposal) {
        return Set.of(mark(proposal));
    }

    @Override
    public Set<Path> files() {
        return new EntryFiles(open).paths();
    }

    @Override
    public PairEdit edit(Snapshot state, List<EntryProposal> proposals) {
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
    public List<String> markupOfFirstRelease(Snapshot state, List<EntryProposal> proposals) {
        if (proposals.isEmpty()) {
            return List.of();
        }
        LoadedPair then = LoadedPair.asFirstReleased(state);
        return then.files()
                .markup(then.codeTogether(proposals).stream()
                        .map(CodedEntry::additions)
                        .toList());
    }

    private String mark(EntryProposal entry) {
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
