package org.pairwright.pair.load;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.pairwright.engine.dictionary.Dictionary;
import org.pairwright.engine.dictionary.dix.Compilation;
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
    private final Snapshot snapshot;
    private final DictionaryBuilds dictionaries;
    private final List<Diagnostic> warnings = new ArrayList<>();

    PlannedData(StagePlan plan, Snapshot snapshot, DictionaryBuilds dictionaries) {
        this.plan = plan;
        this.snapshot = snapshot;
        this.dictionaries = dictionaries;
    }

    List<Diagnostic> warnings() {
        return warnings;
    }

    @Override
    public Dictionary dictionary(String file) {
        Compilation compilation = dictionaries.get(recipe(file), snapshot);
        warnings.addAll(compilation.warnings());
        return dictionaries.prepare(recipe(file), compilation.dictionary());
    }

    @Override
    public TaggerModel tagger(String file) {
        return TaggerModel.read(dictionaries.file(recipe(file), snapshot));
    }

    @Override
    public SelectionRules selection(String file) {
        Recipe recipe = recipe(file);
        SelectionRules rules = recipe.tool() == Tool.LRX_COMP
                ? SelectionRules.compile(snapshot.xml(recipe.input(0)))
                : SelectionRules.read(dictionaries.file(recipe, snapshot));
        warnings.addAll(rules.warnings());
        return rules;
    }

    @Override
    public TransferRules transfer(String file, String patterns) {
        XmlElement source = snapshot.xml(recipe(file));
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
