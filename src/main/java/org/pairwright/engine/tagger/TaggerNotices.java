package org.pairwright.engine.tagger;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** Tells a traced run's reader where the tagger did something that its output does not explain. */
final class TaggerNotices {
    private final TaggerModel model;
    private final TraceSink trace;
    private final List<String> pieces = new ArrayList<>();

    TaggerNotices(TaggerModel model, TraceSink trace) {
        this.model = model;
        this.trace = trace;
    }

    void chosen(AnalysedWord word, WordPart part, int label) {
        if (word.parts().indexOf(part) == 0) {
            pieces.clear();
        }
        pieces.add(part.reading(label));
        if (part.isUnknown() || pieces.size() < word.parts().size()) {
            return;
        }
        String reading = String.join("+", pieces);
        if (!word.readings().contains(reading)) {
            warn(
                    "The tagger gave \"" + word.surface() + "\" the reading " + reading
                            + ", which it spliced from pieces of its readings.",
                    "Give the joined reading a label of its own with <def-mult> in the .tsx file, and train again.");
        }
    }

    void narrowed(AnalysedWord word, WordPart part, int openClass) {
        warn(
                "The tagger was not trained on the ambiguity of \"" + word.surface() + "\" (" + names(part.labels())
                        + "), and from here on takes every unknown word for one of "
                        + names(model.classes().labels(openClass)) + ".",
                "Train it again with the current dictionary.");
    }

    private String names(int[] labels) {
        return Arrays.stream(labels).mapToObj(model::labelName).collect(Collectors.joining(", "));
    }

    private void warn(String problem, String remedy) {
        trace.accept(new TraceEvent.Notice(Diagnostic.warning(SourceLocation.of(model.file()), problem, remedy)));
    }
}
