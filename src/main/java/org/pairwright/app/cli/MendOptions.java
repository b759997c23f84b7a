package org.pairwright.app.cli;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.Function;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.mend.WordPlan;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.modes.ShellLine;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** What the commands that mend a pair share: the pair and mode, and whether to write. */
final class MendOptions extends ModeOptions {
    @Option(
            names = {"-n", "--dry-run"},
            description = "Shows what would be written, and changes nothing.")
    private boolean isDryRun;

    @Option(names = "--diff", description = "Shows what is written as a unified diff.")
    private boolean showsDiff;

    @Mixin
    private SharedOption shared = new SharedOption();

    /** Prints what the work comes to, and saves it. */
    int mend(Console console, Function<Snapshot, PairEdit> work) {
        try (Pair pair = openFolder(console)) {
            Snapshot open = openMode(pair, console);
            PairEdit edit = work.apply(open);
            edit.notes().forEach(console.out()::println);
            if (showsDiff) {
                edit.diff(open).forEach(console.out()::println);
            } else {
                edit.excerpts()
                        .forEach(excerpt -> console.out()
                                .print(pair.folder().relativize(excerpt.file()) + ":\n"
                                        + excerpt.text().indent(2)));
            }
            if (!isDryRun) {
                shared.applyTo(pair);
                edit.save(pair);
            }
            edit.sharingWarning(pair).ifPresent(console.err()::println);
        }
        return 0;
    }

    /** For work that writes nothing, and so suits an installed mode too. */
    int read(Console console, Consumer<Snapshot> work) {
        try (Pair pair = open(console)) {
            work.accept(openMode(pair, console));
        }
        return 0;
    }

    /** Lists the ways in which a word may inflect, with a star at the one that is taken. */
    static void print(Console console, String side, List<WordPlan.Choice> choices) {
        for (WordPlan.Choice choice : choices) {
            String like = choice.inflection().like().isEmpty()
                    ? ""
                    : "  [--" + side + "-like "
                            + ShellLine.quote(choice.inflection().like()) + "]";
            console.out()
                    .println((choice.equals(choices.get(0)) ? "* " : "  ") + side + ": " + choice.summary() + like);
        }
    }

    private Snapshot openMode(Pair pair, Console console) {
        return snapshot(pair, mode(), RunOptions.DEFAULT, console);
    }
}
