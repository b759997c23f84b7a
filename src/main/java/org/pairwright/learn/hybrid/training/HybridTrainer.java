package org.pairwright.learn.hybrid.training;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.phrase.table.PhraseTable;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.model.Parts;
import org.pairwright.learn.hybrid.options.PairPhrases;
import org.pairwright.learn.hybrid.options.WeightedTable;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.source.Once;
import org.pairwright.source.Progress;

/** Trains any strategy's parts from one set of materials. A step that two strategies share is taken once. */
public final class HybridTrainer {
    /** Tables, and what tells where their phrases came from. */
    private record Tables(List<WeightedTable> tables, Map<PhraseOrigin, PhraseTable> witnesses) {
        Tables(WeightedTable corpusAlone) {
            this(List.of(corpusAlone), Map.of());
        }
    }

    private final TrainingData materials;
    private final Supplier<RulePair> pair;
    private final StepStore store;
    private final Progress progress;
    private final Once<Texts> texts;
    private final Once<LanguageModel> wordModel;
    private final Once<WeightedTable> plain;
    private final Once<Bitext> corpusEntries;
    private final Once<Bitext.Aligned> withEntries;
    private final Once<WeightedTable> helped;
    private final Once<List<Bitext>> synthetic;
    private final Once<List<WeightedTable>> syntheticTables;
    private final Map<Strategy.Level, Tables> enlarged = new EnumMap<>(Strategy.Level.class);

    public HybridTrainer(TrainingData materials, Supplier<RulePair> pair, StepStore store, Progress progress) {
        this.materials = materials;
        this.pair = pair;
        this.store = store;
        this.progress = progress;
        texts = new Once<>(() -> new Texts(materials, store, progress));
        wordModel = new Once<>(() -> texts.get().wordModel());
        plain = new Once<>(() -> aligned(corpus()).table());
        corpusEntries = new Once<>(() -> pairBitexts()
                .dictionaryFor(
                        materials.corpus().stream().map(SentencePair::source).toList(), progress));
        withEntries = new Once<>(() -> aligned(corpus().plus(attested(corpusEntries.get()))));
        helped = new Once<>(() -> new WeightedTable(
                withEntries.get().part(0, corpus().size()).phrases(),
                withEntries.get().words()));
        synthetic = new Once<>(
                () -> materials.systems().stream().map(texts.get()::synthetic).toList());
        syntheticTables = new Once<>(() ->
                synthetic.get().stream().map(text -> aligned(text).table()).toList());
    }

    public Parts parts(Strategy strategy) {
        materials.require(strategy);
        Tables tables = switch (strategy) {
            case BASELINE, EISELE -> new Tables(plain.get());
            case DEFAULT, ALIGNMENT, PHRASE_DICT, PHRASE_RULES -> new Tables(helped.get());
            case CORPUS_DICT, CORPUS_RULES, PC_DICT, PC_RULES ->
                enlarged.computeIfAbsent(strategy.inCorpus(), this::enlarged);
            case SYNTHETIC -> syntheticAlone();
            case MERGE -> merged();
            case INTERPOLATED -> interpolated();
        };
        return new Parts(
                strategy,
                texts.get().source(),
                texts.get().target(),
                tables.tables(),
                tables.witnesses(),
                Stream.concat(Stream.of(wordModel.get()), materials.languageModels().stream())
                        .toList(),
                generalisations(strategy));
    }

    private Parts.@Nullable Generalisations generalisations(Strategy strategy) {
        return strategy == Strategy.DEFAULT
                ? new Parts.Generalisations(
                        withEntries.get().stems(),
                        texts.get().classModel(pair.get().targetWords()))
                : null;
    }

    /** An entry whose translation the corpus never shows can link nothing in it. */
    private Bitext attested(Bitext entries) {
        Set<String> seen = new HashSet<>();
        corpus().segments().forEach(segment -> seen.addAll(segment.target()));
        return new Bitext(entries.segments().stream()
                .filter(entry -> seen.containsAll(entry.target()))
                .toList());
    }

    /** The corpus with the dictionary after it, and perhaps the rules' phrases after that. */
    private Tables enlarged(Strategy.Level level) {
        Set<Bitext.Segment> added = new LinkedHashSet<>(corpusEntries.get().segments());
        added.addAll(
                pairBitexts().dictionaryFor(materials.toTranslate(), progress).segments());
        if (materials.wholeDictionary()) {
            added.addAll(pairBitexts().wholeDictionary(progress).segments());
        }
        int entries = added.size();
        if (level == Strategy.Level.RULES) {
            added.addAll(pairBitexts()
                    .rulePhrasesFor(materials.toTranslate(), progress)
                    .segments());
        }
        Bitext.Aligned all = aligned(corpus().plus(Bitext.of(added)));
        int size = corpus().size();
        Map<PhraseOrigin, PhraseTable> witnesses = new EnumMap<>(PhraseOrigin.class);
        witnesses.put(PhraseOrigin.CORPUS, all.part(0, size).phrases());
        if (level == Strategy.Level.RULES) {
            witnesses.put(
                    PhraseOrigin.DICTIONARY, all.part(size, size + entries).phrases());
        }
        return new Tables(List.of(all.table()), witnesses);
    }

    private Tables syntheticAlone() {
        PhraseTable none = new Bitext.Aligned(Bitext.of(List.of()), List.of()).phrases();
        return new Tables(syntheticTables.get(), Map.of(PhraseOrigin.CORPUS, none));
    }

    private Tables merged() {
        Bitext.Aligned all = aligned(synthetic.get().stream().reduce(corpus(), Bitext::plus));
        return new Tables(
                List.of(all.table()),
                Map.of(PhraseOrigin.CORPUS, all.part(0, corpus().size()).phrases()));
    }

    private Tables interpolated() {
        if (corpus().size() == 0) {
            return syntheticAlone();
        }
        List<WeightedTable> tables = new ArrayList<>(List.of(plain.get()));
        tables.addAll(syntheticTables.get());
        return new Tables(tables, Map.of());
    }

    private Bitext corpus() {
        return texts.get().corpus();
    }

    private Bitext.Aligned aligned(Bitext text) {
        return text.aligned(store, progress);
    }

    private PairBitexts pairBitexts() {
        return new PairBitexts(
                new PairPhrases(pair.get(), texts.get().target()), texts.get().source());
    }
}
