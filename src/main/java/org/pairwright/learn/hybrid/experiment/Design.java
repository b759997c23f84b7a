package org.pairwright.learn.hybrid.experiment;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.phrase.tune.Mert;
import org.pairwright.corpus.read.Packed;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.Strategy;

/**
 * What an experiment compares. The baseline is always among the strategies, as the others are tested against it.
 *
 * @param sizes how many of the corpus's first pairs to train on; none for all of them
 * @param domains none for one whose pairs are all held out of the corpus
 */
public record Design(
        String mode,
        NamedCorpus corpus,
        List<Integer> sizes,
        List<Strategy> strategies,
        List<Domain> domains,
        Extras extras,
        Effort effort) {
    /** The most pairs of a tuning set to use, and the most times that they are translated. */
    public record Effort(int pairs, int rounds) {
        public static final Effort USUAL = new Effort(800, Mert.DEFAULT.maxRounds());

        Mert mert() {
            return new Mert(Mert.DEFAULT.seed(), rounds);
        }
    }

    /** A kind of text, with pairs to tune on and pairs to test on. A set that is null is held out of the corpus. */
    public record Domain(
            String name,
            @Nullable NamedCorpus dev,
            @Nullable NamedCorpus test) {
        public static Domain heldOut(@Nullable NamedCorpus dev) {
            return new Domain("held-out", dev, null);
        }

        /** Named after the test set's folder and file, such as {@code news/test}. */
        public static Domain of(@Nullable NamedCorpus dev, NamedCorpus test) {
            Path file = Path.of(test.files().get(0));
            Path folder = file.resolveSibling("").getFileName();
            String name = file.getFileName().toString().replaceFirst("(?<=.)\\.[^.]*" + Packed.ENDING + "$", "");
            return new Domain(folder == null ? name : folder + "/" + name, dev, test);
        }
    }

    public Design {
        extras = extras.with(corpus.encodings());
        sizes = sizes.stream().distinct().sorted().toList();
        strategies = Stream.concat(Stream.of(Strategy.BASELINE), strategies.stream())
                .distinct()
                .sorted(Comparator.naturalOrder())
                .toList();
        domains = domains.isEmpty() ? List.of(Domain.heldOut(null)) : distinctlyNamed(domains);
    }

    Design withSizes(List<Integer> others) {
        return new Design(mode, corpus, others, strategies, domains, extras, effort);
    }

    /** With each file's name changed. */
    Design renamed(UnaryOperator<String> name) {
        List<Domain> others = domains.stream()
                .map(domain -> new Domain(
                        domain.name(),
                        domain.dev() == null ? null : domain.dev().renamed(name),
                        domain.test() == null ? null : domain.test().renamed(name)))
                .toList();
        return new Design(mode, corpus.renamed(name), sizes, strategies, others, extras.renamed(name), effort);
    }

    /** All that it reads besides the pair. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(extras.files());
        Stream.concat(Stream.of(corpus), domains.stream().flatMap(domain -> Stream.of(domain.dev(), domain.test())))
                .filter(Objects::nonNull)
                .forEach(named -> files.addAll(named.choice().allFiles()));
        return files;
    }

    /** Some strategies have nothing to learn from at size 0. */
    public List<Strategy> strategiesAt(int size) {
        return strategies.stream()
                .filter(strategy -> size > 0
                        || (!strategy.needsCorpus()
                                && (!strategy.isSynthetic()
                                        || !extras.sourceTexts().isEmpty())))
                .toList();
    }

    public int cellCount() {
        return domains.size()
                * sizes.stream().mapToInt(size -> strategiesAt(size).size()).sum();
    }

    private static List<Domain> distinctlyNamed(List<Domain> domains) {
        List<Domain> named = new ArrayList<>();
        for (Domain domain : domains) {
            boolean taken = named.stream().anyMatch(other -> other.name().equals(domain.name()));
            named.add(
                    taken ? new Domain(domain.name() + " " + (named.size() + 1), domain.dev(), domain.test()) : domain);
        }
        return List.copyOf(named);
    }
}
