package org.pairwright.app.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.lm.LanguageModel;
import org.pairwright.corpus.lm.LanguageModelFile;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.selection.FluencyScorer;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "model", description = "Trains, converts or tests a Kneser-Ney language model.")
final class SelectionModelCommand extends Subcommand {
    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Option(names = "--target", paramLabel = "TEXT", description = "Plain text to train on, a sentence a line.")
    private @Nullable Path text;

    @Option(names = "--lm", paramLabel = "MODEL", description = "Or a model to read.")
    private @Nullable Path saved;

    @Option(names = "--order", paramLabel = "N", description = "The longest n-grams, from 1 to 9. Default: 5.")
    private int order = FluencyScorer.ORDER;

    @Option(
            names = "-o",
            paramLabel = "FILE",
            description = "ARPA if it ends in .arpa or .arpa.gz; otherwise a form that loads at once.")
    @OutputFile
    private @Nullable Path output;

    @Option(names = "--test", paramLabel = "TEXT", description = "Print the model's perplexity on this text.")
    private @Nullable Path test;

    @Override
    void run() throws IOException {
        Usage.require(order >= 1 && order <= LanguageModel.MAX_ORDER, "--order is from 1 to 9.");
        Usage.require(output != null || test != null, "Give -o, --test or both.");

        List<String> tested = test == null ? List.of() : encoding.read(test).sentences();
        LanguageModel model = model(HeldOut.ofText(tested, console::warn));
        if (output != null) {
            LanguageModelFile.write(model, output);
        }
        if (test != null) {
            List<List<String>> sentences = tested.stream()
                    .map(line -> FluencyScorer.tokens(model, line))
                    .toList();
            List<String> words = sentences.stream().flatMap(List::stream).toList();
            long unknown = words.stream()
                    .filter(word -> model.id(word) == LanguageModel.UNKNOWN)
                    .count();
            double perplexity = model.perplexity(sentences);
            print(String.format(
                    Locale.ROOT,
                    "Perplexity %.2f on %d words, %d of them unknown.",
                    perplexity,
                    words.size(),
                    unknown));
        }
    }

    private LanguageModel model(HeldOut heldOut) {
        if (text != null && saved == null) {
            return FluencyScorer.train(
                    heldOut.requiredText(text, encoding.read(text).sentences()), order);
        }
        if (saved != null && text == null) {
            return heldOut.readModel(saved);
        }
        throw new Usage.Mistake("Give one of --target and --lm.");
    }
}
