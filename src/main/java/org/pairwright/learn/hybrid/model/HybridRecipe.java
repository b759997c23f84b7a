package org.pairwright.learn.hybrid.model;

import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.pair.Pair;

/**
 * How a model was made.
 *
 * @param pairFolder null for an installed mode
 * @param pairDigest tells whether the pair has changed since
 * @param devBleu lower-cased, on the tokenised tuning set
 */
public record HybridRecipe(
        Strategy strategy,
        String mode,
        @Nullable String pairFolder,
        String pairDigest,
        Text corpus,
        Text dev,
        Extras extras,
        long seed,
        double devBleu) {
    /** Sentence pairs that were used, and a digest of their text. */
    public record Text(List<String> files, int pairs, String digest) {
        public Text {
            files = List.copyOf(files);
        }

        Text renamed(UnaryOperator<String> name) {
            return new Text(files.stream().map(name).toList(), pairs, digest);
        }
    }

    /** The texts that it was made from. */
    public List<Path> files() {
        return Stream.concat(
                        Stream.concat(corpus.files().stream(), dev.files().stream())
                                .map(Path::of),
                        extras.files().stream())
                .toList();
    }

    /** For a model that is given to another pair. */
    public HybridRecipe withPair(Pair pair) {
        return new HybridRecipe(
                strategy,
                mode,
                pair.isInstalled() ? null : pair.folder().toString(),
                pairDigest,
                corpus,
                dev,
                extras,
                seed,
                devBleu);
    }

    /** With the name of the pair's folder and of each file changed. */
    HybridRecipe renamed(UnaryOperator<String> name) {
        return new HybridRecipe(
                strategy,
                mode,
                pairFolder == null ? null : name.apply(pairFolder),
                pairDigest,
                corpus.renamed(name),
                dev.renamed(name),
                extras.renamed(name),
                seed,
                devBleu);
    }
}
