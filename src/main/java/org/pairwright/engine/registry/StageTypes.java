package org.pairwright.engine.registry;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.anaphora.AnaphoraType;
import org.pairwright.engine.capitals.CaseExtraction;
import org.pairwright.engine.capitals.CaseRestoration;
import org.pairwright.engine.cg.GrammarType;
import org.pairwright.engine.dictionary.LookupType;
import org.pairwright.engine.format.BoundBlanks;
import org.pairwright.engine.merge.MergeType;
import org.pairwright.engine.programs.HfstType;
import org.pairwright.engine.programs.OpaqueType;
import org.pairwright.engine.recursive.RecursiveType;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.separable.SeparableType;
import org.pairwright.engine.stage.BuildTool;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.tagger.TaggerType;
import org.pairwright.engine.tagger.perceptron.PerceptronType;
import org.pairwright.engine.tagger.unigram.UnigramType;
import org.pairwright.engine.transfer.Posttransfer;
import org.pairwright.engine.transfer.Pretransfer;
import org.pairwright.engine.transfer.TransferType;
import org.pairwright.source.Once;

/** Every stage type. To add one, write its package and give it a line here. */
public final class StageTypes {
    /** Where types share a program, the first that accepts a call's flags takes it. */
    private static final List<StageType> ALL = List.of(
            new LookupType(),
            new HfstType("hfst-proc"),
            new HfstType("hfst-apertium-proc"),
            BoundBlanks.type("apertium-wblank-attach", BoundBlanks.ATTACH),
            BoundBlanks.type("apertium-wblank-detach", BoundBlanks.DETACH),
            new GrammarType(),
            new OpaqueType("vislcg3", "", "cg3", GrammarType.DESCRIPTION.with(StageTrait.FLUSHES_BY_COMMAND), "disam"),
            new TaggerType(),
            new PerceptronType(),
            new UnigramType(),
            Pretransfer.TYPE,
            new SeparableType(),
            new SelectionType(),
            new AnaphoraType(),
            TransferType.TRANSFER,
            TransferType.INTERCHUNK,
            TransferType.POSTCHUNK,
            new RecursiveType(),
            Posttransfer.TYPE,
            new MergeType(),
            CaseExtraction.TYPE,
            CaseRestoration.TYPE,
            OpaqueType.of("cg-conv", "", "cg3", "convert"));

    /** An installed mode needs none of them, and starts sooner without. */
    private static final Once<List<BuildTool>> TOOLS = new Once<>(() ->
            ALL.stream().flatMap(type -> type.buildTools().stream()).distinct().toList());

    private StageTypes() {}

    /** A program that no type knows gets an {@link OpaqueType}. */
    public static StageCall parse(ProgramCall call) {
        for (StageType type : ALL) {
            if (type.program().name().equals(call.program())) {
                StageCall parsed = StageCall.of(type, call);
                if (type.accepts(parsed.arguments())) {
                    return parsed;
                }
            }
        }
        return StageCall.of(
                OpaqueType.of(call.program(), "", debianPackage(call.program()), StageType.ToolNames.UNKNOWN.regtest()),
                call);
    }

    public static List<StageType> all() {
        return ALL;
    }

    public static List<BuildTool> buildTools() {
        return TOOLS.get();
    }

    public static Optional<CompanionProgram> companion(String program) {
        return ALL.stream()
                .flatMap(type -> type.companions().stream())
                .filter(companion -> program.matches(companion.names()))
                .findFirst();
    }

    /** The Debian package that brings a stage's program or a companion; empty if it is not known. */
    public static String debianPackage(String program) {
        return ALL.stream()
                .map(StageType::program)
                .filter(known -> known.name().equals(program))
                .map(StageType.Program::debianPackage)
                .findFirst()
                .or(() -> companion(program).map(CompanionProgram::debianPackage))
                .orElse("");
    }
}
