package org.pairwright.app.cli;

import java.util.Locale;
import java.util.concurrent.Callable;
import org.pairwright.pair.Pair;
import org.pairwright.pair.coverage.Testvoc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "testvoc",
        description = "Lists the dictionary's forms that end in @ or #, by cause. Exits 1 if there are any.")
final class TestvocCommand implements Callable<Integer> {
    private static final int FORMS_BETWEEN_REPORTS = 250_000;

    private final Console console;

    @Mixin
    private ModeOptions options = new ModeOptions();

    @Option(
            names = "--examples",
            paramLabel = "N",
            converter = Count.class,
            description = "Examples for each cause: 3 by default, 50 at most.")
    private long examples = 3;

    @Option(names = "--limit", paramLabel = "N", converter = Count.class, description = "Try only the first N forms.")
    private long limit = Long.MAX_VALUE;

    private int reported;

    TestvocCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        try (Pair pair = options.open(console)) {
            Testvoc testvoc = Testvoc.run(options.load(pair, Testvoc.options(), console), limit, this::tell);
            console.out().println(testvoc.summary());
            for (Testvoc.Group group : testvoc.groups()) {
                console.out().println(group.count() + "\t" + group.cause().readable());
                group.examples().stream()
                        .limit(examples)
                        .forEach(example -> console.out()
                                .println("\t" + example.surface() + "\t"
                                        + example.analysis().readable() + "\t"
                                        + example.asked().readable()));
            }
            return testvoc.groups().isEmpty() ? 0 : 1;
        }
    }

    private void tell(String task, int done, int total) {
        if (done - reported >= FORMS_BETWEEN_REPORTS) {
            reported = done;
            console.err().println(String.format(Locale.ROOT, "%s: %,d", task, done));
        }
    }
}
