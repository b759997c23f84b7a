package org.pairwright.pair.coverage;

import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.source.InputException;

/** Finds the stage that knows a mode's words. */
final class AnalyserForms {
    private AnalyserForms() {}

    static Step of(Pipeline pipeline) {
        return pipeline.step(StageRole.ANALYSIS)
                .orElseThrow(() -> new InputException(
                        "The mode does not analyse words.", "Choose one that begins with an analyser."));
    }

    static Stream<Lexicon.Entry> formsOf(Pipeline pipeline) {
        Step step = of(pipeline);
        Optional<Lexicon> lexicon = step.stage().lexicon();
        if (lexicon.isPresent()) {
            // A part of a compound is no word by itself, and the analyser prints neither of these tags.
            return lexicon.get()
                    .entries()
                    .filter(entry -> !entry.input().isBlank() && !entry.output().contains("<compound-only-L>"))
                    .map(entry ->
                            new Lexicon.Entry(entry.input(), entry.output().replace("<compound-R>", "")));
        }
        throw new InputException(
                "The forms of an analyser that runs as " + step.call().program() + " cannot be listed.",
                "Use coverage on a text, or a mode that analyses with lt-proc.");
    }
}
