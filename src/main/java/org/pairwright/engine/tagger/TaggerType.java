package org.pairwright.engine.tagger;

import static org.pairwright.engine.stage.StageTrait.DROPS_READINGS;
import static org.pairwright.engine.stage.StageTrait.KEEPS_SURFACE;
import static org.pairwright.engine.stage.StageTrait.NEEDS_CONTEXT;
import static org.pairwright.engine.stage.StageTrait.WORTH_A_THREAD;

import java.util.List;
import java.util.Optional;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.BuiltInType;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;

/** {@code apertium-tagger} with a hidden Markov model. The types of its other models extend this. */
public class TaggerType extends BuiltInType {
    /** With the flags of every model, and none of those that train one. */
    private static final Program PROGRAM = new Program(
            "apertium-tagger",
            "g,tagger p,show-superficial f,first m,mark z,null-flush d,debug x,perceptron w,sliding-window u,unigram= b,sent-seg e,skip-on-error",
            "apertium");

    public static final StageDescription DESCRIPTION = StageDescription.of(
            "tagger", "Tagger", StageRole.DISAMBIGUATION, DROPS_READINGS, NEEDS_CONTEXT, WORTH_A_THREAD);
    private static final ToolNames NAMES = ToolNames.of("tagger", "tagger");

    public TaggerType() {
        super(PROGRAM, DESCRIPTION, NAMES);
    }

    @Override
    public boolean accepts(Arguments arguments) {
        return !arguments.hasAnyOf("xu");
    }

    /** That asks for a sliding window. */
    @Override
    public Optional<String> unsupportedFlag(Arguments arguments) {
        return arguments.has('w') ? Optional.of("-w") : Optional.empty();
    }

    @Override
    public StageDescription describe(Arguments arguments) {
        return arguments.has('p') ? DESCRIPTION.with(KEEPS_SURFACE) : DESCRIPTION;
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return List.of(DataFile.plain("tagger model"));
    }

    /** In any other mode the tagger trains, and writes its file. */
    @Override
    public boolean isFilter(Arguments arguments) {
        return arguments.has('g');
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        return new TaggerStage(TaggerModel.read(files.file(0)), TaggerOptions.of(arguments));
    }
}
