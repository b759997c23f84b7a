package org.pairwright.pair;

import java.io.File;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.registry.StageTypes;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;
import org.pairwright.source.PairFolder;
import org.pairwright.source.StoredJson;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The user's answers to "which source gives this binary?", kept in the pair as {@code dev/pairwright/sources.json}. */
final class NamedSources {
    /** Paths are relative to the pair's folder. With no compiler named, only a dictionary's has options. */
    record Answer(
            String source, List<String> options, @Nullable String compiler) {
        Answer {
            Objects.requireNonNull(source);
            options = List.copyOf(options);
        }
    }

    record Stored(Map<String, Answer> binaries) {
        Stored {
            // In order, so that the same answers give the same file.
            binaries = new TreeMap<>(Map.copyOf(binaries));
        }
    }

    private final Path folder;
    private final StoredJson<Stored> file;

    /** Where the first release kept them. They move with the next answer. */
    private final StoredJson<Stored> earlier;

    NamedSources(Path folder) {
        this.folder = folder;
        file = new StoredJson<>(PairFolder.shared(folder).resolve("sources.json"), Stored.class, 1);
        earlier = new StoredJson<>(PairFolder.store(folder).resolve("sources.json"), Stored.class, 1);
    }

    Path file() {
        return file.file();
    }

    Map<Path, Recipe> recipes() {
        Map<Path, Recipe> recipes = new HashMap<>();
        answers().forEach((name, answer) -> {
            Path binary = folder.resolve(name).normalize();
            Recipe source = Recipe.of(folder.resolve(answer.source()).normalize());
            compilers()
                    .filter(compiler -> answer.compiler() == null
                            ? compiler.optionsFor(false, "").isEmpty()
                                            == answer.options().isEmpty()
                                    && !compiler.roots().isEmpty()
                            : compiler.name().equals(answer.compiler()))
                    .findFirst()
                    .ifPresent(compiler ->
                            recipes.put(binary, new Recipe(compiler, answer.options(), List.of(source), binary)));
        });
        return recipes;
    }

    void remember(Path binary, Path source, boolean rightToLeft, String variant) {
        SourceCompiler<?> compiler = compilerOf(source);
        Map<String, Answer> answers = new TreeMap<>(answers());
        answers.put(
                relative(binary),
                new Answer(relative(source), compiler.optionsFor(rightToLeft, variant), compiler.name()));
        PairFolder.confine(folder, file.file());
        file.write(new Stored(answers));
    }

    /** XML goes by its root, and other languages by the extension. */
    private static SourceCompiler<?> compilerOf(Path source) {
        return compilers()
                .filter(compiler ->
                        compiler.roots().isEmpty() && source.toString().endsWith("." + compiler.extension()))
                .findFirst()
                .orElseGet(() -> compilerOf(Xml.read(source)));
    }

    private static SourceCompiler<?> compilerOf(XmlElement root) {
        return compilers()
                .filter(compiler -> compiler.roots().contains(root.name()))
                .findFirst()
                .orElseThrow(() -> new InputException(
                        root.at(),
                        "Pairwright compiles no binary from this kind of file.",
                        compilers()
                                .map(compiler -> "." + compiler.extension())
                                .collect(Collectors.joining(" or ", "Name a ", " file."))));
    }

    private static Stream<SourceCompiler<?>> compilers() {
        return StageTypes.buildTools().stream()
                .flatMap(tool -> tool instanceof SourceCompiler<?> compiler
                                && !compiler.extension().isEmpty()
                        ? Stream.of(compiler)
                        : Stream.empty());
    }

    private Map<String, Answer> answers() {
        Map<String, Answer> answers = new TreeMap<>();
        Stream.of(earlier, file).forEach(each -> each.read().ifPresent(stored -> answers.putAll(stored.binaries())));
        return answers;
    }

    private String relative(Path path) {
        return folder.relativize(path.toAbsolutePath().normalize()).toString().replace(File.separatorChar, '/');
    }
}
