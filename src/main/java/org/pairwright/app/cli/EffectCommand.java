package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChanges;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.effect.RuleUses;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.Difference;
import org.pairwright.source.InputException;
import org.pairwright.source.Progress;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "effect",
        description = "Lists the sentences that a pair folder translates differently from another state of the pair.")
final class EffectCommand extends Subcommand {
    @Mixin
    private CorpusOptions options = new CorpusOptions();

    @Option(
            names = "--against",
            paramLabel = "DIR",
            description = "The folder of the earlier state. Default: the installed MODE.")
    private @Nullable Path against;

    @Option(names = "--rules", description = "Compare nothing, and tell how often each rule fires instead.")
    private boolean countsRules;

    @Parameters(
            index = "1..*",
            paramLabel = "CORPUS",
            description = CorpusOptions.DESCRIPTION + " Or source text alone. Default: the attached corpus.")
    private List<Path> files = new ArrayList<>();

    @Override
    void run() {
        try (Pair pair = options.openFolderOrCurrent(console)) {
            CorpusChoice choice = corpus(pair);
            Pipeline now = options.load(pair, RunOptions.DEFAULT, console);
            Sentences corpus = Sentences.read(choice, now);
            corpus.warnings().forEach(console::warn);
            if (countsRules) {
                report(new RuleUses(TranslatedCorpus.of(now, corpus, Progress.NONE), Progress.NONE));
            } else {
                report(changes(corpus, now));
            }
        }
    }

    private CorpusChoice corpus(Pair pair) {
        String mode = pair.mode(options.mode()).name();
        if (files.isEmpty() && !options.saysHowToRead()) {
            return new AttachedCorpora(pair)
                    .of(mode)
                    .map(attached -> attached.with(options.encoding().of(attached.allFiles())))
                    .orElseThrow(() ->
                            new InputException("No corpus is attached to " + mode + ".", "Name one after the mode."));
        }
        CorpusChoice choice = options.corpus(files, pair);
        if (files.size() > 1
                || CorpusChoice.holdsBothSides(files.get(0))
                || !choice.sides().columns().isEmpty()) {
            return choice;
        }
        return new CorpusChoice(
                choice.allFiles(),
                List.of(),
                choice.sides(),
                choice.moreReferences().isEmpty(),
                choice.encodings());
    }

    private CorpusChanges changes(Sentences corpus, Pipeline now) {
        String mode = options.mode();
        InstalledModes installed = InstalledModes.find(console.environment());
        if (against == null && !installed.modes().names().contains(mode)) {
            throw new InputException(
                    "No " + mode + " is installed to compare with.", "Name the earlier state's folder with --against.");
        }
        try (Pair earlier = against == null ? Pair.installed(installed) : Pair.open(against, installed)) {
            TranslatedCorpus before =
                    TranslatedCorpus.lean(options.load(earlier, RunOptions.DEFAULT, console), corpus, Progress.NONE);
            return before.again(now, Progress.NONE).changesSince(before);
        }
    }

    private void report(CorpusChanges effect) {

        for (SentenceChange change : effect.changes()) {
            print("Sentence " + change.number()
                    + (change.references().isEmpty() ? "" : ", BLEU " + SentenceChange.signed(change.bleuChange())));
            print("  source:    " + change.source());
            change.references().forEach(reference -> print("  reference: " + reference));
            Difference difference = Difference.between(change.before(), change.after());
            print("  before:    " + marked(difference.before(), "[-", "-]"));
            print("  after:     " + marked(difference.after(), "{+", "+}"));
        }
        print(effect.summary());
    }

    private void report(RuleUses uses) {
        for (RuleUses.Use use : uses.all()) {
            print(use.sentences().size() + "\t" + use.at().file().getFileName() + ":"
                    + use.at().line() + "\t" + use.rule().label().replaceAll("\\s+", " "));
        }
    }

    private static String marked(List<Difference.Piece> pieces, String opening, String closing) {
        return pieces.stream()
                .map(piece -> piece.changed() ? opening + piece.text() + closing : piece.text())
                .collect(Collectors.joining());
    }
}
