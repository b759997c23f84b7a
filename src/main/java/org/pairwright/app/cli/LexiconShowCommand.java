package org.pairwright.app.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.lexicon.ModeLexicon;
import org.pairwright.learn.lexicon.WordExamples;
import org.pairwright.learn.lexicon.WordNames;
import org.pairwright.learn.lexicon.WordPage;
import org.pairwright.learn.lexicon.WordTranslation;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.EffectWatch;
import org.pairwright.pair.language.LemmaMention;
import org.pairwright.source.Progress;
import org.pairwright.source.Quantity;
import org.pairwright.source.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "show", description = "Shows a word's forms, translations, rules and corpus sentences.")
final class LexiconShowCommand extends Subcommand {
    @Mixin
    private final ModeOptions options = new ModeOptions();

    @Parameters(index = "1", paramLabel = "WORD", description = "A lemma, or one of its forms.")
    private String word = "";

    @Parameters(
            index = "2",
            arity = "0..1",
            paramLabel = "CATEGORY",
            description = "Such as n; needed where the word has several.")
    private String category = "";

    @Option(names = "--target", description = "WORD is of the target language.")
    private boolean isTarget;

    @Option(
            names = "--sentences",
            paramLabel = "N",
            converter = CountConverter.class,
            description = "The most sentences to list. Default: 5.")
    private long mostSentences = 5;

    @Override
    void run() {
        try (Pair pair = options.open(console)) {
            Snapshot mode = PairOptions.snapshot(pair, options.mode(), RunOptions.DEFAULT, console);
            ModeLexicon lexicon = new ModeLexicon(mode);
            WordPage page = new WordPage.Reader(lexicon).page(new WordNames(lexicon).word(word, category, isTarget));
            Optional<WordExamples> examples = pair.isInstalled()
                    ? Optional.empty()
                    : new EffectWatch(pair)
                            .translated(mode, Progress.NONE)
                            .map(corpus -> WordExamples.of(page, corpus));
            print((page.word().readable() + ", " + lexicon.language(page.word().isTarget()) + ". " + page.remark())
                    .strip());
            page.entries()
                    .forEach(entry -> print(("  " + place(entry.at()) + "  " + entry.paradigm()).stripTrailing()));
            if (page.isInherited()) {
                print("  inherited");
            }
            print("Forms:");
            page.forms()
                    .forEach(form -> print("  "
                            + String.join("\t", form.tags(), form.spelling(), form.translation())
                                    .strip()));
            print("Translations:");
            page.translations().forEach(each -> print(each, page, examples));
            print("Rules that name it:");
            page.naming().forEach(rule -> print("  " + described(rule)));
            examples.ifPresent(this::print);
        }
    }

    private void print(WordTranslation translation, WordPage page, Optional<WordExamples> examples) {
        print(Stream.of(
                        "  " + translation.readable() + " (" + translation.tags() + ")",
                        translation.use().label(),
                        translation.isInherited() ? "inherited" : "",
                        examples.map(found -> "chosen " + Quantity.of(found.timesChosen(translation), "time"))
                                .orElse(""))
                .filter(part -> !part.isEmpty())
                .collect(Collectors.joining(", ")));
        page.choosing().getOrDefault(translation, List.of()).forEach(rule -> print("    " + described(rule)));
    }

    private void print(WordExamples examples) {
        print("It is in " + examples.sentences().size() + " of " + Quantity.of(examples.corpusSize(), "sentence")
                + ":");
        examples.sentences().stream()
                .limit(mostSentences)
                .forEach(each -> print("  " + each.number() + "\t" + each.source() + "\t" + each.after()));
    }

    private static String described(LemmaMention rule) {
        return (place(rule.at()) + "  " + rule.title() + "  " + rule.detail()).strip();
    }

    private static String place(SourceLocation at) {
        return at.file().getFileName() + ":" + at.line();
    }
}
