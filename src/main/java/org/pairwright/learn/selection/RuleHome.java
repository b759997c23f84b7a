package org.pairwright.learn.selection;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.pairwright.engine.selection.MetaMacros;
import org.pairwright.engine.selection.MetaRepeats;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.edit.SelectionSetup;
import org.pairwright.pair.load.StagePlan;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The file of a mode that takes accepted rules: that of its first stage of selection, or one that is yet to be made. */
final class RuleHome {
    private final Path path;
    private final Optional<Recipe> recipe;
    private final Optional<SelectionSetup> setup;

    /** Throws an {@link org.pairwright.source.InputException} if there is none and none can be added. */
    RuleHome(Snapshot open) {
        recipe = recipe(open);
        setup = recipe.isPresent() ? Optional.empty() : Optional.of(new SelectionSetup(open));
        path = recipe.map(found -> found.leaves().get(0))
                .orElseGet(() -> setup.orElseThrow().rulesFile());
    }

    Path path() {
        return path;
    }

    /** What accepting will do besides writing rules, if anything. */
    Optional<String> note() {
        return setup.map(SelectionSetup::summary);
    }

    List<Path> files() {
        return setup.map(needed -> needed.files().stream().map(TextFile::path).toList())
                .orElse(List.of(path));
    }

    /** The texts with this file among them, and with whatever else it takes to make it part of the mode. */
    Map<Path, String> opened(Map<Path, String> texts) {
        Map<Path, String> all = new HashMap<>(texts);
        setup.ifPresent(needed -> needed.files().forEach(file -> all.put(file.path(), file.text())));
        all.computeIfAbsent(path, file -> TextFile.read(file).text());
        return all;
    }

    /** The text as the compiler gets it. */
    XmlElement parse(String text) {
        XmlElement root = Xml.parse(TextFile.of(path, text));
        XmlElement withoutMacros = uses(SelectionType.METALRX) ? MetaMacros.expand(root) : root;
        return uses(SelectionType.METALRX_TO_LRX) ? MetaRepeats.expand(withoutMacros) : withoutMacros;
    }

    private boolean uses(BuildTool tool) {
        return recipe.stream().flatMap(Recipe::steps).anyMatch(step -> step.tool() == tool);
    }

    private static Optional<Recipe> recipe(Snapshot open) {
        List<Path> editable = open.pair().sources(open.name()).stream()
                .filter(source -> source.effect() == SourceFile.Effect.AS_TYPED)
                .map(SourceFile::path)
                .toList();
        return open.plan(StageKind.SELECTION)
                .flatMap(StagePlan::mainRecipe)
                .filter(found -> found.tool() == SelectionType.LRX_COMP
                        && editable.contains(found.leaves().get(0)));
    }
}
