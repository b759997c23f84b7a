package org.pairwright.engine.programs;

import static org.pairwright.engine.stage.StageTrait.HAS_RULES;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;

/** {@code rtx-proc}. It keeps its global variables past a NUL. */
public final class RecursiveType extends StageType {
    public RecursiveType() {
        super(
                new Program(
                        "rtx-proc",
                        "a,anaphora b,both e,everything f F m,mode= r,rules s,steps t,trx T,tree z,null-flush",
                        "apertium-recursive"),
                StageDescription.of("recursive_transfer", "Recursive transfer", StageRole.TRANSFER, HAS_RULES),
                ToolNames.of("transfer", "transfer"));
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.plain("rules"));
    }

    @Override
    public List<CompanionProgram> companions() {
        return List.of(new CompanionProgram("rtx-comp", "apertium-recursive", CompanionProgram.Writes.LAST_FILE));
    }

    @Override
    public List<String> includedRules() {
        return List.of("%.rtx.bin: $(BASENAME).%.rtx; rtx-comp $< $@");
    }

    @Override
    public Optional<OutsideTracer> tracer(StageCall call, List<Path> sources) {
        return Optional.of(new OutsideTracer(call.withFlags("r", ""), false, new RecursiveTracer(sources)));
    }
}
