package org.pairwright.engine.programs;

import java.util.List;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.DataFile;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageType;
import org.pairwright.engine.tagger.TaggerType;

/** {@code apertium-tagger} with a perceptron, a unigram model or a sliding window. */
public final class OtherTaggersType extends StageType {
    private final StageType hmm = new TaggerType();

    public OtherTaggersType() {
        super(TaggerType.PROGRAM, TaggerType.DESCRIPTION, TaggerType.NAMES);
    }

    @Override
    public StageDescription describe(Arguments arguments) {
        return hmm.describe(arguments);
    }

    @Override
    public List<DataFile> files(Arguments arguments) {
        return hmm.files(arguments);
    }

    @Override
    public boolean isFilter(Arguments arguments) {
        return hmm.isFilter(arguments);
    }

    /** The others keep what they learnt of unseen ambiguity classes. */
    @Override
    public boolean forgetsAtNul(Arguments arguments) {
        return arguments.has('x');
    }
}
