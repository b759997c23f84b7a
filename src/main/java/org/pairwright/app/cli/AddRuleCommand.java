package org.pairwright.app.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.pairwright.learn.mend.Occurrence;
import org.pairwright.learn.mend.RuleMaker;
import org.pairwright.learn.mend.WordPlan;
import org.pairwright.learn.mend.WordRequest;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.source.Accents;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "rule", description = "Writes the selection rule that gives a word of a sentence another translation.")
final class AddRuleCommand extends MendCommand {

    @Parameters(
            index = "1",
            paramLabel = "SENTENCE",
            description = "A sentence in which the word is translated wrongly.")
    private String sentence = "";

    @Parameters(index = "2", paramLabel = "WORD", description = "The word, as it is spelt there, or its lemma.")
    private String word = "";

    @Parameters(
            index = "3",
            paramLabel = "TRANSLATION",
            description = "The right one. It is added if the word lacks it.")
    private String translation = "";

    @Option(
            names = "--lemma",
            paramLabel = "WORD",
            description = "A word nearby whose lemma the rule asks for. May be repeated.")
    private List<String> lemmas = new ArrayList<>();

    @Option(
            names = "--category",
            paramLabel = "WORD",
            description = "A word nearby whose category it asks for. May be repeated.")
    private List<String> categories = new ArrayList<>();

    @Option(
            names = "--target-like",
            paramLabel = "WORD",
            description = "A known word that a new translation inflects like.")
    private String like = "";

    @Override
    PairEdit plan(Snapshot mode) {
        if (translation.isBlank()) {
            throw new InputException("The translation is empty.", "Give the word that the rule is to choose.");
        }

        Occurrence found =
                Occurrence.of(mode, mode.pipeline().trace(Accents.composed(sentence)), Accents.composed(word));
        Map<Integer, RuleMaker.Clue> context = new HashMap<>();
        categories.forEach(near -> context.put(found.neighbour(Accents.composed(near)), RuleMaker.Clue.CATEGORY));
        lemmas.forEach(near -> context.put(found.neighbour(Accents.composed(near)), RuleMaker.Clue.LEMMA));
        WordPlan plan = new RuleMaker(mode, found).plan(new WordRequest.Side(translation, like), context);
        printInflections("target", plan.targets());
        return plan.edit();
    }
}
