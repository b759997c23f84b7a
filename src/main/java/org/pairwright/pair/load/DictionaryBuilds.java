package org.pairwright.pair.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.dix.Compilation;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.build.Dictionaries;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;

/** Compiles a pair's dictionaries, and keeps the results in memory and on disk. */
final class DictionaryBuilds {
    /** A recipe's result. Whoever uses it holds it, and with it the results that it was made from. */
    final class Build {
        private final List<Build> inputs = new ArrayList<>();
        private final Once<Compilation> compilation;
        private final Once<Dictionary> dictionary;

        private Build(Recipe recipe, String fingerprint, Sources files) {
            compilation = new Once<>(() -> fetch(recipe, fingerprint, files, inputs));
            dictionary = new Once<>(() -> prepare(recipe, compilation.get().dictionary()));
        }

        Compilation compilation() {
            return compilation.get();
        }

        Dictionary dictionary() {
            return dictionary.get();
        }
    }

    private final Versions<Recipe, Build> builds = new Versions<>();
    private final Map<Recipe, Dictionary> prepared = new ConcurrentHashMap<>();
    private final CacheFolder cache;
    private final OutsideBuilds outside;

    DictionaryBuilds(CacheFolder cache) {
        this.cache = cache;
        this.outside = new OutsideBuilds(cache);
    }

    Build get(Recipe recipe, Sources files) {
        String fingerprint = files.fingerprint(recipe);
        Build build =
                builds.get(recipe, fingerprint, !files.hasDraftOf(recipe), () -> new Build(recipe, fingerprint, files));
        try {
            build.compilation();
            return build;
        } catch (InputException e) {
            if (!e.isAtLine()) {
                builds.forget(recipe, fingerprint);
            }
            throw e;
        }
    }

    /** The recipe's result as a file, for another program to read. */
    Path file(Recipe recipe, Sources files) {
        return outside.file(
                recipe,
                files.saved(),
                step -> get(step, files.saved()).compilation().dictionary().toBytes());
    }

    /** Makes the recipe's result ready for look-up, starting from its last one. */
    private Dictionary prepare(Recipe recipe, CompiledDictionary compiled) {
        Dictionary earlier = prepared.get(recipe);
        Dictionary now = earlier == null ? Dictionary.of(compiled) : earlier.remadeFrom(compiled);
        prepared.put(recipe, now);
        return now;
    }

    private Compilation fetch(Recipe recipe, String fingerprint, Sources files, List<Build> inputs) {
        boolean isSlow = recipe.tool() == Tool.LT_COMP || recipe.tool() == Tool.LT_TRIM;
        if (!isSlow || files.hasDraftOf(recipe)) {
            return make(recipe, files, inputs);
        }
        CachedDictionary cached = new CachedDictionary(cache, recipe, fingerprint);
        return cached.read().orElseGet(() -> {
            Compilation made = make(recipe, files, inputs);
            // Another program may have saved a source while it was being compiled.
            if (files.isStillTrueOf(recipe)) {
                cached.write(made);
            }
            return made;
        });
    }

    private Compilation make(Recipe recipe, Sources files, List<Build> inputs) {
        List<Diagnostic> warnings = new ArrayList<>();
        Function<Compilation, CompiledDictionary> noted = compilation -> {
            warnings.addAll(compilation.warnings());
            return compilation.dictionary();
        };
        IntFunction<CompiledDictionary> input = index -> {
            Build build = get(recipe.input(index), files);
            inputs.add(build);
            return noted.apply(build.compilation());
        };
        CompiledDictionary made = switch (recipe.tool()) {
            case LT_COMP ->
                noted.apply(DixCompiler.compile(
                        files.xml(recipe.input(0)), recipe.dixOptions().withEquivalents(equivalents(recipe, files))));
            case LT_TRIM ->
                Dictionaries.trim(
                        input.apply(0),
                        input.apply(1),
                        recipe.options().stream().map(flag -> flag.substring(2)).collect(Collectors.toSet()),
                        warnings::add);
            case LT_APPEND ->
                Dictionaries.append(
                        input.apply(0), input.apply(1), recipe.options().contains("-k"), warnings::add);
            case LT_APPLY_ACX -> Dictionaries.withEquivalents(input.apply(0), equivalents(recipe, files));
            default -> CompiledDictionary.read(file(recipe, files));
        };
        return new Compilation(made, warnings);
    }

    private static EquivalentCharacters equivalents(Recipe recipe, Sources files) {
        return recipe.inputs().size() == 1
                ? EquivalentCharacters.NONE
                : EquivalentCharacters.read(files.xml(recipe.input(1)));
    }
}
