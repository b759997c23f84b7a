package org.pairwright.pair.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.pipeline.StageData;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.tagger.TaggerModel;
import org.pairwright.engine.transfer.TransferRules;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.XmlElement;

/** Gives a core program its data by following the plan's recipes, and gathers the compilers' warnings. */
final class PlannedData implements StageData {
    private final StagePlan plan;
    private final Sources files;
    private final DictionaryBuilds dictionaries;
    private final List<DictionaryBuilds.Build> builds = new ArrayList<>();
    private final List<Diagnostic> warnings = new ArrayList<>();

    PlannedData(StagePlan plan, Sources files, DictionaryBuilds dictionaries) {
        this.plan = plan;
        this.files = files;
        this.dictionaries = dictionaries;
    }

    List<DictionaryBuilds.Build> builds() {
        return builds;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    @Override
    public Dictionary dictionary(String file) {
        DictionaryBuilds.Build build = dictionaries.get(recipe(file), files);
        builds.add(build);
        warnings.addAll(build.compilation().warnings());
        return build.dictionary();
    }

    @Override
    public TaggerModel tagger(String file) {
        return TaggerModel.read(dictionaries.file(recipe(file), files));
    }

    @Override
    public SelectionRules selection(String file) {
        Recipe recipe = recipe(file);
        SelectionRules rules = recipe.tool() == Tool.LRX_COMP
                ? SelectionRules.compile(files.xml(recipe.input(0)))
                : SelectionRules.read(dictionaries.file(recipe, files));
        warnings.addAll(rules.warnings());
        return rules;
    }

    @Override
    public TransferRules transfer(String file, String patterns) {
        XmlElement source = files.xml(recipe(file));
        Recipe installed = plan.files().get(patterns);
        TransferRules rules = installed == null
                ? TransferRules.compile(source)
                : TransferRules.installed(source, BinaryInput.open(installed.target()));
        warnings.addAll(rules.warnings());
        return rules;
    }

    private Recipe recipe(String file) {
        return Objects.requireNonNull(plan.files().get(file));
    }
}
