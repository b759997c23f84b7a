package org.pairwright.learn.selection;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.learn.entries.Entries;
import org.pairwright.learn.review.Baseline;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Handler;
import org.pairwright.learn.review.Measurement;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Sampling;
import org.pairwright.learn.review.Trial;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.Excerpt;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.source.InputException;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/**
 * Learnt rules as a review handles them. An accepted rule wins over the linguist's default for its word, which its
 * preview says, and yields to the linguist's heavier rules.
 */
public final class Rules implements Handler {
    private static final List<String> OURS = List.of(RuleText.LEARNT, RuleText.ACCEPTED);

    private static final int MOST_SENTENCES = 200;

    /** The mode and its rules as they are now. */
    private record Loaded(Pipeline pipeline, RuleHome home, String text, OwnRules own, OwnRules all) {}

    private final Snapshot open;
    private final Entries entries;
    private @Nullable Loaded loaded;

    public Rules(Snapshot open) {
        this.open = open;
        entries = new Entries(open);
    }

    @Override
    public Measurement measure(Candidate candidate, Baseline baseline, String state) {
        try {
            Proposal proposal = candidate.proposal();
            Offer offer = Offer.of(proposal);
            Trial trial = new Trial(
                    trial(proposal, offer), places(offer, baseline), new BitSet(), word -> true, word -> false);
            // A context may be rare among the sentences that could have it, so only a default is sampled.
            Sampling sampling = proposal.context().isEmpty() ? Sampling.upTo(MOST_SENTENCES) : Sampling.ALL;
            return baseline.measure(trial, sampling, state, offer.today().replace("#", ""));
        } catch (InputException e) {
            return new Measurement(Effect.blocked(state, e.diagnostics().get(0).message()), List.of());
        }
    }

    @Override
    public Preview preview(Candidate candidate) {
        Proposal proposal = candidate.proposal();
        Offer offer = Offer.of(proposal);
        Loaded now = loaded();
        List<String> notes = new ArrayList<>(notes(offer, now));
        List<Preview.Form> forms = new ArrayList<>();
        List<Excerpt> excerpts = new ArrayList<>();
        entryOf(proposal)
                .map(entry -> entries.preview(entry, candidate.decision()))
                .ifPresent(preview -> {
                    notes.addAll(preview.notes());
                    forms.addAll(preview.forms());
                    excerpts.addAll(preview.excerpts());
                });
        if (candidate.decision() == Decision.ACCEPTED) {
            return new Preview(
                    notes, forms, new EntryFiles(open.pair(), open.name(), open.drafts()).written(marks(proposal)));
        }
        excerpts.add(new Excerpt(
                now.home.path(),
                toWrite(proposal, now.own, now.text).stream()
                        .flatMap(rule -> rule.lines().stream())
                        .collect(Collectors.joining("\n"))
                        .replace("\t", "  ")));
        return new Preview(notes, forms, excerpts);
    }

    @Override
    public void check(Proposal proposal) {
        loaded();
        entryOf(proposal).ifPresent(entries::check);
    }

    /** A word has one translation in a context. */
    @Override
    public Optional<List<String>> rivalry(Proposal proposal) {
        return Optional.of(List.of(proposal.source(), proposal.tags(), proposal.context()));
    }

    @Override
    public Set<String> marks(Proposal proposal) {
        Set<String> marks = new HashSet<>(Offer.of(proposal).levellingMarks());
        marks.add(Offer.mark(proposal));
        entryOf(proposal).map(entries::marks).ifPresent(marks::addAll);
        return marks;
    }

    /** The dictionary entry that must be written with it. */
    private static Optional<Proposal> entryOf(Proposal proposal) {
        return Offer.of(proposal).neededEntry(proposal.origin()).map(entry -> entry.withDetail(Entries.UNCHOSEN));
    }

    @Override
    public Set<Path> files() {
        Set<Path> files = new HashSet<>(entries.files());
        files.addAll(loaded().home.files());
        return files;
    }

    @Override
    public Map<Path, String> write(Map<Path, String> texts, List<Proposal> written) {
        RuleHome home = loaded().home;
        Map<Path, String> all = home.opened(entries.write(texts, entries(written)));
        String text = Objects.requireNonNull(all.get(home.path()));
        OwnRules own = OwnRules.of(home.parse(text), OURS);
        List<SelectionRule> rules = written.stream()
                .flatMap(proposal -> toWrite(proposal, own, text).stream())
                .distinct()
                .toList();
        all.put(home.path(), RuleText.adding(text, rules));
        return all;
    }

    /** Rules for a word that the file does not know act the same in a stage of their own, which is quick to make. */
    private Pipeline trial(Proposal proposal, Offer offer) {
        Loaded now = loaded();
        CutMode mode = new CutMode(
                entryOf(proposal).map(List::of).map(entries::overlay).orElse(now.pipeline));
        List<SelectionRule> rules = toWrite(proposal, now.own, now.text);
        return now.all.touch(offer.word())
                ? mode.with(RuleText.stage(now.home.parse(RuleText.adding(now.text, rules))), true)
                : mode.with(RuleText.stage(rules), false);
    }

    /** The sentences that have the word, and the lemmas of any one of the contexts. */
    private static BitSet places(Offer offer, Baseline baseline) {
        BitSet places = new BitSet();
        for (LearntRule rule : offer.rules()) {
            BitSet sentences = with(rule.word().lemma(), baseline);
            rule.context().shapes().stream()
                    .flatMap(shape -> Stream.ofNullable(shape.lemma()))
                    .forEach(lemma -> sentences.and(with(lemma, baseline)));
            places.or(sentences);
        }
        return places;
    }

    private static BitSet with(String lemma, Baseline baseline) {
        return baseline.sentencesWith(Baseline.Key.of(Baseline.Place.BILINGUAL_INPUT, lemma));
    }

    private static List<SelectionRule> toWrite(Proposal proposal, OwnRules own, String text) {
        Offer offer = Offer.of(proposal);
        return Stream.concat(
                        offer.written(proposal, own).stream(),
                        offer.levelling(own).stream().filter(rule -> !text.contains(Xml.escape(rule.comment()))))
                .toList();
    }

    private static List<String> notes(Offer offer, Loaded now) {
        Headword word = offer.word();
        LearntRule first = offer.rules().get(0);
        List<String> notes = new ArrayList<>();
        notes.add("The corpus has \"" + first.translation() + "\" in " + first.evidence() + " places"
                + (first.context().isAnywhere()
                        ? "."
                        : " like " + first.context().readable() + "."));
        if (first.context().isAnywhere() && offer.rules().size() > 1) {
            notes.add("The further rules keep \"" + offer.today() + "\" where the corpus has it.");
        }
        lines("It outweighs your default", now.own.lines(word, true)).ifPresent(notes::add);
        lines("It yields to your heavier rules for the word", now.own.lines(word, false))
                .ifPresent(notes::add);
        if (new CutMode(now.pipeline).selection().size() > (now.home.note().isPresent() ? 0 : 1)) {
            notes.add("Where it matches, it chooses before the pair's compiled rules can.");
        }
        now.home.note().ifPresent(notes::add);
        return notes;
    }

    private static Optional<String> lines(String saying, List<Integer> lines) {
        String numbers = lines.stream().map(String::valueOf).collect(Collectors.joining(", "));
        return Optional.of(saying + (lines.size() == 1 ? " on line " : " on lines ") + numbers + ".")
                .filter(note -> !lines.isEmpty());
    }

    private List<Proposal> entries(List<Proposal> proposals) {
        return proposals.stream()
                .flatMap(proposal -> entryOf(proposal).stream())
                .toList();
    }

    /** A refusal is not remembered, since its cause may lie outside the mode's files. */
    private synchronized Loaded loaded() {
        if (loaded == null) {
            RuleHome home = new RuleHome(open);
            String text = Objects.requireNonNull(home.opened(open.drafts()).get(home.path()));
            XmlElement root = home.parse(text);
            loaded = new Loaded(open.pipeline(), home, text, OwnRules.of(root, OURS), OwnRules.of(root, List.of()));
        }
        return loaded;
    }
}
