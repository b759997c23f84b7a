package org.pairwright.pair.load;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Preprocessor;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.InputException;
import org.pairwright.source.Once;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The pair's files as one load sees them: unsaved drafts over what is on disk. Each source is parsed once. */
final class SourceTexts {
    private final DiskFiles disk;
    private final Map<Path, String> drafts;
    private final ApertiumRelease release;
    private final Map<Path, String> digests = new ConcurrentHashMap<>();
    private final Map<Recipe, Once<XmlElement>> trees = new ConcurrentHashMap<>();

    SourceTexts(DiskFiles disk, Map<Path, String> drafts, ApertiumRelease release) {
        this.release = release;
        this.disk = disk;
        this.drafts = Map.copyOf(drafts);
    }

    /** The files as another program sees them. */
    SourceTexts saved() {
        return drafts.isEmpty() ? this : new SourceTexts(disk, Map.of(), release);
    }

    ApertiumRelease release() {
        return release;
    }

    /** Changes when, and only when, what the recipe gives may change. */
    String fingerprint(Recipe recipe) {
        return release + fingerprint(recipe, true);
    }

    /** For what outside programs read, which cannot see drafts. */
    String savedFingerprint(Recipe recipe) {
        return release + fingerprint(recipe, false);
    }

    boolean hasDraftOf(Recipe recipe) {
        return recipe.leaves().stream().anyMatch(drafts::containsKey);
    }

    boolean isStillTrueOf(Recipe recipe) {
        Set<Path> changed = disk.changed();
        return recipe.steps().noneMatch(step -> changed.contains(step.target()));
    }

    TextFile text(Path file) {
        return TextFile.read(file, drafts.get(file));
    }

    XmlElement xml(Recipe recipe) {
        return trees.computeIfAbsent(recipe, key -> new Once<>(() -> parse(key)))
                .get();
    }

    private XmlElement parse(Recipe recipe) {
        if (recipe.isRead()) {
            return RuleNumbers.addTo(Xml.parse(text(recipe.target())));
        }
        if (recipe.tool() instanceof Preprocessor preprocessor) {
            return preprocessor.apply(xml(recipe.input(0)), recipe.options(), release);
        }
        throw new InputException(
                SourceLocation.of(recipe.target()),
                "The Makefile builds this file as a binary, but an XML source is needed here.",
                "Check the order of the files in the mode and in the Makefile.");
    }

    private String fingerprint(Recipe recipe, boolean withDrafts) {
        if (recipe.isRead()) {
            String saved = digests.computeIfAbsent(recipe.target(), disk::digest);
            String draft = withDrafts ? drafts.get(recipe.target()) : null;
            return draft == null ? saved : DiskFiles.digest(draft);
        }
        StringJoiner inputs = new StringJoiner(",", recipe.tool().name() + recipe.options() + "(", ")");
        for (Recipe input : recipe.inputs()) {
            inputs.add(fingerprint(input, withDrafts && !recipe.runsOutside()));
        }
        return inputs.toString();
    }
}
