package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.hybrid.PhraseCandidates;
import org.pairwright.learn.hybrid.Preference;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.model.HybridRecipe;
import org.pairwright.learn.hybrid.model.Model;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

@Command(
        name = "offer",
        description = "Offers for review the corpus phrases that a model keeps preferring to the pair's.")
final class HybridOfferCommand extends HybridModelCommand {

    @Parameters(index = "1", paramLabel = "TEXT", description = "Source text to translate, a sentence a line.")
    private Path text = Path.of("");

    @Override
    void run(Model model) {
        HybridRecipe recipe = model.recipe();
        if (recipe.strategy().inTable() == Strategy.Level.NONE) {
            throw new InputException(
                    "A " + recipe.strategy().label() + " model does not choose between the corpus and the dictionary.",
                    "Use the default strategy, or one of phrase-* and pc-*.");
        }
        if (pair(model).isInstalled()) {
            throw PairOptions.readOnly();
        }
        List<Preference> preferences =
                Preference.in(translator(model).explain(encoding.read(text).sentences(), new ConsoleProgress(console)));
        List<Preference> offered = PhraseCandidates.make(
                ReviewFactory.review(pair(model), recipe.mode(), RunOptions.DEFAULT, Map.of()), preferences);
        offered.forEach(
                each -> print(each.times() + "\t" + each.source() + "\t" + each.target() + "\t" + each.passedOver()));
        note("Offered in Review: " + offered.size() + ". See them with pairwright entries list.");
    }
}
