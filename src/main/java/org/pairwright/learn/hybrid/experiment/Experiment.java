package org.pairwright.learn.hybrid.experiment;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.corpus.score.Counts;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.hybrid.HybridTranslation;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Preference;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.model.HybridSystem;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.learn.hybrid.training.HybridTrainer;
import org.pairwright.learn.hybrid.training.StepStore;
import org.pairwright.learn.hybrid.training.Training;
import org.pairwright.learn.hybrid.training.Tuning;
import org.pairwright.pair.Pair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;

/**
 * Runs the cells of a design that its folder lacks. The baseline and the default come first at every size. A cell does
 * not depend on which others ran before it, so stopping and resuming changes nothing.
 */
public final class Experiment {
    private final Pair pair;
    private final ExperimentFolder folder;
    private final Data data;
    private final ExperimentFolder.Plan plan;
    private final RulePair rules;
    private Results results;
    private String doing = "";

    /** Reads the design's files, and what the folder already holds for it. */
    public Experiment(Pair pair, Design design, ExperimentFolder folder, Consumer<Diagnostic> warnings) {
        this.pair = pair;
        this.folder = folder;
        rules = RulePair.remembering(
                pair.load(design.mode(), RunOptions.DEFAULT).pipeline());
        data = Data.read(pair, design, warnings);
        plan = data.plan();
        // This refuses a folder from a newer release before anything is written in it.
        folder.readPlan();
        results = folder.read(plan);
    }

    /** Tells of the results so far whenever they grow. */
    public Results run(Progress progress, Consumer<Results> grown) {
        // A pair that cannot translate fails here, and the folder still shows its earlier results.
        List<TestText> texts = data.domains().stream()
                .filter(domain -> results.text(domain.name()).isEmpty())
                .map(domain -> byRules(domain, progress))
                .toList();
        texts.forEach(text -> folder.text(plan, text.domain()).write(text));
        folder.write(plan);
        results = folder.read(plan);
        grown.accept(results);
        Progress named = (task, done, total) -> progress.at(doing + task, done, total);
        Predicate<Strategy> isFirst = strategy -> strategy == Strategy.BASELINE || strategy == Strategy.DEFAULT;
        for (Predicate<Strategy> turn : List.of(isFirst, isFirst.negate())) {
            for (int size : data.design().sizes()) {
                HybridTrainer trainer = new HybridTrainer(data.materialsAt(size), () -> rules, store(), named);
                data.design().strategiesAt(size).stream()
                        .filter(turn)
                        .forEach(strategy -> fill(trainer, strategy, size, named, grown));
            }
        }
        return results;
    }

    /** A cell's system as a model that takes any text. It is not tuned again. */
    public Model modelOf(Cell cell, Progress progress) {
        Design design = data.design();
        List<SentencePair> dev = data.domains().stream()
                .filter(domain -> domain.name().equals(cell.domain()))
                .flatMap(domain -> domain.dev().stream())
                .toList();
        return new Training(
                        pair,
                        design.mode(),
                        cell.strategy(),
                        data.corpus()
                                .with(data.corpus().pairs().stream()
                                        .limit(cell.size())
                                        .toList()),
                        Training.Pairs.NONE.with(dev),
                        design.extras(),
                        data.heldOut())
                .run(store(), system -> new Tuning.Result(cell.weights(), cell.devBleu()), progress);
    }

    private void fill(HybridTrainer trainer, Strategy strategy, int size, Progress progress, Consumer<Results> grown) {
        List<Data.Sets> open = data.domains().stream()
                .filter(domain -> results.cell(strategy, size, domain.name()).isEmpty())
                .toList();
        if (open.isEmpty()) {
            return;
        }
        announce(strategy, size, "");
        HybridSystem system = new HybridSystem(trainer.parts(strategy), () -> rules);
        for (Data.Sets domain : open) {
            announce(strategy, size, ", " + domain.name());
            Cell cell = measure(system, size, domain, progress);
            folder.cell(plan, strategy, size, domain.name()).write(cell);
            results = results.with(cell);
            grown.accept(results);
        }
    }

    private void announce(Strategy strategy, int size, String domain) {
        doing = (results.cells().size() + 1) + " of " + data.design().cellCount() + ", " + strategy.label() + " at "
                + Report.pairs(size) + domain + ": ";
    }

    private Cell measure(HybridSystem system, int size, Data.Sets domain, Progress progress) {
        Tuning.Result tuned =
                new Tuning(system, domain.dev(), data.design().effort().mert(), progress).run();
        TestText test = results.text(domain.name()).orElseThrow();
        List<HybridTranslation> translations =
                system.translator(tuned.weights()).explain(test.sources(), progress);
        List<String> lines = translations.stream().map(HybridTranslation::text).toList();
        Map<PhraseOrigin, Integer> phrases = new EnumMap<>(PhraseOrigin.class);
        translations.forEach(translation -> translation
                .phrases()
                .forEach(phrase -> phrases.merge(phrase.evidence().origin(), 1, Integer::sum)));
        Scorer scorer = Scorer.lowerCased(Metric.BLEU, test.references());
        List<Counts> counts = scorer.counts(lines);
        return new Cell(
                system.parts().strategy(),
                size,
                domain.name(),
                tuned.weights(),
                tuned.bleu(),
                scorer.sum(counts).corpusScore(),
                results.cell(Strategy.BASELINE, size, domain.name())
                        .map(baseline -> Cell.Margin.between(scorer, scorer.counts(baseline.translations()), counts))
                        .orElse(Cell.Margin.NONE),
                Cell.Margin.between(scorer, scorer.counts(test.rules()), counts),
                phrases,
                Preference.in(translations),
                lines);
    }

    private TestText byRules(Data.Sets domain, Progress progress) {
        List<String> sources = domain.test().stream().map(SentencePair::source).toList();
        List<List<String>> references =
                domain.test().stream().map(SentencePair::references).toList();
        List<String> lines = new ArrayList<>();
        progress.inBatches(
                "Translating " + domain.name() + " by the rules",
                sources,
                data.materials().rules().translation(),
                lines::addAll);
        double bleu = Scorer.lowerCased(Metric.BLEU, references).score(lines).value();
        return new TestText(domain.name(), sources, references, lines, bleu);
    }

    private StepStore store() {
        return new StepStore(folder.steps());
    }
}
