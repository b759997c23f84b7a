package org.pairwright.engine.programs;

import static org.pairwright.engine.stage.StageTrait.DROPS_READINGS;
import static org.pairwright.engine.stage.StageTrait.FLUSHES_BY_COMMAND;
import static org.pairwright.engine.stage.StageTrait.HAS_RULES;
import static org.pairwright.engine.stage.StageTrait.NEEDS_CONTEXT;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.MakeCommand;
import org.pairwright.engine.stage.OutsideTracer;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;

/** {@code cg-proc}. */
public final class GrammarType extends StageType {
    private static final StageDescription DESCRIPTION = StageDescription.of(
            "constraint_grammar",
            "Constraint Grammar",
            StageRole.DISAMBIGUATION,
            HAS_RULES,
            DROPS_READINGS,
            NEEDS_CONTEXT);

    /** CG's own program, which some modes call instead. */
    public static final StageType VISLCG3 =
            new OpaqueType("vislcg3", "", "cg3", DESCRIPTION.with(FLUSHES_BY_COMMAND), "disam");

    public GrammarType() {
        super(
                new Program("cg-proc", "d t w n g 1 z,null-flush s= f= r=", "cg3"),
                DESCRIPTION,
                ToolNames.of("disam", "disam"));
    }

    /** The other programs' trace flags write to standard error only. */
    @Override
    public List<String> debugFlags() {
        return List.of("-t");
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.plain("grammar"));
    }

    @Override
    public List<BuildTool> buildTools() {
        return List.of(new BuildTool("cg-comp") {
            @Override
            public Optional<MakeCommand.Use> read(MakeCommand command) {
                return command.parse("").flatMap(plain -> command.asConversion());
            }

            @Override
            public boolean mayRunOutside() {
                return true;
            }

            @Override
            public List<Path> includes(Path source, Function<Path, String> texts) {
                return GrammarSource.filesOf(List.of(source), texts).stream()
                        .skip(1)
                        .toList();
            }
        });
    }

    @Override
    public List<CompanionProgram> companions() {
        return List.of(
                new CompanionProgram("cg-comp", "cg3", CompanionProgram.Writes.LAST_FILE),
                new CompanionProgram("cg-mwesplit", "cg3", CompanionProgram.Writes.ANYWHERE));
    }

    @Override
    public List<String> includedRules() {
        return List.of("%.rlx.bin: $(BASENAME).%.rlx; cg-comp $< $@");
    }

    @Override
    public boolean startsPrograms(Arguments arguments, Path workingFolder) {
        return ExternalRules.mayBeIn(arguments.operands().get(0), workingFolder);
    }

    @Override
    public boolean forgetsAtNul(Arguments arguments) {
        return !arguments.has('f');
    }

    @Override
    public Optional<OutsideTracer> tracer(StageCall call, List<Path> sources) {
        return Optional.of(new OutsideTracer(call.withFlags("t", "n1gz"), true, new GrammarTracer(sources)));
    }
}
