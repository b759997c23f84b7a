package org.pairwright.pair.load;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.DataFormat;
import org.pairwright.engine.stage.Preprocessor;
import org.pairwright.engine.stage.SourceCompiler;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.TextFile;
import org.pairwright.source.XmlElement;

/** Follows recipes for the stages of one pair, and keeps what they give in memory and on disk. */
final class Builds {
    private record Key(Recipe recipe, DataFormat<?> format) {}

    /** A recipe's result. Whoever uses it holds it, and with it the results that it was made from. */
    final class Build<T> {
        private final Key key;
        private final List<Build<?>> madeFrom = new ArrayList<>();
        private final Once<Compiled<T>> compiled;
        private @Nullable Object prepared;

        private Build(Recipe recipe, DataFormat<T> format, String fingerprint, SourceTexts files) {
            key = new Key(recipe, format);
            compiled = new Once<>(() -> fetch(recipe, format, fingerprint, files, madeFrom));
        }

        private synchronized <P> P prepared(Class<P> type, BiFunction<T, @Nullable P, P> preparation) {
            if (prepared == null) {
                prepared = preparation.apply(compiled.get().value(), type.cast(lastPrepared.get(key)));
                lastPrepared.put(key, prepared);
            }
            return type.cast(prepared);
        }
    }

    /** The files of one stage or build step. It gathers their warnings, and the results that were used. */
    final class Inputs implements BuildInputs {
        private final List<@Nullable Recipe> recipes;
        private final SourceTexts files;
        private final List<Build<?>> used = new ArrayList<>();
        private final List<Diagnostic> warnings = new ArrayList<>();

        private Inputs(List<@Nullable Recipe> recipes, SourceTexts files) {
            this.recipes = recipes;
            this.files = files;
        }

        List<Build<?>> used() {
            return used;
        }

        List<Diagnostic> warnings() {
            return warnings;
        }

        @Override
        public boolean has(int index) {
            return index < recipes.size() && recipes.get(index) != null;
        }

        @Override
        public <T> T read(int index, DataFormat<T> format) {
            return use(index, format).compiled.get().value();
        }

        @Override
        public <T, P> P prepared(
                int index, DataFormat<T> format, Class<P> type, BiFunction<T, @Nullable P, P> preparation) {
            return use(index, format).prepared(type, preparation);
        }

        @Override
        public XmlElement xml(int index) {
            return files.xml(recipe(index));
        }

        @Override
        public boolean isPreprocessed(int index) {
            return recipe(index).tool() instanceof Preprocessor;
        }

        @Override
        public TextFile text(int index) {
            return recipe(index).isRead() ? files.text(recipe(index).target()) : TextFile.read(file(index));
        }

        @Override
        public Path file(int index) {
            return Builds.this.file(recipe(index), files);
        }

        @Override
        public void warn(Diagnostic warning) {
            warnings.add(warning);
        }

        @Override
        public ApertiumRelease release() {
            return files.release();
        }

        private <T> Build<T> use(int index, DataFormat<T> format) {
            Build<T> build = get(recipe(index), format, files);
            used.add(build);
            warnings.addAll(build.compiled.get().warnings());
            return build;
        }

        private Recipe recipe(int index) {
            return Objects.requireNonNull(recipes.get(index));
        }
    }

    private final VersionCache<Key, Build<?>> builds = new VersionCache<>();
    private final Map<Key, Object> lastPrepared = new ConcurrentHashMap<>();
    private final CacheFolder cache;
    private final OutsideBuilds outside;

    Builds(CacheFolder cache) {
        this.cache = cache;
        this.outside = new OutsideBuilds(cache);
    }

    /** A file that the plan leaves out has no recipe. */
    Inputs inputsOf(StagePlan plan, SourceTexts files) {
        List<@Nullable Recipe> recipes = new ArrayList<>();
        plan.program().files().forEach(file -> recipes.add(plan.files().get(file.name())));
        return new Inputs(recipes, files);
    }

    /** The recipe's result as a file, for another program to read. */
    Path file(Recipe recipe, SourceTexts files) {
        return outside.file(
                recipe, files.saved(), step -> bytes(step, step.writableFormat().orElseThrow(), files.saved()));
    }

    private <T> byte[] bytes(Recipe recipe, DataFormat.Writable<T> format, SourceTexts files) {
        return format.write(get(recipe, format, files).compiled.get().value());
    }

    @SuppressWarnings("unchecked") // The key holds the format.
    private <T> Build<T> get(Recipe recipe, DataFormat<T> format, SourceTexts files) {
        Key key = new Key(recipe, format);
        String fingerprint = files.fingerprint(recipe);
        Build<T> build = (Build<T>) builds.get(
                key, fingerprint, !files.hasDraftOf(recipe), () -> new Build<>(recipe, format, fingerprint, files));
        try {
            build.compiled.get();
            return build;
        } catch (InputException e) {
            builds.forgetUnlessLasting(key, fingerprint, e);
            throw e;
        }
    }

    @SuppressWarnings("unchecked") // A compiler gives what its format holds.
    private <T> Compiled<T> fetch(
            Recipe recipe, DataFormat<T> format, String fingerprint, SourceTexts files, List<Build<?>> madeFrom) {
        if (!(recipe.tool() instanceof SourceCompiler<?> compiler)
                || !compiler.format().equals(format)) {
            return new Compiled<>(format.read(file(recipe, files)), List.of());
        }
        Supplier<Compiled<T>> compile = () -> {
            Inputs inputs = new Inputs(new ArrayList<>(recipe.inputs()), files);
            T value = (T) compiler.compile(recipe.options(), inputs);
            madeFrom.addAll(inputs.used);
            return new Compiled<>(value, inputs.warnings);
        };
        if (!compiler.isSlow() || files.hasDraftOf(recipe) || !(format instanceof DataFormat.Writable<T> writable)) {
            return compile.get();
        }
        CachedBuild<T> cached = new CachedBuild<>(cache, recipe, writable, fingerprint);
        Optional<Compiled<T>> kept = cached.read()
                .map(found -> new Compiled<>(
                        ((SourceCompiler<T>) compiler)
                                .withSource(
                                        found.value(),
                                        recipe.options(),
                                        new Inputs(new ArrayList<>(recipe.inputs()), files)),
                        found.warnings()));
        return kept.orElseGet(() -> {
            Compiled<T> made = compile.get();
            // Another program may have saved a source while it was being compiled.
            if (files.isStillTrueOf(recipe)) {
                cached.write(made);
            }
            return made;
        });
    }
}
