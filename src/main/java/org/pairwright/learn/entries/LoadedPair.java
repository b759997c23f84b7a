package org.pairwright.learn.entries;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.learn.grammar.PhraseGrammar;
import org.pairwright.learn.review.Baseline;
import org.pairwright.learn.review.Effect;
import org.pairwright.learn.review.Measurement;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Sampling;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.Overlay;
import org.pairwright.source.InputException;

/** A mode at one moment, marks off, perhaps with entries on top, ready to code entries and try them. Threads may share it. */
public final class LoadedPair {
    /** What the mode's files give, whatever entries lie on top. */
    private record Base(String mode, EntryFiles files, Vocabulary vocabulary, Language source, Language target) {}

    /** One of a word's present translations. */
    public record Translation(String lemma, String category) {}

    private final Base base;
    private final Pipeline pipeline;
    private final EntryWords words;

    public LoadedPair(Snapshot open) {
        pipeline = open.pipeline();
        Vocabulary vocabulary = new Vocabulary(pipeline);
        PhraseGrammar grammar = PhraseGrammar.of(open.pair().folder());
        Pipeline postGeneration = new Pipeline(
                pipeline.steps().stream()
                        .filter(step -> step.kind() == StageKind.POSTGENERATION)
                        .toList(),
                List.of());
        base = new Base(
                open.name(),
                new EntryFiles(open.pair(), open.name(), open.drafts()),
                vocabulary,
                vocabulary.sourceLanguage(grammar),
                vocabulary.targetLanguage(
                        grammar,
                        text -> postGeneration.translate(TextFormat.NONE, text).replace("~", "")));
        words = new EntryWords(vocabulary, base.source(), base.target());
    }

    private LoadedPair(Base base, Pipeline pipeline, EntryWords words) {
        this.base = base;
        this.pipeline = pipeline;
        this.words = words;
    }

    /** What the entry's lines carry in the pair's files. */
    static String mark(String mode, Proposal proposal) {
        return ("Pairwright " + mode + ": " + proposal.readable() + ", from " + proposal.origin())
                .replaceAll("\\p{Cc}", " ");
    }

    public Pipeline pipeline() {
        return pipeline;
    }

    public Language source() {
        return base.source();
    }

    public Language target() {
        return base.target();
    }

    /** Whether the mode has selection rules that an entry can add to. */
    public boolean takesRules() {
        return files().takesRules();
    }

    /** Throws an {@link InputException} if no entry could be written. */
    public void requireFiles() {
        files().requireBilingual();
    }

    public List<Translation> translationsOf(String lemma, String category) {
        return base.vocabulary().bilingual().translationsFound(lemma, category).stream()
                .flatMap(pair -> pair.links().stream()
                        .flatMap(link -> link.target().stream().limit(1))
                        .map(tag -> new Translation(pair.target(), tag)))
                .distinct()
                .toList();
    }

    /** The mode as it would be with these entries too. It changes no file. */
    public LoadedPair with(List<Proposal> proposals) {
        EntryWords grown = words.copy();
        List<Additions> all = codeTogether(proposals, false, grown);
        return new LoadedPair(base, new Overlay(files(), pipeline).with(all), grown);
    }

    /** Retranslates only the sentences in which the entry can fire. The baseline has this pair's pipeline. */
    public Measurement measure(Proposal proposal, Baseline baseline, Sampling sampling, String state) {
        try {
            Coding coding = code(proposal);
            files().check(coding.additions());
            if (coding.additions().isEmpty()) {
                return new Measurement(new Effect(state, coding.today(), 0, 0, 0, 0, 0, Coder.NOTHING_NEW), List.of());
            }
            return baseline.measure(
                    new EntryTrial(coding, baseline).over(baseline, files()), sampling, state, coding.today());
        } catch (InputException e) {
            return new Measurement(Effect.blocked(state, e.diagnostics().get(0).message()), List.of());
        }
    }

    /** All the sentences that the entry might change. */
    public BitSet reach(Proposal proposal, Baseline baseline) {
        return new EntryTrial(code(proposal), baseline).sentences();
    }

    /** Whether the entry's source is a word of the sentence with that index, as the baseline analyses it. */
    public IntPredicate firing(Proposal proposal, Baseline baseline) {
        EntryTrial trial = new EntryTrial(code(proposal), baseline);
        return sentence -> baseline.wordsOf(sentence).stream().anyMatch(trial::isSource);
    }

    EntryFiles files() {
        return base.files();
    }

    Wording wording() {
        return new Wording(base.vocabulary(), source(), target());
    }

    Coding code(Proposal proposal) {
        return code(proposal, false, words);
    }

    List<Additions.Translation> plainEntries(Proposal proposal) {
        return new Coder(base.vocabulary(), files(), words, proposal).plainEntries();
    }

    /** Codes entries that are written together, so that a target word which two of them need is added once. */
    List<Additions> codeTogether(List<Proposal> proposals, boolean bothWays) {
        return codeTogether(proposals, bothWays, words.copy());
    }

    /** Each form of the source, and what the pair would make of it alone. */
    List<Preview.Form> forms(Proposal proposal, Coding coding) {
        Pipeline with = new Overlay(files(), pipeline).with(List.of(coding.additions()));
        Pipeline rest = new Pipeline(
                with.segments(StageKind.PRETRANSFER, StageKind.POSTGENERATION).steps(), List.of());
        return new Inflection(coding.source(), List.of())
                .simpleForms().stream()
                        .map(form -> new Preview.Form(
                                String.join(".", Words.tagsOf(form)),
                                Words.spelling(form),
                                asInside(
                                        rest.translate(TextFormat.NONE, "^" + form.lexical() + "$\n")
                                                .strip(),
                                        proposal)))
                        .toList();
    }

    /** A word alone begins a sentence, to which the pair may give a capital. */
    private static String asInside(String translation, Proposal proposal) {
        return Words.hasCapital(proposal.target().substring(0, 1)) || translation.isEmpty()
                ? translation
                : Words.lower(translation.substring(0, 1)) + translation.substring(1);
    }

    private List<Additions> codeTogether(List<Proposal> proposals, boolean bothWays, EntryWords growing) {
        List<Additions> all = new ArrayList<>();
        for (Proposal proposal : proposals) {
            Additions additions = code(proposal, bothWays, growing).additions();
            additions.generated().ifPresent(growing::add);
            all.add(additions);
        }
        return all;
    }

    private Coding code(Proposal proposal, boolean bothWays, EntryWords known) {
        Coding coding =
                new Coder(base.vocabulary(), files(), known, proposal).code(mark(base.mode(), proposal), bothWays);
        Additions all = coding.additions();
        return proposal.detail().equals(Entries.UNCHOSEN)
                ? new Coding(
                        new Additions(
                                all.mark(),
                                all.analysed(),
                                all.translations(),
                                Optional.empty(),
                                all.generated(),
                                false),
                        coding.source(),
                        coding.today(),
                        coding.notes())
                : coding;
    }
}
