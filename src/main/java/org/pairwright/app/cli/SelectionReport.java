package org.pairwright.app.cli;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.pairwright.corpus.score.Bootstrap;
import org.pairwright.corpus.score.Evaluation;
import org.pairwright.corpus.score.Score;
import org.pairwright.learn.selection.ComparisonTable;

/** Prints the comparison of selection methods. */
final class SelectionReport {
    private SelectionReport() {}

    static String text(ComparisonTable table, boolean bestCoverage) {
        int width = table.rows().stream().mapToInt(row -> row.system().length()).reduce("System".length(), Math::max);
        String layout = "%-" + width + "s  %6s  %6s  %-26s  %-26s  %s";
        boolean translated = table.rows().get(0).bleu().isPresent();
        List<String> lines = new ArrayList<>();
        lines.add(layout.formatted(
                "System",
                "Rules",
                "Called",
                heading("Error"),
                translated ? heading("BLEU") : "",
                translated ? heading("WER") : ""));
        for (ComparisonTable.Row row : table.rows()) {
            lines.add(layout.formatted(
                    row.system(),
                    count(row.rules()),
                    count(row.called()),
                    cell(row.error()),
                    row.bleu().map(SelectionReport::cell).orElse(""),
                    row.wer().map(SelectionReport::cell).orElse("")));
        }
        lines.add("");
        lines.add("%d words in %d sentences have a reference choice; Called is how many of them rules decided."
                .formatted(table.words(), table.sentences()));
        lines.add("Intervals hold 95% of 1,000 bootstrap samples; p is of the paired difference from the last row.");
        if (bestCoverage) {
            lines.add("Rules were applied by best coverage, which is not what Apertium will do.");
        }
        return lines.stream().map(line -> line.stripTrailing() + "\n").collect(Collectors.joining());
    }

    static String json(ComparisonTable table) {
        ArrayNode systems = JsonNodeFactory.instance.arrayNode();
        for (ComparisonTable.Row row : table.rows()) {
            ObjectNode system = systems.addObject()
                    .put("system", row.system())
                    .put("words", table.words())
                    .put("sentences", table.sentences());
            row.rules().ifPresent(count -> system.put("rules", count));
            row.called().ifPresent(count -> system.put("called", count));
            ScoreCommand.describe("error", row.error(), system);
            system.remove("error_signature");
            row.bleu().ifPresent(score -> ScoreCommand.describe("bleu", score, system));
            row.wer().ifPresent(score -> ScoreCommand.describe("wer", score, system));
        }
        return systems.toPrettyString() + "\n";
    }

    private static String heading(String metric) {
        return "%5s %-14s %5s".formatted(metric, "95% interval", "p");
    }

    private static String count(OptionalInt count) {
        return count.isPresent() ? String.valueOf(count.getAsInt()) : "-";
    }

    private static String cell(Evaluation evaluation) {
        Bootstrap.Interval interval = evaluation.interval();
        return "%5s %-14s %5s"
                .formatted(
                        Score.rounded(evaluation.score().value(), 2),
                        "[" + Score.rounded(interval.low(), 2) + ", " + Score.rounded(interval.high(), 2) + "]",
                        evaluation.pValue().isPresent()
                                ? Score.rounded(evaluation.pValue().getAsDouble(), 3)
                                : "");
    }
}
