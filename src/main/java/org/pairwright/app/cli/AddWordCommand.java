package org.pairwright.app.cli;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.entries.coding.WordModels;
import org.pairwright.learn.mend.WordAdder;
import org.pairwright.learn.mend.WordPlan;
import org.pairwright.learn.mend.WordRequest;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.edit.Additions;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "word", description = "Writes the source, bilingual and target entries that a word lacks.")
final class AddWordCommand extends MendCommand {

    @Parameters(
            index = "1",
            paramLabel = "WORD",
            description = "The source word. Without CATEGORY and --source-like it may be inflected.")
    private String source = "";

    @Parameters(index = "2", paramLabel = "TRANSLATION", description = "Its translation, in the dictionary form.")
    private String target = "";

    @Parameters(
            index = "3",
            arity = "0..1",
            paramLabel = "CATEGORY",
            description = "Such as n, verb or n.f; guessed if left out.")
    private String category = "";

    @Option(
            names = "--source-like",
            paramLabel = "WORD",
            description = "A known word that the source word inflects like.")
    private String sourceLike = "";

    @Option(
            names = "--target-like",
            paramLabel = "WORD",
            description = "A known word that the translation inflects like.")
    private String targetLike = "";

    @Option(
            names = "--ways",
            paramLabel = "one|both",
            description = "By default both, unless the translation has a translation back.")
    private WordRequest.Ways ways = WordRequest.Ways.AS_FITS;

    @Option(names = "--variant", paramLabel = "NAME", description = "The only variant that the translation is for.")
    private @Nullable String variant;

    @Override
    PairEdit plan(Snapshot mode) {

        WordAdder adder = new WordAdder(mode);
        WordModels.Headword word = headword(adder);
        WordPlan plan = adder.plan(new WordRequest(
                new WordRequest.Side(word.lemma(), sourceLike),
                new WordRequest.Side(target, targetLike),
                word.category(),
                source,
                ways,
                Optional.ofNullable(variant).map(name -> variantCalled(name, adder.variants()))));
        if (plan.sources().isEmpty() || plan.targets().isEmpty()) {
            throw new InputException("A word is empty.", "Give a source word and its translation.");
        }
        printInflections("source", plan.sources());
        printInflections("target", plan.targets());
        return plan.edit();
    }

    private WordModels.Headword headword(WordAdder adder) {
        if (category.isEmpty() && sourceLike.isEmpty()) {
            return adder.headword(source, target);
        }
        return new WordModels.Headword(
                source,
                category.isEmpty() ? adder.headword(sourceLike, targetLike).category() : category);
    }

    private static Additions.Variant variantCalled(String name, List<Additions.Variant> variants) {
        List<String> names = variants.stream().map(Additions.Variant::name).toList();
        if (!names.contains(name)) {
            throw new InputException(
                    "The bilingual dictionary has no variant \"" + name + "\".",
                    names.isEmpty() ? "Leave --variant out." : "Choose among: " + String.join(", ", names) + ".");
        }
        return variants.get(names.indexOf(name));
    }
}
