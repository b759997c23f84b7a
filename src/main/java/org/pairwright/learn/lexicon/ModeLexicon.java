package org.pairwright.learn.lexicon;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;
import org.pairwright.learn.entries.coding.Lemmas;
import org.pairwright.learn.entries.coding.Morphology;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.EntryFiles;
import org.pairwright.pair.edit.SourceEntries;
import org.pairwright.pair.edit.SwitchedOffReadings;
import org.pairwright.pair.edit.TranslationRules;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.XmlElement;

/** What a mode's running dictionaries, and their sources, say of each word. Threads may share it. */
public final class ModeLexicon {
    static final int MOST_ENTRIES = 10_000;

    private final Snapshot mode;
    private final Pipeline pipeline;
    final Lexicon bilingual;
    final Lexicon generator;

    /** Before it was trimmed, and read from lemma to form. */
    final Lexicon sourceWords;

    final Once<Lexicon> bilingualBackwards;
    private final Morphology source;
    private final Once<Morphology> target;
    private final boolean isTrimmed;
    final Once<SourceEntries> sources;
    final TranslationRules rules;
    final SwitchedOffReadings switchedOff;

    /** Throws an {@link InputException} if the mode does not load, or lacks one of the three dictionaries. */
    public ModeLexicon(Snapshot mode) {
        this.mode = mode;
        pipeline = mode.pipeline();
        Lexicon running = pipeline.requireLexicon(StageRole.ANALYSIS);
        Optional<Lexicon> untrimmed = mode.untrimmedAnalyser();
        isTrimmed = untrimmed.isPresent();
        sourceWords = untrimmed.orElse(running).inverse();
        source = new Morphology(untrimmed.orElse(running), sourceWords);
        bilingual = pipeline.requireLexicon(StageRole.BILINGUAL);
        generator = pipeline.requireLexicon(StageRole.GENERATION);
        bilingualBackwards = new Once<>(bilingual::inverse);
        target = new Once<>(() -> new Morphology(generator.inverse(), generator));
        sources = new Once<>(() -> new SourceEntries(new EntryFiles(mode)));
        rules = new TranslationRules(mode);
        switchedOff = new SwitchedOffReadings(mode);
    }

    public Snapshot mode() {
        return mode;
    }

    /** The language's code. */
    public String language(boolean isTarget) {
        return isTarget ? mode.mode().targetLanguage() : mode.mode().sourceLanguage();
    }

    /** The word itself, or else the one in small letters that a sentence gave a capital. */
    public LexiconWord asListed(LexiconWord word) {
        LexiconWord lower = new LexiconWord(word.isTarget(), Lemmas.lower(word.lemma()), word.category());
        return compiledForms(word).isEmpty() && !compiledForms(lower).isEmpty() ? lower : word;
    }

    /** The words that have this form in text. */
    List<LexiconWord> wordsSpelt(String text, boolean isTarget) {
        return morphology(isTarget).analyses(text).stream()
                .map(reading -> asListed(new LexiconWord(isTarget, reading.lemma(), reading.category())))
                .toList();
    }

    /** All its forms that the mode has, or would have were the word switched on. */
    public List<WordForm> forms(LexiconWord word) {
        List<WordForm> compiled = compiledForms(word);
        return compiled.isEmpty()
                ? sources.get().formsOf(word.dictionary(), switchedOffEntries(word))
                : compiled.stream()
                        .filter(form -> word.isTarget() || !switchedOff.hasForm(form))
                        .toList();
    }

    /** Only a source word can be. */
    public boolean isSwitchedOff(LexiconWord word) {
        return !word.isTarget()
                && (switchedOff.hasWord(word.lemma(), word.category())
                        || (compiledForms(word).isEmpty()
                                && !switchedOffEntries(word).isEmpty()));
    }

    /** Whether the analyser has only the words that have a translation. */
    public boolean isTrimmed() {
        return isTrimmed;
    }

    /** Its entries in a dictionary that the linguist can edit, in use or not. */
    public List<XmlElement> entries(LexiconWord word) {
        return sources.get().entriesOf(word.dictionary(), word.lemma(), word.category());
    }

    /** The forms that no such entry gives, switched off or not. */
    public List<WordForm> inheritedForms(LexiconWord word) {
        List<XmlElement> own = entriesInUse(word);
        if (!own.isEmpty() && sources.get().isWhole(word.dictionary())) {
            return List.of();
        }
        Set<WordForm> ownForms = Set.copyOf(sources.get().formsOf(word.dictionary(), own));
        return compiledForms(word).stream()
                .filter(form -> !ownForms.contains(form))
                .toList();
    }

    /** Those of a source word, or those that lead to a target word. The ones in use come first. */
    public List<WordTranslation> translations(LexiconWord word) {
        Stream<LexiconWord> from = !word.isTarget()
                ? Stream.of(word)
                : Stream.concat(
                                bilingualBackwards.get().entriesOf(word.lexical(), MOST_ENTRIES).stream()
                                        .map(entry -> Reading.parse(entry.output())),
                                sources.get().bilingualEntries().stream()
                                        .filter(entry -> LexiconWord.target(entry.target())
                                                .equals(word))
                                        .map(SourceEntries.BilingualEntry::source))
                        .map(LexiconWord::source)
                        .distinct();
        return from.flatMap(each -> new TranslationFinder(this).of(each).stream())
                .filter(each -> !word.isTarget() || each.target().equals(word))
                .sorted(Comparator.comparing(WordTranslation::use))
                .toList();
    }

    /** What the mode makes of a source form that stands alone. */
    public String translated(WordForm form) {
        Pipeline rest = new Pipeline(
                pipeline.segments(StageRole.PRETRANSFER, StageRole.POSTGENERATION)
                        .steps(),
                List.of());
        return Escapes.unescape(rest.translate(TextFormat.NONE, "^" + form.lexical() + "$\n")
                .strip()
                .replaceAll("\\s+", " "));
    }

    /** The translation that selection leaves first for a word that stands alone. */
    Optional<Reading> chosenFor(LexiconWord word) {
        return lookedUp(word).stream()
                .filter(form -> !bilingual.translations(form).isEmpty())
                .findFirst()
                .flatMap(form -> {
                    Pipeline choosing = new Pipeline(
                            pipeline.segments(StageRole.BILINGUAL, StageRole.SELECTION)
                                    .steps(),
                            List.of());
                    return StreamParser.parse(choosing.translate(TextFormat.NONE, "^" + form + "$\n"), false).stream()
                            .filter(Token::isWord)
                            .findFirst()
                            .map(token ->
                                    LexicalUnit.parse(token.text(), Origin.NONE).first());
                });
    }

    /** The compiled bilingual entries of a translation that no editable entry accounts for. */
    List<Lexicon.Entry> inheritedEntries(LexiconWord word, LexiconWord translation, List<XmlElement> entries) {
        List<XmlElement> own = entries.stream()
                .filter(entry -> sources.get().isInUse(StageRole.BILINGUAL, entry))
                .toList();
        if (!own.isEmpty() && sources.get().isWhole(StageRole.BILINGUAL)) {
            return List.of();
        }
        List<WordForm> written = sources.get().formsOf(StageRole.BILINGUAL, own);
        return Stream.of(word.lemma(), Lemmas.lower(word.lemma()))
                .distinct()
                .flatMap(lemma ->
                        bilingual.entriesOf(Lemmas.lexical(lemma, List.of(word.category())), MOST_ENTRIES).stream())
                .filter(entry ->
                        LexiconWord.target(Reading.parse(entry.output())).equals(translation))
                .filter(entry -> !written.contains(new WordForm(entry.input(), entry.output())))
                .toList();
    }

    List<XmlElement> entriesInUse(LexiconWord word) {
        return entries(word).stream()
                .filter(entry -> sources.get().isInUse(word.dictionary(), entry))
                .toList();
    }

    List<XmlElement> switchedOffEntries(LexiconWord word) {
        return entries(word).stream()
                .filter(entry -> sources.get().isKeptToOtherWay(word.dictionary(), entry))
                .toList();
    }

    /** The word's forms as they come to look-up. With none, the bilingual entries stand for them. */
    List<String> lookedUp(LexiconWord word) {
        List<WordForm> forms = forms(word);
        return forms.isEmpty()
                ? bilingual.entriesOf(word.lexical(), MOST_ENTRIES).stream()
                        .map(Lexicon.Entry::input)
                        .distinct()
                        .toList()
                : Lemmas.tagsOf(forms).stream()
                        .map(tags -> Lemmas.lexical(word.lemma(), tags))
                        .toList();
    }

    List<WordForm> compiledForms(LexiconWord word) {
        return morphology(word.isTarget()).forms(word.lemma(), word.category());
    }

    private Morphology morphology(boolean isTarget) {
        return isTarget ? target.get() : source;
    }
}
