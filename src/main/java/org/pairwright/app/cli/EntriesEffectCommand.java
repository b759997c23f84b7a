package org.pairwright.app.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.concurrent.Callable;
import org.pairwright.learn.review.DevCurvePoint;
import org.pairwright.learn.review.RunningEffect;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(name = "effect", description = "Prints the dev curve by round, and the effect of all that has been accepted.")
final class EntriesEffectCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Option(names = "--sentences", description = "Also print the sentences that change.")
    private boolean withSentences;

    EntriesEffectCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return options.run(console, List.of(), review -> {
            PrintWriter out = console.out();
            CandidateReport report = new CandidateReport(review, out);
            RunningEffect effect = Measuring.runningEffect(review, console);
            List<DevCurvePoint> rounds = review.store().rounds();
            if (!rounds.isEmpty()) {
                report.aligned(
                        List.of("round", "tried", "kept", "dev BLEU"),
                        rounds.stream().map(DevCurvePoint::cells).toList());
                out.println();
            }
            review.store().summaries().forEach(out::println);
            out.println(effect.readable());
            effect.caveat().ifPresent(out::println);
            out.println(effect.counts() + ".");
            report.tally(review.judgements().tally(effect.changes()));
            if (withSentences) {
                report.sentences(effect.changes());
            }
            return 0;
        });
    }
}
