package org.pairwright.pair.load;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.pairwright.engine.dictionary.dix.Compilation;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;

/** Compiles a pair's dictionaries, and keeps the latest result of each recipe in memory and on disk. */
final class Dictionaries {
    private record Kept(String fingerprint, Once<Compilation> compilation) {}

    private final Map<Recipe, Kept> kept = new ConcurrentHashMap<>();
    private final CacheFolder cache;
    private final OutsideBuilds outside;

    Dictionaries(CacheFolder cache, OutsideBuilds outside) {
        this.cache = cache;
        this.outside = outside;
    }

    Compilation get(Recipe recipe, Snapshot snapshot) {
        String fingerprint = snapshot.fingerprint(recipe);
        return kept.compute(
                        recipe,
                        (key, old) -> old != null && old.fingerprint().equals(fingerprint)
                                ? old
                                : new Kept(fingerprint, new Once<>(() -> fetch(recipe, fingerprint, snapshot))))
                .compilation()
                .get();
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
        return switch (recipe.tool()) {
            case LT_COMP -> DixCompiler.compile(snapshot.xml(recipe.input(0)), options(recipe, snapshot));
            default -> new Compilation(CompiledDictionary.read(outside.file(recipe, snapshot)), List.of());
        };
    }

    private static DixOptions options(Recipe recipe, Snapshot snapshot) {
        DixOptions options = recipe.dixOptions();
        return recipe.inputs().size() == 1
                ? options
                : options.withEquivalents(EquivalentCharacters.read(snapshot.xml(recipe.input(1))));
    }
}
