package org.pairwright.engine.tagger.unigram;

import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.stage.Arguments;
import org.pairwright.engine.stage.BuildInputs;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.tagger.TaggerOptions;
import org.pairwright.engine.tagger.TaggerType;
import org.pairwright.source.InputException;

/** {@code apertium-tagger -u}. */
public final class UnigramType extends TaggerType {
    @Override
    public boolean accepts(Arguments arguments) {
        return arguments.has('u');
    }

    @Override
    public Stage load(Arguments arguments, BuildInputs files) {
        String kind = arguments.value('u');
        if (!kind.matches("[123].*")) {
            throw new InputException(
                    "apertium-tagger has no unigram model \"" + kind + "\".", "Write -u 1, -u 2 or -u 3.");
        }
        return new UnigramStage(
                UnigramModel.read(BinaryInput.open(files.file(0)), kind.charAt(0) - '0'),
                TaggerOptions.of(arguments),
                files.release());
    }
}
