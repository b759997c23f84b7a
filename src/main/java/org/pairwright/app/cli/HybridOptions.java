package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.learn.hybrid.Extras;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.source.Suggestions;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;
import picocli.CommandLine.TypeConversionException;

/** What a hybrid system may be trained from besides the corpus. */
final class HybridOptions {
    /** Reads a strategy's name, and lists them all for the help. */
    static final class Strategies implements ITypeConverter<Strategy>, Iterable<String> {
        @Override
        public Strategy convert(String name) {
            return Strategy.named(name)
                    .orElseThrow(() -> new TypeConversionException("There is no strategy \"" + name + "\". "
                            + Suggestions.didYouMean(
                                    name, Strategy.labels(), "Choose from " + String.join(", ", this) + ".")));
        }

        @Override
        public Iterator<String> iterator() {
            return Strategy.labels().iterator();
        }
    }

    @Option(names = "--lm-text", paramLabel = "FILE", description = "More target text for the language model.")
    private List<Path> targetTexts = new ArrayList<>();

    @Option(names = "--lm", paramLabel = "ARPA", description = "A language model to use beside the trained one.")
    private List<Path> languageModels = new ArrayList<>();

    @Option(
            names = "--source-text",
            paramLabel = "FILE",
            description = "For synthetic, merge and interpolated: more source text for the rules to translate.")
    private List<Path> sourceTexts = new ArrayList<>();

    @Option(
            names = "--system",
            paramLabel = "MODE|FILE",
            description = "For the same three: another rule-based system, or its translation of each source line.")
    private List<String> systems = new ArrayList<>();

    Extras extras(List<Path> toTranslate, EncodingOption encoding) {
        Extras extras = new Extras(
                Extras.namesOf(targetTexts),
                Extras.namesOf(languageModels),
                Extras.namesOf(sourceTexts),
                Extras.namesOf(toTranslate),
                systems.stream()
                        .map(system -> Extras.namesFile(system) ? Extras.nameOf(Path.of(system)) : system)
                        .toList(),
                Encodings.NONE);
        return extras.with(encoding.of(extras.files()));
    }

    boolean isSynthetic() {
        return !sourceTexts.isEmpty() || !systems.isEmpty();
    }
}
