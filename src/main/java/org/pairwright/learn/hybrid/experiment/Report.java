package org.pairwright.learn.hybrid.experiment;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVPrinter;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.table.TextTable;
import org.pairwright.source.Xml;

/** An experiment's results as tables, and those as text, Markdown, CSV or a web page. */
public record Report(Results results) {
    public static final String LEGEND = "Lower-cased BLEU. * above the baseline of the same size, † above the rules"
            + " (paired bootstrap, p < 0.05).";
    public static final String SHARE_LEGEND =
            "The share of the phrases used that came from the pair and that the corpus does not have.";
    public static final String RULES = "rules";

    /** What a report can be written as. SVG holds the learning curves alone. */
    public enum Format {
        TEXT,
        MARKDOWN,
        CSV,
        HTML,
        SVG
    }

    public String as(Format format) {
        return switch (format) {
            case TEXT -> tables(TextTable::of);
            case MARKDOWN -> tables(Report::markdown);
            case CSV -> csv();
            case HTML -> html();
            case SVG -> new Curves(results).svg();
        };
    }

    /** A row of headings, the rules, and a row for each strategy. There is a column for each domain and size. */
    private List<List<String>> scores() {
        List<List<String>> rows = grid(Report::score);
        List<String> rules = new ArrayList<>(List.of(RULES));
        results.texts()
                .forEach(text -> results.design().sizes().forEach(size -> rules.add(decimal(text.rulesBleu(), 2))));
        rows.add(1, rules);
        return rows;
    }

    private List<List<String>> shares() {
        return grid(Report::share);
    }

    public static String score(Cell cell) {
        return decimal(cell.bleu(), 2) + cell.marks();
    }

    public static String share(Cell cell) {
        return decimal(100 * cell.shareOf(PhraseOrigin::isFromPair), 1) + "%";
    }

    public static String decimal(double value, int places) {
        return String.format(Locale.ROOT, "%." + places + "f", value);
    }

    public static String pairs(int size) {
        return String.format(Locale.ROOT, "%,d", size);
    }

    private List<List<String>> grid(Function<Cell, String> value) {
        List<String> headings = new ArrayList<>(List.of(results.design().mode()));
        results.texts()
                .forEach(text ->
                        results.design().sizes().forEach(size -> headings.add(text.domain() + " " + pairs(size))));
        List<List<String>> rows = new ArrayList<>(List.of(headings));
        for (Strategy strategy : results.design().strategies()) {
            List<String> row = new ArrayList<>(List.of(strategy.label()));
            for (TestText text : results.texts()) {
                for (int size : results.design().sizes()) {
                    row.add(results.cell(strategy, size, text.domain())
                            .map(value)
                            .orElse("-"));
                }
            }
            rows.add(row);
        }
        return rows;
    }

    private String tables(Function<List<List<String>>, String> layout) {
        return LEGEND + "\n\n" + layout.apply(scores()) + "\n" + SHARE_LEGEND + "\n\n" + layout.apply(shares());
    }

    private static String markdown(List<List<String>> rows) {
        List<String> lines = new ArrayList<>();
        rows.forEach(row -> lines.add(row.stream()
                .map(text -> text.replaceAll("[\\\\|*_<`\\[]", "\\\\$0"))
                .collect(Collectors.joining(" | ", "| ", " |\n"))));
        lines.add(1, "|---".repeat(rows.get(0).size()) + "|\n");
        return String.join("", lines);
    }

    private String csv() {
        StringBuilder text = new StringBuilder();
        CSVFormat format = CSVFormat.DEFAULT
                .builder()
                .setHeader("test,strategy,pairs,bleu,dev_bleu,p_baseline,p_rules,share_from_pair".split(",", -1))
                .setRecordSeparator('\n')
                .get();
        try (CSVPrinter printer = new CSVPrinter(text, format)) {
            for (TestText test : results.texts()) {
                // A spreadsheet would run a name that begins like a formula.
                String name = test.domain().replaceFirst("^[=+@-]", "'$0");
                printer.printRecord(name, RULES, "", decimal(test.rulesBleu(), 2), "", "", "", "");
                for (Strategy strategy : results.design().strategies()) {
                    for (Cell cell : results.curve(strategy, test.domain())) {
                        printer.printRecord(
                                name,
                                strategy.label(),
                                cell.size(),
                                decimal(cell.bleu(), 2),
                                decimal(cell.devBleu(), 2),
                                decimal(cell.overBaseline().p(), 3),
                                decimal(cell.overRules().p(), 3),
                                decimal(cell.shareOf(PhraseOrigin::isFromPair), 3));
                    }
                }
            }
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    private String html() {
        return """
                <!DOCTYPE html>
                <html lang="en"><head><meta charset="utf-8"><title>Hybrid systems for %1$s</title>
                <style>body { font-family: sans-serif; margin: 2em } table { border-collapse: collapse }
                td, th { border-bottom: 1px solid #ccc; padding: .3em .8em; text-align: left }</style></head><body>
                <h1>Hybrid systems for %1$s</h1>
                <h2>Scores</h2><p>%2$s</p>%3$s
                <h2>Learning curves</h2>%4$s
                <h2>Phrases from the pair</h2><p>%5$s</p>%6$s
                </body></html>
                """.formatted(
                        Xml.escape(results.design().mode()),
                        Xml.escape(LEGEND),
                        htmlTable(scores()),
                        new Curves(results).svg(),
                        SHARE_LEGEND,
                        htmlTable(shares()));
    }

    private static String htmlTable(List<List<String>> rows) {
        StringBuilder table = new StringBuilder("<table>\n");
        for (int i = 0; i < rows.size(); i++) {
            String tag = i == 0 ? "th" : "td";
            table.append(rows.get(i).stream()
                    .map(text -> "<" + tag + ">" + Xml.escape(text) + "</" + tag + ">")
                    .collect(Collectors.joining("", "<tr>", "</tr>\n")));
        }
        return table + "</table>";
    }
}
