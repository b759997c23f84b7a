package org.pairwright.app.cli;

import java.util.concurrent.Callable;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.mend.FormAdder;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "form",
        description = "Adds one reading to the source dictionary, or one form to the target dictionary.")
final class AddFormCommand implements Callable<Integer> {
    private final Console console;

    @Mixin
    private MendOptions options = new MendOptions();

    @Parameters(index = "1", paramLabel = "SPELLING", description = "The word as it stands in text.")
    private String spelling = "";

    @Parameters(index = "2", paramLabel = "READING", description = "Its lemma and tags, such as house.n.pl.")
    private String reading = "";

    @Option(names = "--target", description = "Adds to the target dictionary instead of the source one.")
    private boolean isTarget;

    AddFormCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        return options.mend(
                console,
                mode -> new FormAdder(mode, isTarget ? StageRole.GENERATION : StageRole.ANALYSIS)
                        .plan(spelling, reading));
    }
}
