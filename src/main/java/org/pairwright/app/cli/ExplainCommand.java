package org.pairwright.app.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.explain.Explainer;
import org.pairwright.pair.explain.Explanation;
import org.pairwright.pair.explain.Fix;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "explain",
        description = "Says why a word of a sentence is marked or may be wrong, and where its entries are.")
final class ExplainCommand extends MendCommand {

    @Parameters(index = "1", paramLabel = "SENTENCE", description = "The text to translate.")
    private String sentence = "";

    @Parameters(index = "2", paramLabel = "WORD", description = "One of its words, as it is spelt there.")
    private String word = "";

    @Option(names = "--repair", description = "Makes the first repair offered that needs no further choice.")
    private boolean repairs;

    /** Explaining alone writes nothing, and so suits an installed mode too. */
    @Override
    void run() {
        if (repairs) {
            super.run();
            return;
        }
        try (Pair pair = options.open(console)) {
            explain(PairOptions.snapshot(pair, options.mode(), RunOptions.DEFAULT, console));
        }
    }

    @Override
    PairEdit plan(Snapshot mode) {
        return explain(mode).stream()
                .flatMap(explanation -> explanation.fixes().stream())
                .flatMap(fix -> fix instanceof Fix.Edit edit ? Stream.of(edit.edit()) : Stream.empty())
                .findFirst()
                .orElseThrow(
                        () -> new InputException("The word has no such repair.", "Use pairwright add, or the editor."));
    }

    private List<Explanation> explain(Snapshot mode) {
        Trace trace = mode.pipeline().trace(sentence);
        Origin origin = find(trace);
        Explainer explainer = new Explainer(mode);
        List<Explanation> all = new ArrayList<>(explainer.marks(trace, origin));
        all.addAll(explainer.doubts(trace, origin));
        print("Result: " + trace.result());
        explainer.entries(trace, origin).forEach(entry -> print(entry.described()));
        for (Explanation explanation : all) {
            print(explanation.word() + ": " + explanation.text());
            explanation.fixes().forEach(fix -> print("  - " + fix.described() + outcome(fix, mode, trace)));
        }
        return all;
    }

    private Origin find(Trace trace) {
        return trace.stages().get(0).words().stream()
                .filter(unit -> (" "
                                + LetterCase.lower(Objects.requireNonNullElse(unit.source(), unit.first())
                                        .lemma()) + " ")
                        .contains(" " + LetterCase.lower(word) + " "))
                .map(LexicalUnit::origin)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "The sentence has no word \"" + word + "\".", "Give it as it is spelt there."));
    }

    private static String outcome(Fix fix, Snapshot mode, Trace trace) {
        return fix instanceof Fix.Try trial
                ? ": "
                        + mode.pipeline()
                                .runOn(trace, new TreeMap<>(Map.of(trial.stage(), trial.stream())))
                                .result()
                : "";
    }
}
