package org.pairwright.engine.programs;

import static org.pairwright.engine.stage.StageTrait.WORTH_A_THREAD;

import java.util.List;
import org.pairwright.engine.dictionary.LookupType;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.CompanionProgram;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageType;

/** {@code hfst-proc}. Its {@code -p}, {@code -t} and {@code -x} choose a format, where {@code lt-proc}'s post-generate. */
public final class HfstType extends StageType {
    private static final String FLAGS = "a,analysis g,generation n,non-marked-gen d,debugged-gen t,tokenize p,apertium"
            + " C,cg x,xerox e,do-compounds k,keep-compounds W,show-weights r,show-raw-in-cg c,case-sensitive"
            + " w,dictionary-case z,null-flush q,quiet X,raw N,analyses= l,weight-classes=";
    private static final String COMPILERS =
            "hfst-(lexc|twolc|compose|compose-intersect|invert|minimi[sz]e|fst2fst|fst2txt"
                    + "|txt2fst|project|union|concatenate|regexp2fst|reweight|substitute)";

    /** The program has two names, of which Apertium's tools know only {@code hfst-proc}. */
    public HfstType(String program) {
        super(new Program(program, FLAGS, "hfst"), StageDescription.of(StageRole.ANALYSIS), ToolNames.UNKNOWN);
    }

    @Override
    public StageDescription describe(Arguments arguments) {
        return arguments.hasAnyOf("gnd")
                ? StageDescription.of(StageRole.GENERATION, WORTH_A_THREAD)
                : super.describe(arguments);
    }

    @Override
    public ToolNames toolNames(StageCall call) {
        List<String> debugSuffixes = call.arguments().has('g') ? List.of("morph") : List.of("morph", "anmor");
        return program().name().equals("hfst-proc")
                ? new ToolNames(LookupType.regtestName(call.call()), debugSuffixes)
                : super.toolNames(call);
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.plain("transducer"));
    }

    @Override
    public List<CompanionProgram> companions() {
        return List.of(
                new CompanionProgram(COMPILERS, "hfst", CompanionProgram.Writes.OUTPUT_OPTION),
                new CompanionProgram("hfst-[a-z0-9-]+", "hfst", CompanionProgram.Writes.ANYWHERE));
    }
}
