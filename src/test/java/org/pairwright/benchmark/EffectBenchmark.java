package org.pairwright.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.Pair;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.effect.CorpusRun;
import org.pairwright.pair.effect.EffectWatch;
import org.pairwright.pair.effect.ModeEffect;
import org.pairwright.pair.effect.RuleUses;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/**
 * Times the way from an edit of a first-level transfer rule to the list of changed sentences with their BLEU. Its
 * arguments are a writable pair folder, a mode, a source text and its reference. The rules edited are those that fire
 * most, which leave the least work to skip, and each list is checked against translating everything again.
 */
public final class EffectBenchmark {
    private static final int RULES = 11;

    private EffectBenchmark() {}

    public static void main(String[] arguments) {
        try (Pair pair = Pair.open(Path.of(arguments[0]))) {
            String mode = arguments[1];
            CorpusChoice corpus =
                    new CorpusChoice(List.of(Path.of(arguments[2]), Path.of(arguments[3])), List.of(), Sides.UNKNOWN);
            new AttachedCorpora(pair).attach(mode, corpus);
            List<String> sources = corpus.read().sources();
            EffectWatch watch = new EffectWatch(pair);
            Pipeline saved = pair.load(mode, RunOptions.DEFAULT).pipeline();
            long start = System.nanoTime();
            measure(watch, pair, mode, Map.of());
            System.out.printf(
                    "effect of a rule edit, %s, %d sentences (baseline, once: %.2f s)%n",
                    mode, sources.size(), secondsSince(start));
            List<String> before = sources.stream().map(saved::translateLine).toList();
            List<Double> times = new ArrayList<>();
            for (RuleUses.Use use : busiestRules(watch.latestRun(mode).orElseThrow())) {
                Map<Path, String> drafts = Map.of(use.at().file(), withExtraWord(use.at()));
                start = System.nanoTime();
                List<SentenceChange> changes = measure(watch, pair, mode, drafts);
                times.add(secondsSince(start));
                check(
                        changes,
                        before,
                        sources,
                        pair.reload(mode, RunOptions.DEFAULT, drafts).pipeline());
                System.out.printf(
                        "  rule %-4d %4d sentences changed in %.3f s%n",
                        use.rule().number(), changes.size(), times.get(times.size() - 1));
            }
            Collections.sort(times);
            System.out.printf(
                    "  median %.3f s, slowest %.3f s; every list equals a full retranslation%n",
                    times.get(times.size() / 2), times.get(times.size() - 1));
        }
    }

    private static List<SentenceChange> measure(EffectWatch watch, Pair pair, String mode, Map<Path, String> drafts) {
        List<ModeEffect> effects = new ArrayList<>();
        LoadedMode loaded = pair.reload(mode, RunOptions.DEFAULT, drafts).orThrow();
        watch.measure(new EffectWatch.State(loaded, RunOptions.DEFAULT, drafts), Progress.NONE, effects::add);
        return effects.get(0).sentences();
    }

    private static List<RuleUses.Use> busiestRules(CorpusRun run) {
        return new RuleUses(run, Progress.NONE)
                .all().stream()
                        .filter(use -> use.at().file().toString().endsWith(".t1x"))
                        .sorted(Comparator.comparingInt(use -> -use.sentences().size()))
                        .limit(RULES)
                        .toList();
    }

    /** Every chunk that the rule writes ends in one more word. */
    private static String withExtraWord(SourceLocation rule) {
        String text = TextFile.read(rule.file()).text();
        int from = text.lines()
                .limit(rule.line() - 1L)
                .mapToInt(line -> line.length() + 1)
                .sum();
        int to = text.indexOf("</rule>", from);
        return text.substring(0, from)
                + text.substring(from, to).replace("</chunk>", "<b/><lu><lit v=\"*extra\"/></lu></chunk>")
                + text.substring(to);
    }

    private static void check(
            List<SentenceChange> changes, List<String> before, List<String> sources, Pipeline edited) {
        List<String> patched = new ArrayList<>(before);
        changes.forEach(change -> patched.set(change.number() - 1, change.after()));
        if (!patched.equals(sources.stream().map(edited::translateLine).toList())
                || changes.stream().anyMatch(change -> change.after().equals(before.get(change.number() - 1)))) {
            throw new IllegalStateException("The list differs from a full retranslation.");
        }
    }

    private static double secondsSince(long start) {
        return (System.nanoTime() - start) / 1e9;
    }
}
