package org.pairwright.engine.tagger.perceptron;

import java.util.Optional;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.tagger.TaggerOptions;
import org.pairwright.engine.tagger.TaggerType;

/** {@code apertium-tagger -x}. */
public final class PerceptronType extends TaggerType {
    @Override
    public boolean accepts(Arguments arguments) {
        return arguments.has('x');
    }

    /** That ends sentences only at empty lines. */
    @Override
    public Optional<String> unsupportedFlag(Arguments arguments) {
        return arguments.has('b') ? Optional.of("-b") : super.unsupportedFlag(arguments);
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        return new PerceptronStage(PerceptronModel.read(files.file(0)), TaggerOptions.of(arguments), files.release());
    }
}
