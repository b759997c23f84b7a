package org.pairwright.app.cli;

import java.util.List;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.mend.WordPlan;
import org.pairwright.pair.Excerpt;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.modes.ShellLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** A command that works out an edit of a pair, prints it, and saves it. */
abstract class MendCommand extends Subcommand {
    @Mixin
    final ModeOptions options = new ModeOptions();

    @Mixin
    private SharedOption shared = new SharedOption();

    @Option(
            names = {"-n", "--dry-run"},
            description = "Shows what would be written, and changes nothing.")
    private boolean isDryRun;

    @Option(names = "--diff", description = "Shows what is written as a unified diff.")
    private boolean showsDiff;

    abstract PairEdit plan(Snapshot mode);

    @Override
    void run() {
        try (Pair pair = options.openFolder(console)) {
            Snapshot mode = PairOptions.snapshot(pair, options.mode(), RunOptions.DEFAULT, console);
            PairEdit edit = plan(mode);
            edit.notes().forEach(this::print);
            if (showsDiff) {
                edit.diff(mode).forEach(this::print);
            } else {
                for (Excerpt excerpt : edit.excerpts()) {
                    console.out()
                            .print(pair.folder().relativize(excerpt.file()) + ":\n"
                                    + excerpt.text().indent(2));
                }
            }
            if (!isDryRun) {
                shared.applyTo(pair);
                edit.save(pair);
            }
            edit.sharingWarning(pair).ifPresent(this::note);
        }
    }

    /** Lists the ways in which a word may inflect, with a star at the one that is taken. */
    final void printInflections(String side, List<WordPlan.Choice> choices) {
        for (WordPlan.Choice choice : choices) {
            String like = choice.inflection().like();
            String option = like.isEmpty() ? "" : "  [--" + side + "-like " + ShellLine.quote(like) + "]";
            print((choice.equals(choices.get(0)) ? "* " : "  ") + side + ": " + choice.summary() + option);
        }
    }
}
