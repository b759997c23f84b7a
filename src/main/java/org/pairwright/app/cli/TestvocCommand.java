package org.pairwright.app.cli;

import java.util.Locale;
import org.pairwright.pair.Pair;
import org.pairwright.pair.coverage.Testvoc;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
        name = "testvoc",
        description = "Lists the dictionary's forms that end in @ or #, by cause. Exits 1 if there are any.")
final class TestvocCommand extends Subcommand {
    private static final int FORMS_BETWEEN_REPORTS = 250_000;

    @Mixin
    private ModeOptions options = new ModeOptions();

    @Option(
            names = "--examples",
            paramLabel = "N",
            converter = CountConverter.class,
            description = "Examples for each cause: 3 by default, 50 at most.")
    private long examples = 3;

    @Option(
            names = "--limit",
            paramLabel = "N",
            converter = CountConverter.class,
            description = "Try only the first N forms.")
    private long limit = Long.MAX_VALUE;

    private int reported;

    @Override
    void run() {
        try (Pair pair = options.open(console)) {
            Testvoc testvoc = Testvoc.run(options.load(pair, Testvoc.options(), console), limit, this::tell);
            print(testvoc.summary());
            for (Testvoc.Group group : testvoc.groups()) {
                print(group.count() + "\t" + group.cause().readable());
                group.examples().stream().limit(examples).forEach(this::printExample);
            }
            failIf(!testvoc.groups().isEmpty());
        }
    }

    private void printExample(Testvoc.Failure form) {
        print(String.join(
                "\t",
                "",
                form.surface(),
                form.analysis().readable(),
                form.asked().readable()));
    }

    private void tell(String task, int done, int total) {
        if (done - reported >= FORMS_BETWEEN_REPORTS) {
            reported = done;
            note(String.format(Locale.ROOT, "%s: %,d", task, done));
        }
    }
}
