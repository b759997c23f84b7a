package org.pairwright.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.corpus.read.AlignedLines;
import org.pairwright.corpus.read.SavedText;
import org.pairwright.corpus.score.Bootstrap;
import org.pairwright.corpus.score.Evaluation;
import org.pairwright.corpus.score.Metric;
import org.pairwright.corpus.score.Score;
import org.pairwright.corpus.score.Scorer;
import org.pairwright.corpus.score.Tokenisation;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Quantity;
import org.pairwright.source.SourceLocation;
import picocli.CommandLine.Command;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Scores translations against references. */
@Command(
        name = "score",
        description = "BLEU, chrF and WER with 95%% intervals, and a paired bootstrap test against the first HYP.")
final class ScoreCommand extends Subcommand {
    private static final int SCORE_DECIMALS = 2;
    private static final int P_DECIMALS = 4;

    @Mixin
    private EncodingOption encoding = new EncodingOption();

    @Option(names = "--json", description = "Print an array with an object for each HYP.")
    private boolean json;

    @Option(names = "--ref", paramLabel = "REF2", description = "A further reference. Repeatable.")
    private List<Path> moreReferences = new ArrayList<>();

    @Option(names = "--lowercase", description = "Ignore case.")
    private boolean lowerCase;

    @Option(
            names = "--tokenize",
            paramLabel = "13a|zh|char",
            converter = TokenisationConverter.class,
            description = "sacreBLEU's tokeniser. Default: the one for the references' script.")
    private @Nullable Tokenisation tokenisation;

    @Option(names = "--seed", paramLabel = "N", description = "Seed of the bootstrap. Default: ${DEFAULT-VALUE}.")
    private long seed = Bootstrap.DEFAULT.seed();

    @Parameters(index = "0", paramLabel = "REF", description = "The reference translation, a sentence a line.")
    private Path reference = Path.of("");

    @Parameters(index = "1..*", arity = "1..*", paramLabel = "HYP", description = "Translations, line for line.")
    private List<Path> hypotheses = new ArrayList<>();

    @Override
    void run() {
        List<List<String>> files = lines();
        int firstHypothesis = files.size() - hypotheses.size();
        List<List<String>> references = AlignedLines.byLine(files.subList(0, firstHypothesis));
        List<List<String>> systems = files.subList(firstHypothesis, files.size());
        Bootstrap bootstrap = new Bootstrap(Bootstrap.DEFAULT.samples(), seed);
        Tokenisation tokens = tokenisation == null ? Tokenisation.suiting(references) : tokenisation;
        List<List<Evaluation>> byMetric = Stream.of(Metric.values())
                .map(metric -> new Scorer(metric, references, lowerCase, tokens))
                .map(scorer -> Evaluation.compare(scorer, systems, bootstrap))
                .toList();
        if (json) {
            printJson(byMetric, references.size());
        } else {
            printTable(byMetric);
        }
    }

    /** The references' lines, then the hypotheses'. */
    private List<List<String>> lines() {
        List<SavedText> files = Stream.of(List.of(reference), moreReferences, hypotheses)
                .flatMap(List::stream)
                .map(encoding::read)
                .toList();
        // A system may say nothing and score 0, but there must be something to compare it with.
        if (files.get(0).text().isBlank()) {
            throw files.get(0).empty();
        }
        List<List<String>> lines = AlignedLines.of(files);
        for (int i = 0; i < files.size(); i++) {
            warnIfTokenised(files.get(i).path(), lines.get(i));
        }
        return lines;
    }

    /** sacreBLEU warns from 100 such lines. A shorter file shows it in most of its lines. */
    private void warnIfTokenised(Path file, List<String> lines) {
        long spaced = lines.stream()
                .filter(line -> line.stripTrailing().endsWith(" ."))
                .count();
        if (spaced >= 100 || spaced * 2 > lines.size()) {
            console.warn(Diagnostic.warning(
                    SourceLocation.of(file),
                    "It looks tokenised: a space stands before the last full stop in " + Quantity.of(spaced, "line")
                            + ".",
                    "Detokenise it, or its score cannot be compared with others."));
        }
    }

    private void printJson(List<List<Evaluation>> byMetric, int sentences) {
        ArrayNode systems = JsonNodeFactory.instance.arrayNode();
        for (int i = 0; i < hypotheses.size(); i++) {
            ObjectNode system = systems.addObject()
                    .put("file", hypotheses.get(i).toString())
                    .put("sentences", sentences);
            for (List<Evaluation> evaluations : byMetric) {
                Evaluation evaluation = evaluations.get(i);
                describe(evaluation.score().metric().label().toLowerCase(Locale.ROOT), evaluation, system);
            }
        }
        print(systems.toPrettyString());
    }

    static void describe(String key, Evaluation evaluation, ObjectNode system) {
        system.put(key, Score.rounded(evaluation.score().value(), SCORE_DECIMALS));
        system.putArray(key + "_interval")
                .add(Score.rounded(evaluation.interval().low(), SCORE_DECIMALS))
                .add(Score.rounded(evaluation.interval().high(), SCORE_DECIMALS));
        evaluation.pValue().ifPresent(p -> system.put(key + "_p", Score.rounded(p, P_DECIMALS)));
        system.put(key + "_signature", evaluation.score().signature());
    }

    private void printTable(List<List<Evaluation>> byMetric) {
        int width =
                hypotheses.stream().mapToInt(file -> file.toString().length()).reduce("File".length(), Math::max);
        String layout = "%-" + width + "s  %-6s  %6s  %16s  %6s";
        boolean paired = hypotheses.size() > 1;
        print(layout.formatted("File", "Metric", "Score", "95% interval", paired ? "p" : "")
                .stripTrailing());
        for (int i = 0; i < hypotheses.size(); i++) {
            String file = hypotheses.get(i).toString();
            for (List<Evaluation> evaluations : byMetric) {
                print(row(layout, file, evaluations.get(i)));
                file = "";
            }
        }
        console.out().println();
        for (List<Evaluation> evaluations : byMetric) {
            Score score = evaluations.get(0).score();
            print("%-4s  %s".formatted(score.metric().label(), score.signature()));
        }
        if (paired) {
            print("A p under 0.05 means that the difference from the first file is unlikely to be chance.");
        }
    }

    private static String row(String layout, String file, Evaluation evaluation) {
        Bootstrap.Interval interval = evaluation.interval();
        return layout.formatted(
                        file,
                        evaluation.score().metric().label(),
                        Score.rounded(evaluation.score().value(), SCORE_DECIMALS),
                        Score.rounded(interval.low(), SCORE_DECIMALS) + " to "
                                + Score.rounded(interval.high(), SCORE_DECIMALS),
                        evaluation.pValue().isPresent()
                                ? Score.rounded(evaluation.pValue().getAsDouble(), P_DECIMALS)
                                : "")
                .stripTrailing();
    }

    static final class TokenisationConverter implements ITypeConverter<Tokenisation> {
        @Override
        public Tokenisation convert(String label) {
            return Usage.oneOf(Tokenisation.values(), Tokenisation::label, label);
        }
    }
}
