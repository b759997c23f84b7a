package org.pairwright.engine.programs;

import static org.pairwright.engine.stage.StageTrait.NEEDS_CONTEXT;

import java.util.List;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.engine.stage.StageType;

/** {@code lsx-proc}. */
public final class SeparableType extends StageType {
    public SeparableType() {
        super(
                new Program("lsx-proc", "p r w,dictionary-case z,null-flush", "apertium-separable"),
                StageDescription.of("separable", "Separable words", StageKind.OTHER, NEEDS_CONTEXT),
                ToolNames.of("autoseq", "autoseq"));
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.plain("dictionary"));
    }

    @Override
    public List<CompanionProgram> companions() {
        return List.of(new CompanionProgram("lsx-comp", "lttoolbox-dev", CompanionProgram.Writes.LAST_FILE));
    }

    @Override
    public List<String> includedRules() {
        return List.of(
                "%.autoseq.bin: $(BASENAME).%.lsx; lsx-comp lr $< $@",
                "%.revautoseq.bin: $(BASENAME).%.lsx; lsx-comp rl $< $@");
    }

    @Override
    public boolean forgetsAtNul(Arguments arguments) {
        return true;
    }
}
