package org.pairwright.learn.hybrid.experiment;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.hybrid.BuildDigest;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.learn.hybrid.training.Training;
import org.pairwright.learn.hybrid.training.TrainingData;
import org.pairwright.learn.hybrid.training.Tuning;
import org.pairwright.pair.Pair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/**
 * A design's files, read.
 *
 * @param design with no size above that of the corpus
 */
record Data(Design design, Training.Pairs corpus, TrainingData materials, List<Sets> domains, HeldOut heldOut) {
    record Sets(String name, List<SentencePair> dev, List<SentencePair> test) {
        /** With these in the place of a set that is empty. */
        Sets or(List<SentencePair> otherDev, List<SentencePair> otherTest) {
            return new Sets(name, dev.isEmpty() ? otherDev : dev, test.isEmpty() ? otherTest : test);
        }
    }

    static Data read(Pair pair, Design design, Consumer<Diagnostic> warnings) {
        Function<NamedCorpus, List<SentencePair>> pairs = named -> {
            ParallelCorpus read = named.choice().read(pair, design.mode());
            read.warnings().forEach(warnings);
            return read.pairs();
        };
        List<SentencePair> all = pairs.apply(design.corpus());
        List<Sets> named = design.domains().stream()
                .map(domain -> named(domain, pairs, warnings))
                .toList();
        List<SentencePair> test = chosen(all, named, Sets::test);
        List<Sets> tested = named.stream().map(sets -> sets.or(List.of(), test)).toList();
        List<SentencePair> dev = chosen(all, tested, Sets::dev);
        List<Sets> whole = tested.stream().map(sets -> sets.or(dev, test)).toList();
        HeldOut heldOut = heldOut(whole, warnings);
        List<SentencePair> training = heldOut.training(all, test.size() + dev.size());
        List<Sets> domains = whole.stream()
                .map(sets -> new Sets(
                        sets.name(), HeldOut.spread(sets.dev(), design.effort().pairs()), sets.test()))
                .toList();
        int most = training.size();
        List<Integer> sizes = design.sizes().isEmpty()
                ? List.of(most)
                : design.sizes().stream().map(size -> Math.min(size, most)).toList();
        if (design.sizes().stream().anyMatch(size -> size > most)) {
            warnings.accept(Diagnostic.warning(
                    null, "There are " + Report.pairs(most) + " pairs to train on, so that is the largest size.", ""));
        }
        List<String> toCome = domains.stream()
                .flatMap(sets -> Stream.concat(sets.dev().stream(), sets.test().stream()))
                .map(SentencePair::source)
                .toList();
        Training.Pairs corpus =
                Training.Pairs.of(design.corpus().choice().files(), all).with(training);
        TrainingData materials = TrainingData.read(pair, design.mode(), corpus, design.extras(), heldOut)
                .withTextToCome(toCome, true);
        Data data = new Data(design.withSizes(sizes), corpus, materials, domains, heldOut);
        data.requireCells();
        return data;
    }

    TrainingData materialsAt(int size) {
        return materials.withCorpus(materials.corpus().subList(0, size));
    }

    ExperimentFolder.Plan plan() {
        Map<Integer, String> training = new LinkedHashMap<>();
        for (int size : design.sizes()) {
            training.put(size, materialsAt(size).digest());
        }
        Map<String, String> testing = new LinkedHashMap<>();
        domains.forEach(sets -> testing.put(
                sets.name(),
                Digest.of(List.of(
                        materials.rules().digest(), sets, design.effort().rounds()))));
        return new ExperimentFolder.Plan(
                design, training, testing, Digest.of(materials.toTranslate()), BuildDigest.digest());
    }

    /** Refuses now what would otherwise be refused, or come to nothing, after the folder was written in. */
    private void requireCells() {
        if (design.cellCount() == 0) {
            throw new InputException(
                    "None of these strategies can be trained with no pairs.",
                    "Give a size above 0, or a strategy that takes phrases from the pair, such as the default.");
        }
        design.sizes().forEach(size -> design.strategiesAt(size).forEach(materialsAt(size)::require));
    }

    /** A set that is not named is empty, and so is a dev set that only repeats its test set. */
    private static Sets named(
            Design.Domain domain, Function<NamedCorpus, List<SentencePair>> pairs, Consumer<Diagnostic> warnings) {
        List<SentencePair> test = domain.test() == null ? List.of() : pairs.apply(domain.test());
        List<SentencePair> dev = domain.dev() == null
                ? List.of()
                : new HeldOut(test, List.of(), warnings)
                        .dev(pairs.apply(domain.dev()))
                        .orElse(List.of());
        return new Sets(domain.name(), dev, test);
    }

    /** Pairs of the corpus that no set has yet, if some domain lacks this set. */
    private static List<SentencePair> chosen(
            List<SentencePair> corpus, List<Sets> domains, Function<Sets, List<SentencePair>> set) {
        if (domains.stream().map(set).noneMatch(List::isEmpty)) {
            return List.of();
        }
        List<SentencePair> chosen =
                Tuning.chosenFrom(heldOut(domains, untold -> {}).others(corpus));
        if (chosen.isEmpty()) {
            throw new InputException(
                    "The corpus has too few pairs outside the tuning and test sets to hold more out.",
                    "Give a larger one, or tuning and test sets that it does not have.");
        }
        return chosen;
    }

    /** One system serves every domain, so it is trained on the sets of none. */
    private static HeldOut heldOut(List<Sets> domains, Consumer<Diagnostic> warnings) {
        return new HeldOut(
                domains.stream().flatMap(sets -> sets.test().stream()).toList(),
                domains.stream().flatMap(sets -> sets.dev().stream()).toList(),
                warnings);
    }
}
