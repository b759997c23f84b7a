package org.pairwright.learn.hybrid.model;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.corpus.align.LexicalWeights;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.corpus.phrase.table.PhraseTable;
import org.pairwright.corpus.phrase.text.Orthography;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.StoredPaths;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.Weights;
import org.pairwright.learn.hybrid.options.WeightedTable;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.StoredJson;

/**
 * A model on disk. Its parts lie in one of two subfolders, and the manifest says which. Training anew fills the other
 * and then replaces the manifest, so the old model stays whole until the new one is.
 */
public record ModelFolder(Path path) {
    static final String MANIFEST = "model.json";
    /** Version 1 named the pair and the texts by their absolute paths. */
    private static final int VERSION = 2;

    private static final List<String> SHELVES = List.of("parts-a", "parts-b");
    private static final String REMEDY = "Name a new or empty folder, or a model to replace.";

    record Manifest(
            HybridRecipe recipe,
            Weights weights,
            String parts,
            int tables,
            int languageModels,
            List<PhraseOrigin> witnesses) {
        Manifest {
            witnesses = List.copyOf(witnesses);
            if (recipe == null
                    || recipe.strategy() == null
                    || recipe.mode() == null
                    || recipe.corpus() == null
                    || recipe.dev() == null
                    || recipe.extras() == null
                    || weights == null
                    || !SHELVES.contains(parts)
                    || tables < 1
                    || languageModels < 1) {
                throw new IllegalArgumentException("The manifest is incomplete");
            }
        }
    }

    public boolean exists() {
        return Files.exists(path.resolve(MANIFEST));
    }

    /** Changes whenever the model is replaced. */
    public String stamp() {
        return path + " " + path.resolve(MANIFEST).toFile().lastModified();
    }

    /** Fails now, rather than after training, if a model cannot be written here. */
    public void requireWritable() {
        if (manifest().read().isPresent()) {
            return;
        }
        if (Files.isRegularFile(path)) {
            throw new InputException(SourceLocation.of(path), "This is a file, and a model is a folder.", REMEDY);
        }
        if (StoredPaths.within(path).stream()
                .anyMatch(file -> !SHELVES.contains(file.getFileName().toString()))) {
            throw new InputException(SourceLocation.of(path), "The folder holds files that are not a model.", REMEDY);
        }
        Stream.iterate(path.toAbsolutePath(), Objects::nonNull, Path::getParent)
                .filter(Files::exists)
                .findFirst()
                .filter(nearest -> !Files.isDirectory(nearest) || !Files.isWritable(nearest))
                .ifPresent(nearest -> {
                    throw new InputException(SourceLocation.of(nearest), "No model can be written in this.", REMEDY);
                });
    }

    /** The files of the model that is here now, all of which another would replace. */
    public List<Path> files() {
        List<Path> files = new ArrayList<>(List.of(path.resolve(MANIFEST)));
        SHELVES.stream()
                .map(path::resolve)
                .filter(shelf -> !Files.isSymbolicLink(shelf))
                .forEach(shelf -> files.addAll(StoredPaths.within(shelf)));
        return files;
    }

    /** How the model that is here was made; empty if there is none. */
    public Optional<HybridRecipe> recipe() {
        return manifest().read().map(this::recipeOf);
    }

    public Model read() {
        Manifest manifest = readManifest();
        Path shelf = path.resolve(manifest.parts());
        Map<PhraseOrigin, PhraseTable> witnesses = new EnumMap<>(PhraseOrigin.class);
        manifest.witnesses().forEach(origin -> witnesses.put(origin, PhraseTable.read(witness(shelf, origin))));
        Strategy strategy = manifest.recipe().strategy();
        Parts parts = new Parts(
                strategy,
                Orthography.read(shelf.resolve("source.spelling")),
                Orthography.read(shelf.resolve("target.spelling")),
                IntStream.range(0, manifest.tables())
                        .mapToObj(i -> new WeightedTable(
                                PhraseTable.read(shelf.resolve(i + ".phrases")),
                                LexicalWeights.read(shelf.resolve(i + ".words"))))
                        .toList(),
                witnesses,
                IntStream.range(0, manifest.languageModels())
                        .mapToObj(i -> LanguageModelFile.read(shelf.resolve(i + ".lm")))
                        .toList(),
                strategy == Strategy.DEFAULT
                        ? new Parts.Generalisations(
                                LexicalWeights.read(shelf.resolve("stems.words")),
                                LanguageModelFile.read(shelf.resolve("classes.lm")))
                        : null);
        return new Model(recipeOf(manifest), parts, manifest.weights());
    }

    public void write(Model model) {
        requireWritable();
        int old = manifest().read().map(was -> SHELVES.indexOf(was.parts())).orElse(1);
        String name = SHELVES.get(1 - old);
        Parts parts = model.parts();
        clear(path.resolve(name));
        write(parts, path.resolve(name));
        manifest()
                .write(new Manifest(
                        model.recipe().renamed(StoredPaths.writing(path.resolve(MANIFEST))),
                        model.weights(),
                        name,
                        parts.tables().size(),
                        parts.languageModels().size(),
                        parts.witnesses().keySet().stream().sorted().toList()));
        clear(path.resolve(SHELVES.get(old)));
    }

    private static void write(Parts parts, Path shelf) {
        parts.source().write(shelf.resolve("source.spelling"));
        parts.target().write(shelf.resolve("target.spelling"));
        for (int i = 0; i < parts.tables().size(); i++) {
            parts.tables().get(i).phrases().write(shelf.resolve(i + ".phrases"));
            parts.tables().get(i).words().write(shelf.resolve(i + ".words"));
        }
        parts.witnesses().forEach((origin, table) -> table.write(witness(shelf, origin)));
        List<LanguageModel> models = parts.languageModels();
        for (int i = 0; i < models.size(); i++) {
            LanguageModelFile.write(models.get(i), shelf.resolve(i + ".lm"));
        }
        Parts.Generalisations general = parts.generalisations();
        if (general != null) {
            general.stems().write(shelf.resolve("stems.words"));
            LanguageModelFile.write(general.classes(), shelf.resolve("classes.lm"));
        }
    }

    private HybridRecipe recipeOf(Manifest manifest) {
        return manifest.recipe()
                .renamed(StoredPaths.reading(
                        path.resolve(MANIFEST), manifest.recipe().pairFolder()));
    }

    private Manifest readManifest() {
        return manifest()
                .read()
                .orElseThrow(() -> new InputException(
                        SourceLocation.of(path),
                        "This is not a hybrid model: it has no " + MANIFEST + ".",
                        "Name a folder that pairwright hybrid train made."));
    }

    private StoredJson<Manifest> manifest() {
        return new StoredJson<>(path.resolve(MANIFEST), Manifest.class, VERSION);
    }

    private static Path witness(Path shelf, PhraseOrigin origin) {
        return shelf.resolve(origin.name().toLowerCase(Locale.ROOT) + ".phrases");
    }

    /** A symbolic link goes, and what it points to stays. */
    private static void clear(Path shelf) {
        try {
            if (Files.isDirectory(shelf, LinkOption.NOFOLLOW_LINKS)) {
                try (Stream<Path> files = Files.list(shelf)) {
                    for (Path file : files.toList()) {
                        Files.delete(file);
                    }
                }
            }
            Files.deleteIfExists(shelf);
        } catch (IOException e) {
            throw InputException.cannotWrite(shelf, e);
        }
    }
}
