package org.pairwright.learn.selection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.learn.entries.coding.Entries;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.review.Handler;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Trial;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.RuleWeights;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.pair.edit.WrittenMarks;
import org.pairwright.pair.effect.CorpusIndex;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

/**
 * Learnt rules as a review handles them. An accepted rule wins over the linguist's default for its word, which its
 * preview says, and yields to the linguist's heavier rules.
 */
final class Rules implements Handler<RuleProposal> {

    /** A mode's rules, and the weights that the linguist's own among them call for. */
    private record Loaded(RuleFile file, RuleWeights own) {
        static Loaded of(Snapshot mode) {
            RuleFile file = RuleFile.orNew(mode);
            Set<SourceLocation> ours =
                    RuleText.unedited(RuleFile.rulesIn(Xml.parse(TextFile.of(file.path(), file.text()))));
            return new Loaded(file, RuleWeights.of(file.parse(file.text()), ours::contains));
        }
    }

    private final Snapshot open;
    private final Entries entries;
    private final WrittenMarks written;
    private @Nullable Loaded loaded;

    Rules(Snapshot open) {
        this.open = open;
        written = new WrittenMarks(open, RuleText.ACCEPTED);
        entries = new Entries(open);
    }

    @Override
    public Optional<Trial> trial(RuleProposal proposal, TranslatedCorpus corpus) {
        RuleGroup offer = RuleGroup.of(proposal);
        Loaded now = loaded();
        List<SelectionRule> rules = toWrite(List.of(proposal), now);
        Optional<Trial> entry = entryOf(proposal).flatMap(needed -> entries.trial(needed, corpus));
        // The further rules that some need have no context.
        BitSet sentences = rules.size() > offer.rules().size()
                ? corpus.index().withLemma(offer.word().lemma())
                : places(offer, corpus.index());
        entry.ifPresent(needed -> sentences.or(needed.sentences()));
        return Optional.of(new Trial(
                () -> with(rules, proposal, offer),
                sentences,
                today(offer, corpus, sentences).replace("#", ""),
                List.of(rules, entry.map(Trial::written)),
                entry.map(Trial::isExact).orElse(true),
                ""));
    }

    @Override
    public List<Preview.Form> forms(RuleProposal proposal) {
        return entryOf(proposal).map(entries::forms).orElse(List.of());
    }

    @Override
    public void check(RuleProposal proposal) {
        loaded();
        entryOf(proposal).ifPresent(entries::check);
    }

    /** A word has one translation in a context. */
    @Override
    public Optional<List<String>> rivalry(RuleProposal proposal) {
        return Optional.of(List.of(proposal.source(), proposal.tags(), proposal.context()));
    }

    @Override
    public Set<String> marks(RuleProposal proposal) {
        Set<String> marks = new HashSet<>(RuleGroup.of(proposal).levellingMarks());
        marks.add(RuleGroup.mark(proposal));
        entryOf(proposal).map(entries::marks).ifPresent(marks::addAll);
        return marks;
    }

    @Override
    public boolean holds(RuleProposal proposal, boolean wasAccepted) {
        return written.has(RuleGroup.mark(proposal), wasAccepted);
    }

    /** A translation that the dictionary lacks comes with its entry. */
    @Override
    public RuleProposal edited(RuleProposal was, List<String> cells, String origin) {
        RuleGroup group = RuleGroup.of(was);
        Optional<String> contexts = Optional.of(ContextText.bare(cells.get(3)))
                .filter(text -> !text.equals(ContextText.bare(was.context())));
        RuleGroup edited;
        if (cells.subList(0, 3).equals(was.cells().subList(0, 3))) {
            RuleGroup moved = group.edited(group.word(), was.target(), contexts);
            edited = group.neededEntry(origin).map(moved::withEntry).orElse(moved);
        } else {
            EntryProposal entry = entries.understand(cells.get(0), cells.get(1), cells.get(2), origin);
            Headword word = entry.category().equals(was.category())
                    ? new Headword(
                            entry.source().toLowerCase(Locale.ROOT),
                            group.word().tags())
                    : new Headword(entry.source().toLowerCase(Locale.ROOT), entries.tagPattern(entry));
            RuleGroup moved = group.edited(word, entry.target(), contexts);
            edited = entries.addsNothing(entry.unchosen()) ? moved : moved.withEntry(entry);
        }
        return edited.proposal(
                contexts.map(text -> edited.rules().stream()
                                        .map(LearntRule::context)
                                        .filter(context -> !context.isAnywhere())
                                        .map(Context::readable)
                                        .collect(Collectors.joining(" | ")))
                                .orElse(ContextText.bare(was.context()))
                        + (edited.entry().isEmpty() ? "" : ContextText.NEW_ENTRY),
                origin);
    }

    /** The dictionary entry that must be written with it. */
    private static Optional<EntryProposal> entryOf(RuleProposal proposal) {
        return RuleGroup.of(proposal).neededEntry(proposal.origin()).map(EntryProposal::unchosen);
    }

    @Override
    public Set<Path> files() {
        Set<Path> files = new HashSet<>(entries.files());
        files.addAll(loaded().file.setup().files());
        return files;
    }

    @Override
    public PairEdit edit(Snapshot state, List<RuleProposal> proposals) {
        Loaded now = state.drafts().equals(open.drafts()) ? loaded() : Loaded.of(state);
        return PairEdit.all(List.of(
                PairEdit.note(proposals.stream()
                        .flatMap(each -> notes(RuleGroup.of(each), now).stream())
                        .toArray(String[]::new)),
                entries.edit(state, entries(proposals)),
                now.file.add(toWrite(proposals, now), true)));
    }

    @Override
    public List<String> markupOfFirstRelease(Snapshot state, List<RuleProposal> proposals) {
        return Stream.concat(
                        entries.markupOfFirstRelease(state, entries(proposals)).stream(),
                        toWrite(proposals, Loaded.of(state)).stream().map(rule -> String.join("", rule.lines())))
                .toList();
    }

    /** Rules for a word that the file does not know act the same in a stage of their own, which is quick to make. */
    private Pipeline with(List<SelectionRule> rules, RuleProposal proposal, RuleGroup offer) {
        Loaded now = loaded();
        CutMode mode = new CutMode(
                entryOf(proposal).map(List::of).map(entries::overlay).orElseGet(open::pipeline));
        return now.file.weights().touch(offer.word().lemma())
                ? mode.with(
                        RuleFile.stage(
                                now.file.parse(RuleText.adding(now.file.text(), rules)),
                                open.pair().release()),
                        true)
                : mode.with(RuleFile.stage(rules, open.pair().release()), false);
    }

    /** The sentences that have the word, and the lemmas of any one of the contexts. */
    private static BitSet places(RuleGroup offer, CorpusIndex index) {
        BitSet places = new BitSet();
        for (LearntRule rule : offer.rules()) {
            BitSet sentences = index.withLemma(rule.word().lemma());
            rule.context().shapes().stream()
                    .flatMap(shape -> Stream.ofNullable(shape.lemma()))
                    .forEach(lemma -> sentences.and(index.withLemma(lemma)));
            places.or(sentences);
        }
        return places;
    }

    /** What the pair mostly chooses for the word in these sentences; if it is in none, what it chose when the rule was learnt. */
    private static String today(RuleGroup offer, TranslatedCorpus corpus, BitSet sentences) {
        Pipeline pipeline = corpus.pipeline();
        int end = pipeline.layout().end(StageRole.SELECTION);
        int selected = IntStream.range(0, end)
                .filter(step -> pipeline.steps().get(step).has(StageTrait.ADDS_ANTECEDENT))
                .findFirst()
                .orElse(end);
        String lemma = offer.word().lemma();
        List<Example> choices = sentences.stream()
                .limit(RuleCandidates.SAMPLE)
                .boxed()
                .flatMap(sentence -> corpus.input(sentence, selected).words().stream())
                .filter(form -> form.regionMatches(true, 0, lemma, 0, lemma.length()))
                .map(Word::parse)
                .filter(word -> word.headword().equals(offer.word()) && word.isTranslated())
                .map(word -> new Example(List.of(word), 0, word.firstChoice(), 1))
                .toList();
        return choices.isEmpty() ? offer.today() : Example.commonest(choices);
    }

    private static List<SelectionRule> toWrite(List<RuleProposal> proposals, Loaded now) {
        List<SelectionRule> rules = new ArrayList<>();
        for (RuleProposal proposal : proposals) {
            RuleGroup offer = RuleGroup.of(proposal);
            rules.addAll(offer.written(proposal, now.own));
            offer.levelling(now.own).stream()
                    .filter(rule -> !now.file.text().contains(Xml.escape(rule.comment())))
                    .forEach(rules::add);
        }
        return rules.stream().distinct().toList();
    }

    private List<String> notes(RuleGroup offer, Loaded now) {
        SelectionRule.Shape word = offer.word().shape();
        LearntRule first = offer.rules().get(0);
        List<String> notes = new ArrayList<>();
        notes.add(
                offer.isEdited()
                        ? "You edited it, so it has no counts from the corpus."
                        : "The corpus has \"" + first.translation() + "\" in " + first.evidence() + " places"
                                + (first.context().isAnywhere()
                                        ? "."
                                        : " like " + first.context().readable() + "."));
        if (first.context().isAnywhere() && offer.rules().size() > 1) {
            notes.add("The further rules keep \"" + offer.today() + "\" where the corpus has it.");
        }
        lines("It outweighs your default", now.own.lines(word, true)).ifPresent(notes::add);
        lines("It yields to your heavier rules for the word", now.own.lines(word, false))
                .ifPresent(notes::add);
        if (new CutMode(open.pipeline()).selection().size()
                > (loaded().file.setup().isEmpty() ? 1 : 0)) {
            notes.add("Where it matches, it chooses before the pair's compiled rules can.");
        }

        return notes;
    }

    private static Optional<String> lines(String saying, List<Integer> lines) {
        String numbers = lines.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return Optional.of(saying + (lines.size() == 1 ? " on line " : " on lines ") + numbers + ".")
                .filter(note -> !lines.isEmpty());
    }

    private List<EntryProposal> entries(List<RuleProposal> proposals) {
        return proposals.stream()
                .flatMap(proposal -> entryOf(proposal).stream())
                .toList();
    }

    /** A refusal is not remembered, since its cause may lie outside the mode's files. */
    private synchronized Loaded loaded() {
        if (loaded == null) {
            loaded = Loaded.of(open);
        }
        return loaded;
    }
}
