package org.pairwright.app.cli;

import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.mend.FormAdder;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "form",
        description = "Adds one reading to the source dictionary, or one form to the target dictionary.")
final class AddFormCommand extends MendCommand {

    @Parameters(index = "1", paramLabel = "SPELLING", description = "The word as it stands in text.")
    private String spelling = "";

    @Parameters(index = "2", paramLabel = "READING", description = "Its lemma and tags, such as house.n.pl.")
    private String reading = "";

    @Option(names = "--target", description = "Adds to the target dictionary instead of the source one.")
    private boolean isTarget;

    @Override
    PairEdit plan(Snapshot mode) {
        return new FormAdder(mode, isTarget ? StageRole.GENERATION : StageRole.ANALYSIS).plan(spelling, reading);
    }
}
