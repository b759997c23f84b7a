package org.pairwright.app.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.GoldList;
import org.pairwright.learn.review.GoldMark;
import org.pairwright.learn.review.GoldReport;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.table.CandidateRow;
import org.pairwright.learn.table.CsvExport;
import org.pairwright.learn.table.Listing;
import org.pairwright.source.AtomicFiles;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "gold",
        description = "Builds a gold list of entries, and prints the candidates' precision, recall and F1.")
final class EntriesGoldCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "FILE",
            description = "A glossary whose entries are added as correct.")
    private Optional<Path> file = Optional.empty();

    @Option(
            names = "--mark",
            paramLabel = "ID|WORD=MARK",
            split = ",",
            description = "Mark a candidate correct or wrong; or name its fault: alignment, category or coding.")
    private Map<String, GoldMark> marks = new LinkedHashMap<>();

    @Option(
            names = "--unmark",
            paramLabel = "ID|WORD",
            split = ",",
            description = "Take a word's entries off the list.")
    private List<String> unmarked = new ArrayList<>();

    @Option(
            names = "--sample",
            paramLabel = "N",
            converter = CountConverter.class,
            description =
                    "Draw and print N corpus sentences, and from now on count the candidates found in them. 0 drops them.")
    private @Nullable Long sample;

    @Option(names = "--export", paramLabel = "FILE", description = "Write the correct entries as CSV.")
    @OutputFile
    private Optional<Path> export = Optional.empty();

    EntriesGoldCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return options.run(console, List.of(), file.isPresent(), review -> {
            review.importOffered();
            GoldList gold = review.gold();
            change(gold, review);
            export.ifPresent(path -> AtomicFiles.write(path, CsvExport.of(gold)));
            Listing listing = Measuring.upToDate(review, all -> counted(review, all), Accuracy.ESTIMATE, console);
            print(GoldReport.of(review, listing.candidates()), review, listing);
            return 0;
        });
    }

    private void change(GoldList gold, Review review) {
        List<Candidate> entries = review.candidates().stream()
                .filter(each -> each.proposal().asGoldEntry().isPresent())
                .toList();
        Map<GoldList.Entry, GoldMark> wanted = new LinkedHashMap<>();
        marks.forEach((name, mark) -> wanted.put(
                CandidateNames.one(name, entries).proposal().asGoldEntry().orElseThrow(), mark));
        file.ifPresent(path -> gold.add(options.glossary(path, "", review, new ConsoleProgress(console)))
                .warnings()
                .forEach(console::warn));
        wanted.forEach((entry, mark) -> gold.mark(List.of(entry), Optional.of(mark)));
        for (String name : unmarked) {
            List<GoldList.Entry> listed = gold.marks().keySet().stream()
                    .filter(entry -> entry.source().equalsIgnoreCase(name))
                    .toList();
            gold.mark(
                    listed.isEmpty()
                            ? List.of(CandidateNames.one(name, entries)
                                    .proposal()
                                    .asGoldEntry()
                                    .orElseThrow())
                            : listed,
                    Optional.empty());
        }
        if (sample != null) {
            gold.drawSample((int) Math.min(sample, Integer.MAX_VALUE), review);
        }
    }

    private void print(GoldReport gold, Review review, Listing listing) {
        PrintWriter out = console.out();
        CandidateReport report = new CandidateReport(review, out);
        if (sample != null && sample > 0) {
            gold.sample()
                    .pairs()
                    .forEach(drawn -> out.println(
                            drawn.source() + "\n" + drawn.references().get(0) + "\n"));
            report.table(listing.rows().stream()
                    .filter(row -> gold.relevant().contains(row.id()))
                    .toList());
            out.println();
        }
        if (gold.marks().isEmpty()) {
            console.err()
                    .println("The gold list is empty. Name a glossary, or mark candidates with --mark ID=correct.");
            return;
        }
        out.println("Gold list: " + gold.summary());
        report.aligned(
                GoldReport.HEADINGS,
                gold.lines().stream().map(GoldReport.Line::cells).toList());
        gold.missed().forEach(entry -> out.println("Missed: " + entry.readable()));
    }

    /** Those never measured, which have no recommendation yet. */
    private static List<CandidateRow> counted(Review review, Listing listing) {
        List<Candidate> unmeasured = listing.candidates().stream()
                .filter(each -> each.effect().isEmpty())
                .toList();
        return GoldReport.of(review, unmeasured).relevant().stream()
                .sorted()
                .flatMap(id -> listing.find(id).stream())
                .toList();
    }
}
