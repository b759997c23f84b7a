package org.pairwright.benchmark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.pairwright.corpus.read.Sides;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.Pair;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.effect.AttachedCorpora;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.pair.effect.EffectWatch;
import org.pairwright.pair.effect.ModeEffect;
import org.pairwright.pair.effect.RuleUses;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.Progress;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;

/**
 * Times the way from an edit to the list of changed sentences with their BLEU. Its arguments are a folder made by
 * {@code init}, a mode, a source text and its reference. The edits are those that leave the least work to skip: of the
 * first-level rules that fire most, and entries for the commonest unknown words, each in all three dictionaries.
 */
public final class EffectBenchmark {
    private static final int EDITS = 11;
    /** Translating everything again takes far longer than what is timed, so only so many lists are checked. */
    private static final int CHECKED = 2;

    private final Pair pair;
    private final String mode;
    private final List<String> sources;
    private final EffectWatch watch;
    private final List<String> before;

    private EffectBenchmark(Pair pair, String mode, CorpusChoice corpus) {
        this.pair = pair;
        this.mode = mode;
        new AttachedCorpora(pair).attach(mode, corpus);
        sources = corpus.read(pair, mode).sources();
        watch = new EffectWatch(pair);
        long start = System.nanoTime();
        measure(Map.of());
        System.out.printf(
                Locale.ROOT,
                "effect of an edit, %s, %,d sentences (baseline, once: %.2f s)%n",
                mode,
                sources.size(),
                Cost.secondsSince(start));
        before = watch.latestRun(mode).orElseThrow().translations();
    }

    public static void main(String[] arguments) {
        try (Pair pair = Pair.open(Path.of(arguments[0]))) {
            List<Path> files = List.of(Path.of(arguments[2]), Path.of(arguments[3]));
            EffectBenchmark benchmark =
                    new EffectBenchmark(pair, arguments[1], new CorpusChoice(files, List.of(), Sides.UNKNOWN));
            benchmark.time(benchmark.ruleEdits());
            benchmark.time(benchmark.newEntries());
        }
    }

    /** Each edit starts from the saved files. */
    private void time(Map<String, Map<Path, String>> edits) {
        List<Double> times = new ArrayList<>();
        edits.forEach((name, drafts) -> {
            long start = System.nanoTime();
            List<SentenceChange> changes = measure(drafts);
            times.add(Cost.secondsSince(start));
            System.out.printf(
                    Locale.ROOT,
                    "  %-24s %,6d sentences changed in %.3f s%n",
                    name,
                    changes.size(),
                    times.get(times.size() - 1));
            if (times.size() <= CHECKED) {
                check(
                        changes,
                        pair.snapshot(mode, RunOptions.DEFAULT)
                                .withDrafts(drafts)
                                .loaded()
                                .pipeline());
            }
            measure(Map.of());
        });
        Collections.sort(times);
        System.out.printf(
                Locale.ROOT,
                "  median %.3f s, slowest %.3f s; the first %d lists equal a full retranslation%n",
                times.get(times.size() / 2),
                times.get(times.size() - 1),
                CHECKED);
    }

    private List<SentenceChange> measure(Map<Path, String> drafts) {
        List<ModeEffect> effects = new ArrayList<>();
        Snapshot edited = pair.snapshot(mode, RunOptions.DEFAULT).withDrafts(drafts);
        watch.measure(edited, Progress.NONE, effects::add);
        return effects.get(0).sentences();
    }

    private Map<String, Map<Path, String>> ruleEdits() {
        Map<String, Map<Path, String>> edits = new LinkedHashMap<>();
        new RuleUses(watch.latestRun(mode).orElseThrow(), Progress.NONE)
                .all().stream()
                        .filter(use -> use.at().file().toString().endsWith(mode + ".t1x"))
                        .sorted(Comparator.comparingInt(use -> -use.sentences().size()))
                        .limit(EDITS)
                        .forEach(use -> edits.put(
                                "rule " + use.rule().number(), Map.of(use.at().file(), withExtraWord(use.at()))));
        return edits;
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

    private Map<String, Map<Path, String>> newEntries() {
        Pipeline saved = pair.load(mode, RunOptions.DEFAULT).pipeline();
        Lexicon analyser = saved.requireLexicon(StageRole.ANALYSIS);
        Map<String, Integer> counts = new TreeMap<>();
        before.stream()
                .flatMap(line -> List.of(line.split("[ ,.]", -1)).stream())
                .filter(word -> word.startsWith("*") && word.matches("\\*[a-z]+"))
                .forEach(word -> counts.merge(word.substring(1), 1, Integer::sum));
        Map<String, Map<Path, String>> edits = new LinkedHashMap<>();
        counts.keySet().stream()
                .filter(word -> analyser.analyses(word).isEmpty())
                .sorted(Comparator.comparing(counts::get, Comparator.reverseOrder()))
                .limit(EDITS)
                .forEach(word -> edits.put(
                        "entry " + word,
                        Map.ofEntries(
                                withEntry("analysis", word, word + tags("n", "sg")),
                                withEntry("bilingual", word + tags("n"), word + "o" + tags("n", "m")),
                                withEntry("generation", word + "o", word + "o" + tags("n", "m", "sg")))));
        return edits;
    }

    private Map.Entry<Path, String> withEntry(String dictionary, String left, String right) {
        Path file = pair.folder().resolve(mode + "." + dictionary + ".dix");
        String entry = "<e><p><l>" + left + "</l><r>" + right + "</r></p></e>";
        return Map.entry(file, TextFile.read(file).text().replace("</section>", entry + "</section>"));
    }

    private static String tags(String... names) {
        return "<s n=\"" + String.join("\"/><s n=\"", names) + "\"/>";
    }

    private void check(List<SentenceChange> changes, Pipeline edited) {
        List<String> patched = new ArrayList<>(before);
        changes.forEach(change -> patched.set(change.number() - 1, change.after()));
        if (changes.isEmpty()
                || !patched.equals(
                        sources.parallelStream().map(edited::translateLine).toList())
                || changes.stream().anyMatch(change -> change.after().equals(before.get(change.number() - 1)))) {
            throw new IllegalStateException("The list differs from a full retranslation.");
        }
    }
}
