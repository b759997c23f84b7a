package org.pairwright.engine.anaphora;

import java.util.List;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;

/** {@code apertium-anaphora}. */
public final class AnaphoraType extends BuiltInType {
    public AnaphoraType() {
        super(
                new Program("apertium-anaphora", "d,debug z,null-flush", "apertium-anaphora"),
                StageDescription.of(
                        "anaphora",
                        "Anaphora",
                        StageRole.OTHER,
                        StageTrait.HAS_RULES,
                        StageTrait.NEEDS_CONTEXT,
                        StageTrait.ADDS_ANTECEDENT),
                ToolNames.of("anaph", "anaph"));
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.source("rules", "arx"));
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        return new AnaphoraStage(AnaphoraRules.read(files.xml(0)), arguments.has('z'));
    }
}
