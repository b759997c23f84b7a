package org.pairwright.learn.hybrid;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.pairwright.corpus.read.Encodings;

/**
 * What a system may be trained from besides the corpus and the pair. All are files, but for the modes among the systems.
 *
 * @param targetTexts more text for the language model
 * @param languageModels ready-made language models, each used beside the trained one
 * @param sourceTexts more text for rule-based systems to translate into a synthetic corpus
 * @param toTranslate text to come, for the strategies that add its phrases to the corpus
 * @param systems other rule-based systems: a mode, or a file of translations
 * @param encodings of these files and of the corpus
 */
public record Extras(
        List<String> targetTexts,
        List<String> languageModels,
        List<String> sourceTexts,
        List<String> toTranslate,
        List<String> systems,
        Encodings encodings) {
    public static final Extras NONE = new Extras(List.of(), List.of(), List.of(), List.of(), List.of(), Encodings.NONE);

    public Extras {
        targetTexts = List.copyOf(targetTexts);
        languageModels = List.copyOf(languageModels);
        sourceTexts = List.copyOf(sourceTexts);
        toTranslate = List.copyOf(toTranslate);
        systems = List.copyOf(systems);
        encodings = Encodings.orNone(encodings);
    }

    public Extras with(Encodings more) {
        return new Extras(targetTexts, languageModels, sourceTexts, toTranslate, systems, encodings.and(more));
    }

    /** In memory a file has its absolute name. {@link StoredPaths} gives the one that is stored. */
    public static String nameOf(Path file) {
        return file.toAbsolutePath().normalize().toString();
    }

    public static List<String> namesOf(List<Path> files) {
        return files.stream().map(Extras::nameOf).toList();
    }

    public static boolean namesFile(String system) {
        return Files.isRegularFile(Path.of(system));
    }

    /** With each file's name changed. Unlike a mode's, it has a separator in it. */
    public Extras renamed(UnaryOperator<String> name) {
        return new Extras(
                targetTexts.stream().map(name).toList(),
                languageModels.stream().map(name).toList(),
                sourceTexts.stream().map(name).toList(),
                toTranslate.stream().map(name).toList(),
                systems.stream()
                        .map(system -> Path.of(system).getParent() == null ? system : name.apply(system))
                        .toList(),
                encodings);
    }

    public List<Path> files() {
        return Stream.of(
                        targetTexts,
                        languageModels,
                        sourceTexts,
                        toTranslate,
                        systems.stream().filter(Extras::namesFile).toList())
                .flatMap(List::stream)
                .map(Path::of)
                .toList();
    }
}
