package org.pairwright.app.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Glossary;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.table.ReturnedTable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "import",
        description =
                "Adds candidates from a glossary and measures them. Also reads the decisions in an exported table.")
final class EntriesImportCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Parameters(index = "1", paramLabel = "FILE", description = "A glossary: CSV, TSV, .xlsx, TBX or LIFT.")
    private Path file = Path.of("");

    @Parameters(index = "2..*", paramLabel = "CORPUS", description = CorpusOptions.DESCRIPTION)
    private List<Path> corpus = new ArrayList<>();

    @Option(
            names = "--category",
            paramLabel = "CATEGORY",
            description = "For rows that have none, such as n. Default: a guess from the two words.")
    private String category = "";

    @Option(names = "--dry-run", description = "Print what each row would give, and import nothing.")
    private boolean isDryRun;

    @Option(
            names = "--confirm",
            description = "Carry out the decisions and notes that were filled into an exported table.")
    private boolean confirms;

    @Option(names = "--reviewer", paramLabel = "NAME", description = "Who filled them in. Default: you.")
    private String reviewer = "";

    @Mixin
    private SharedOption shared = new SharedOption();

    EntriesImportCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Usage.require(!isDryRun || !options.namesCorpus(corpus), "--dry-run measures nothing, so it takes no corpus.");
        return options.run(console, corpus, true, review -> {
            Optional<ReturnedTable> returned =
                    ReturnedTable.read(review, file, options.encoding().of(List.of(file)));
            if (returned.isPresent()) {
                return take(returned.get(), review);
            }
            Glossary glossary = options.glossary(file, category, review, new ConsoleProgress(console));
            Usage.require(
                    !confirms && reviewer.isEmpty(),
                    "--confirm and --reviewer go with an exported table, which has a Decision column.");
            if (isDryRun) {
                glossary.requireEntries().warnings().forEach(console::warn);
                glossary.rows()
                        .forEach(row -> row.entry()
                                .ifPresent(entry -> console.out()
                                        .println(
                                                (row.term().at().line() + "\t" + entry.readable() + "\t" + row.remark())
                                                        .strip())));
                return 0;
            }
            Review.Imported imported = review.add(glossary);
            imported.warnings().forEach(console::warn);
            long guesses = glossary.guesses();
            if (guesses > 0) {
                console.err()
                        .println(
                                "Categories guessed: " + guesses + ". --dry-run lists them, and --category names one.");
            }
            Measuring.score(review, review.store().find(imported.proposals()), Accuracy.ESTIMATE, console);
            console.out().println(imported.summary());
            return 0;
        });
    }

    private int take(ReturnedTable table, Review review) {
        table.warnings().forEach(console::warn);
        if (!isDryRun) {
            Review.Imported imported = table.addTo(review);
            console.out().println(imported.summary());
        }
        if (confirms && !isDryRun) {
            shared.applyTo(review.snapshot().pair());
            return EntriesDecideCommand.report(
                    table.confirm(review, table.answers(), reviewer.isBlank() ? review.reviewer() : reviewer.strip()),
                    console);
        }
        table.answers().forEach(answer -> console.out().println(answer.readable()));
        if (!table.answers().isEmpty()) {
            console.out()
                    .println(
                            "Nothing is decided yet. Add --confirm to carry these out, and --reviewer NAME if they are a colleague's.");
        }
        return 0;
    }
}
