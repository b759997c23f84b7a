package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.desk.Desk;
import org.pairwright.learn.hybrid.Offers;
import org.pairwright.learn.hybrid.Preference;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.model.HybridRecipe;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;

@Command(
        name = "offer",
        description = "Offers for review the corpus phrases that a model keeps preferring to the pair's.")
final class HybridOfferCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private HybridModelOptions modelOptions = new HybridModelOptions();

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Parameters(index = "1", paramLabel = "TEXT", description = "Source text to translate, a sentence a line.")
    private Path text = Path.of("");

    HybridOfferCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (HybridModelOptions.Opened opened = modelOptions.open(console)) {
            HybridRecipe recipe = opened.model().recipe();
            if (recipe.strategy().inTable() == Strategy.Level.NONE) {
                throw new InputException(
                        "A " + recipe.strategy().label()
                                + " model does not choose between the corpus and the dictionary.",
                        "Use the default strategy, or one of phrase-* and pc-*.");
            }
            if (opened.pair().isInstalled()) {
                throw PairOptions.readOnly();
            }
            List<Preference> preferences = Preference.in(
                    opened.translator().explain(encoding.read(text).sentences(), new StepsTold(console)));
            List<Preference> offered =
                    Offers.make(Desk.review(opened.pair(), recipe.mode(), RunOptions.DEFAULT, Map.of()), preferences);
            offered.forEach(each -> console.out()
                    .println(each.times() + "\t" + each.source() + "\t" + each.target() + "\t" + each.passedOver()));
            console.err().println("Offered in Review: " + offered.size() + ". See them with pairwright entries list.");
        }
        return 0;
    }
}
