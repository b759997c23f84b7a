package org.pairwright.learn.hybrid.experiment;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.ParallelCorpus;
import org.pairwright.corpus.read.SentencePair;
import org.pairwright.learn.hybrid.Digest;
import org.pairwright.learn.hybrid.training.HeldOut;
import org.pairwright.learn.hybrid.training.Materials;
import org.pairwright.learn.hybrid.training.Training;
import org.pairwright.learn.hybrid.training.Tuning;
import org.pairwright.pair.Pair;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;

/**
 * A design's files, read.
 *
 * @param design with no size above that of the corpus
 */
record Data(Design design, Training.Pairs corpus, Materials materials, List<Sets> domains) {
    record Sets(String name, List<SentencePair> dev, List<SentencePair> test) {}

    static Data read(Pair pair, Design design, Consumer<Diagnostic> warnings) {
        Function<NamedCorpus, List<SentencePair>> pairs = named -> {
            ParallelCorpus read = named.choice().read(pair, design.mode());
            read.warnings().forEach(warnings);
            return read.pairs();
        };
        List<SentencePair> all = pairs.apply(design.corpus());
        HeldOut test = heldOut(all, design.domains().stream().anyMatch(domain -> domain.test() == null));
        HeldOut dev = heldOut(test.rest(), design.domains().stream().anyMatch(domain -> domain.dev() == null));
        List<Sets> domains = new ArrayList<>();
        for (Design.Domain domain : design.domains()) {
            domains.add(new Sets(
                    domain.name(),
                    Tuning.sample(
                            pairsOr(domain.dev(), dev, pairs), design.effort().pairs()),
                    pairsOr(domain.test(), test, pairs)));
        }
        int most = dev.rest().size();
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
                Training.Pairs.of(design.corpus().choice().files(), all).with(dev.rest());
        Materials materials = Materials.read(pair, design.mode(), corpus, design.extras(), warnings)
                .withTextToCome(toCome, true);
        return new Data(design.withSizes(sizes), corpus, materials, domains);
    }

    Materials materialsAt(int size) {
        return materials.withCorpus(materials.corpus().subList(0, size));
    }

    ExperimentFolder.Plan plan() {
        List<String> extras = Stream.concat(
                        design.extras().files().stream().map(Digest::ofFile),
                        materials.systems().stream().map(Materials.RuleSystem::digest))
                .toList();
        Map<Integer, String> training = new LinkedHashMap<>();
        for (int size : design.sizes()) {
            training.put(
                    size,
                    Digest.of(
                            List.of(materialsAt(size).corpus(), design.extras().key(), extras)));
        }
        Map<String, String> testing = new LinkedHashMap<>();
        domains.forEach(sets -> testing.put(
                sets.name(),
                Digest.of(List.of(
                        materials.rules().digest(), sets, design.effort().rounds()))));
        return new ExperimentFolder.Plan(design, training, testing);
    }

    private static HeldOut heldOut(List<SentencePair> pairs, boolean wanted) {
        HeldOut split = wanted ? HeldOut.from(pairs) : new HeldOut(List.of(), pairs);
        if (wanted && split.taken().isEmpty()) {
            throw new InputException(
                    "The corpus is too small to hold pairs out for tuning and testing.",
                    "Give a larger one, or tuning and test sets of their own.");
        }
        return split;
    }

    private static List<SentencePair> pairsOr(
            @Nullable NamedCorpus named, HeldOut otherwise, Function<NamedCorpus, List<SentencePair>> pairs) {
        return named == null ? otherwise.taken() : pairs.apply(named);
    }
}
