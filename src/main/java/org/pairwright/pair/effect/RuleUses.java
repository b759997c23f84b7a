package org.pairwright.pair.effect;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import it.unimi.dsi.fastutil.ints.IntList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;

/** Where in a corpus each rule fires. Rules that exist only compiled are left out. */
public final class RuleUses {
    /** The sentences are indices, one for each time that the rule fired. */
    public record Use(RuleRef rule, SourceLocation at, IntList sentences) {}

    private final Map<SourceLocation, Use> uses = new HashMap<>();
    private final TranslatedCorpus run;

    /** Tracing is slow, so this is a pass of its own, which an edit's effect never waits for. */
    public RuleUses(TranslatedCorpus run, Progress progress) {
        this.run = run;
        List<List<RuleRef>> fired = new ArrayList<>();
        progress.inBatches(
                "Counting rules",
                IntStream.range(0, run.sentences().size()).boxed().toList(),
                sentence -> firedIn(run, sentence),
                fired::addAll);
        for (int i = 0; i < fired.size(); i++) {
            for (RuleRef rule : fired.get(i)) {
                uses.computeIfAbsent(
                                lineOf(Objects.requireNonNull(rule.at())), at -> new Use(rule, at, new IntArrayList()))
                        .sentences()
                        .add(i);
            }
        }
    }

    /** By file and line. */
    public List<Use> all() {
        return uses.values().stream()
                .sorted(Comparator.comparing((Use use) -> use.at().file())
                        .thenComparingInt(use -> use.at().line()))
                .toList();
    }

    /** The rule that begins on that line, if it fires at all. */
    public Optional<Use> at(SourceLocation place) {
        return Optional.ofNullable(uses.get(lineOf(place)));
    }

    /** The rule's sentences with their translations, as changes that change nothing. */
    public List<SentenceChange> examples(Use use) {

        return use.sentences()
                .intStream()
                .distinct()
                .mapToObj(i -> new SentenceChange(
                        i + 1, run.sentences().sources().get(i), List.of(), run.translation(i), run.translation(i), 0))
                .toList();
    }

    private static SourceLocation lineOf(SourceLocation at) {
        return new SourceLocation(at.file(), at.line(), 1);
    }

    private static List<RuleRef> firedIn(TranslatedCorpus run, int sentence) {
        List<RuleRef> fired = new ArrayList<>();

        List<Step> steps = run.pipeline().steps();
        for (int i = 0; i < steps.size(); i++) {
            if (steps.get(i).stage() instanceof RuleStage) {
                steps.get(i).stage().run(run.input(sentence, i), event -> {
                    if (event instanceof TraceEvent.RuleApplied applied
                            && applied.rule().at() != null) {
                        fired.add(applied.rule());
                    }
                });
            }
        }
        return fired;
    }
}
