package org.pairwright.engine.merge;

import java.util.Optional;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;

/** {@code lt-merge}, and with {@code --unmerge} its undoing. */
public final class MergeType extends BuiltInType {
    public MergeType() {
        super(
                new Program("lt-merge", "u,unmerge z,null-flush", "lttoolbox"),
                StageDescription.of("merge", "Merging", StageRole.OTHER, StageTrait.NEEDS_CONTEXT),
                ToolNames.UNKNOWN);
    }

    @Override
    public StageDescription describe(Arguments arguments) {
        return arguments.has('u')
                ? StageDescription.of("unmerge", "Unmerging", StageRole.OTHER)
                : super.describe(arguments);
    }

    @Override
    public Optional<String> newInCall(Arguments arguments) {
        return Optional.of(program().name());
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        return new MergeStage(arguments.has('u'));
    }
}
