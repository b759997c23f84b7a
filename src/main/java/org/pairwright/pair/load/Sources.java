package org.pairwright.pair.load;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import org.pairwright.engine.trace.RuleNumbers;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.Once;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The pair's files as one load sees them: unsaved drafts over what is on disk. Each source is parsed once. */
final class Sources {
    private final DiskFiles disk;
    private final Map<Path, String> drafts;
    private final Map<Path, String> digests = new ConcurrentHashMap<>();
    private final Map<Recipe, Once<XmlElement>> trees = new ConcurrentHashMap<>();

    Sources(DiskFiles disk, Map<Path, String> drafts) {
        this.disk = disk;
        this.drafts = Map.copyOf(drafts);
    }

    /** The files as another program sees them. */
    Sources saved() {
        return drafts.isEmpty() ? this : new Sources(disk, Map.of());
    }

    /** Changes when, and only when, what the recipe gives may change. */
    String fingerprint(Recipe recipe) {
        return fingerprint(recipe, true);
    }

    /** For what outside programs read, which cannot see drafts. */
    String savedFingerprint(Recipe recipe) {
        return fingerprint(recipe, false);
    }

    boolean hasDraftOf(Recipe recipe) {
        return recipe.leaves().stream().anyMatch(drafts::containsKey);
    }

    boolean isStillTrueOf(Recipe recipe) {
        Set<Path> changed = disk.changed();
        return recipe.steps().noneMatch(step -> changed.contains(step.target()));
    }

    XmlElement xml(Recipe recipe) {
        return trees.computeIfAbsent(recipe, key -> new Once<>(() -> parse(key)))
                .get();
    }

    private XmlElement parse(Recipe recipe) {
        if (!recipe.isRead()) {
            return Preprocessing.apply(recipe, xml(recipe.input(0)));
        }
        return RuleNumbers.addTo(Xml.parse(TextFile.read(recipe.target(), drafts.get(recipe.target()))));
    }

    private String fingerprint(Recipe recipe, boolean withDrafts) {
        if (recipe.isRead()) {
            String saved = digests.computeIfAbsent(recipe.target(), disk::digest);
            String draft = withDrafts ? drafts.get(recipe.target()) : null;
            return draft == null ? saved : DiskFiles.digest(draft);
        }
        StringJoiner inputs = new StringJoiner(",", recipe.tool().name() + recipe.options() + "(", ")");
        for (Recipe input : recipe.inputs()) {
            inputs.add(fingerprint(input, withDrafts && recipe.tool() != Tool.OUTSIDE_COMPILER));
        }
        return inputs.toString();
    }
}
