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

/** Compiles a pair's dictionaries, and keeps the latest result of each recipe in memory and on disk. */
final class DictionaryBuilds {
    private record Kept(String fingerprint, Once<Compilation> compilation) {}

    private final Map<Recipe, Kept> kept = new ConcurrentHashMap<>();
    private final Map<Recipe, Dictionary> prepared = new ConcurrentHashMap<>();
    private final CacheFolder cache;
    private final OutsideBuilds outside;

    DictionaryBuilds(CacheFolder cache) {
        this.cache = cache;
        this.outside = new OutsideBuilds(cache);
    }

    Compilation get(Recipe recipe, Snapshot snapshot) {
        String fingerprint = snapshot.fingerprint(recipe);
        Kept now = kept.compute(
                recipe,
                (key, old) -> old != null && old.fingerprint().equals(fingerprint)
                        ? old
                        : new Kept(fingerprint, new Once<>(() -> fetch(recipe, fingerprint, snapshot))));
        try {
            return now.compilation().get();
        } catch (InputException e) {
            if (!e.isAtLine()) {
                kept.remove(recipe, now);
            }
            throw e;
        }
    }

    /** The recipe's result as a file, for another program to read. */
    Path file(Recipe recipe, Snapshot snapshot) {
        return outside.file(
                recipe,
                snapshot.saved(),
                step -> get(step, snapshot.saved()).dictionary().toBytes());
    }

    /** Makes the recipe's result ready for look-up, starting from its last one. */
    Dictionary prepare(Recipe recipe, CompiledDictionary compiled) {
        Dictionary earlier = prepared.get(recipe);
        Dictionary now = earlier == null ? Dictionary.of(compiled) : earlier.remadeFrom(compiled);
        prepared.put(recipe, now);
        return now;
    }

    private Compilation fetch(Recipe recipe, String fingerprint, Snapshot snapshot) {
        boolean isSlow = recipe.tool() == Tool.LT_COMP || recipe.tool() == Tool.LT_TRIM;
        if (!isSlow || snapshot.hasDraftOf(recipe)) {
            return make(recipe, snapshot);
        }
        CachedDictionary cached = new CachedDictionary(cache, recipe, fingerprint);
        return cached.read().orElseGet(() -> {
            Compilation made = make(recipe, snapshot);
            // Another program may have saved a source while it was being compiled.
            if (snapshot.isStillTrueOf(recipe)) {
                cached.write(made);
            }
            return made;
        });
    }

    private Compilation make(Recipe recipe, Snapshot snapshot) {
        List<Diagnostic> warnings = new ArrayList<>();
        Function<Compilation, CompiledDictionary> noted = compilation -> {
            warnings.addAll(compilation.warnings());
            return compilation.dictionary();
        };
        IntFunction<CompiledDictionary> input = index -> noted.apply(get(recipe.input(index), snapshot));
        CompiledDictionary made = switch (recipe.tool()) {
            case LT_COMP ->
                noted.apply(DixCompiler.compile(
                        snapshot.xml(recipe.input(0)),
                        recipe.dixOptions().withEquivalents(equivalents(recipe, snapshot))));
            case LT_TRIM ->
                Dictionaries.trim(
                        input.apply(0),
                        input.apply(1),
                        recipe.options().stream().map(flag -> flag.substring(2)).collect(Collectors.toSet()),
                        warnings::add);
            case LT_APPEND ->
                Dictionaries.append(
                        input.apply(0), input.apply(1), recipe.options().contains("-k"), warnings::add);
            case LT_APPLY_ACX -> Dictionaries.withEquivalents(input.apply(0), equivalents(recipe, snapshot));
            default -> CompiledDictionary.read(file(recipe, snapshot));
        };
        return new Compilation(made, warnings);
    }

    private static EquivalentCharacters equivalents(Recipe recipe, Snapshot snapshot) {
        return recipe.inputs().size() == 1
                ? EquivalentCharacters.NONE
                : EquivalentCharacters.read(snapshot.xml(recipe.input(1)));
    }
}
