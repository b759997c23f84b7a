package org.pairwright.engine.programs;

import static org.pairwright.engine.stage.StageTrait.NEEDS_CONTEXT;

import java.util.List;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.engine.stage.StageType;

/** {@code apertium-anaphora}. */
public final class AnaphoraType extends StageType {
    public AnaphoraType() {
        super(
                new Program("apertium-anaphora", "d z,null-flush", "apertium-anaphora"),
                StageDescription.of("anaphora", "Anaphora", StageKind.OTHER, NEEDS_CONTEXT),
                ToolNames.of("anaph", "anaph"));
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.source("rules", "arx"));
    }

    @Override
    public boolean forgetsAtNul(Arguments arguments) {
        return true;
    }
}
