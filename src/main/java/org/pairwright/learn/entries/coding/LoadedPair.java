package org.pairwright.learn.entries.coding;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Tape;
import org.pairwright.learn.entries.grammar.PhraseGrammar;
import org.pairwright.learn.review.Preview;
import org.pairwright.learn.review.Trial;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.Overlay;
import org.pairwright.pair.edit.WordContext;
import org.pairwright.pair.effect.TranslatedCorpus;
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

    /** Those of the entries on top. */
    private final List<Additions.Choice> choices;

    public LoadedPair(Snapshot open) {
        this(open, files -> Vocabulary.of(open, files));
    }

    /** Codes entries as the first release did, so that its lines can be told from the linguist's. */
    static LoadedPair asFirstReleased(Snapshot open) {
        return new LoadedPair(open, files -> Vocabulary.ofStages(open.pipeline()));
    }

    private LoadedPair(Snapshot open, Function<EntryFiles, Vocabulary> reading) {
        pipeline = open.pipeline();
        EntryFiles files = new EntryFiles(open);
        Vocabulary vocabulary = reading.apply(files);
        PhraseGrammar grammar = PhraseGrammar.of(open.pair().folder());
        Pipeline postGeneration = new Pipeline(
                pipeline.steps().stream()
                        .filter(step -> step.role() == StageRole.POSTGENERATION)
                        .toList(),
                List.of());
        base = new Base(
                open.name(),
                files,
                vocabulary,
                vocabulary.sourceLanguage(grammar),
                vocabulary.targetLanguage(
                        grammar,
                        text -> postGeneration.translate(TextFormat.NONE, text).replace("~", "")));
        words = new EntryWords(vocabulary, base.source(), base.target());
        choices = List.of();
    }

    private LoadedPair(Base base, Pipeline pipeline, EntryWords words, List<Additions.Choice> choices) {
        this.choices = choices;
        this.base = base;
        this.pipeline = pipeline;
        this.words = words;
    }

    /** What the entry's lines carry in the pair's files. */
    static String mark(String mode, EntryProposal proposal) {
        return (Additions.MARK + mode + ": " + proposal.readable() + ", from " + proposal.origin())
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
    public LoadedPair with(List<EntryProposal> proposals) {
        EntryWords grown = words.copy();
        List<Additions> all = codeTogether(proposals, grown).stream()
                .map(CodedEntry::additions)
                .toList();
        return new LoadedPair(
                base,
                new Overlay(files(), pipeline).with(all, choices),
                grown,
                Stream.concat(choices.stream(), all.stream().flatMap(each -> each.choice().stream()))
                        .toList());
    }

    /** How to try the entry on a corpus that this pair's pipeline translated. */
    public Trial trial(EntryProposal proposal, TranslatedCorpus corpus) {
        try {
            CodedEntry coding = code(proposal);
            files().check(coding.additions());
            return coding.additions().isEmpty()
                    ? Trial.blocked(corpus, coding.today(), CodedEntry.NOTHING_NEW)
                    : new EntryTrial(coding).on(corpus, files(), vocabulary().isTrimmed());
        } catch (InputException e) {
            return Trial.blocked(corpus, e);
        }
    }

    /** Whether a word that comes to bilingual look-up is the entry's source. */
    public Predicate<String> isSourceOf(EntryProposal proposal) {
        return EntryTrial.isSource(code(proposal).source());
    }

    /** The entry's source as the pair reads it when it stands alone: the words that come to bilingual look-up. */
    public List<String> wordsOf(EntryProposal proposal) {
        Pipeline reading = pipeline.segments(StageRole.ANALYSIS, StageRole.PRETRANSFER);
        return Tape.of(out -> reading.sendLine(proposal.source().replace("#", ""), out))
                .words();
    }

    Vocabulary vocabulary() {
        return base.vocabulary();
    }

    EntryWords words() {
        return words;
    }

    public EntryFiles files() {
        return base.files();
    }

    EntryParser wording() {
        return new EntryParser(base.vocabulary(), source(), target());
    }

    CodedEntry code(EntryProposal proposal) {
        return code(proposal, words);
    }

    /** Codes entries that are written together, so that a target word which two of them need is added once. */
    List<CodedEntry> codeTogether(List<EntryProposal> proposals) {
        return codeTogether(proposals, words.copy());
    }

    /** Each form of the source, and what the pair would make of it alone. */
    List<Preview.Form> forms(EntryProposal proposal) {
        // A word alone is in no context, and would show the translation that it has today.
        CodedEntry coding = code(proposal.in(WordContext.ANYWHERE));
        Pipeline with = new Overlay(files(), pipeline).with(List.of(coding.additions()));
        Pipeline rest = new Pipeline(
                with.segments(StageRole.PRETRANSFER, StageRole.POSTGENERATION).steps(), List.of());
        return coding.source().forms().stream()
                .filter(Lemmas::standsAlone)
                .map(form -> new Preview.Form(
                        String.join(".", Lemmas.tagsOf(form)),
                        Lemmas.spelling(form),
                        asInside(
                                rest.translate(TextFormat.NONE, "^" + form.lexical() + "$\n")
                                        .strip(),
                                proposal)))
                .toList();
    }

    /** A word alone begins a sentence, to which the pair may give a capital. */
    private static String asInside(String translation, EntryProposal proposal) {
        return Lemmas.hasCapital(proposal.target().substring(0, 1)) || translation.isEmpty()
                ? translation
                : Lemmas.lower(translation.substring(0, 1)) + translation.substring(1);
    }

    private List<CodedEntry> codeTogether(List<EntryProposal> proposals, EntryWords growing) {
        List<CodedEntry> all = new ArrayList<>();
        for (EntryProposal proposal : proposals) {
            CodedEntry entry = code(proposal, growing);
            entry.additions().generated().ifPresent(growing::add);
            all.add(entry);
        }
        return all;
    }

    private CodedEntry code(EntryProposal proposal, EntryWords known) {
        Inflection source = known.source(proposal, "");
        return new CodedEntry(
                vocabulary(),
                proposal,
                source,
                known.target(proposal, source, ""),
                mark(base.mode(), proposal),
                takesRules());
    }
}
