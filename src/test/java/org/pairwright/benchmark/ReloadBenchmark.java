package org.pairwright.benchmark;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceFile;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.source.TextFile;

/**
 * Times an edit's way to a new translation, beside a native rebuild of the mode's dictionaries. Its arguments are a
 * writable pair folder, a mode and a text. Each edit is new, so nothing can be answered from a cache.
 */
public final class ReloadBenchmark {
    private static final int WARM_UP = 10;
    private static final int MEASURED = 21;

    private final Pair pair;
    private final String mode;
    private final String sentence;

    private ReloadBenchmark(Pair pair, String mode, String sentence) {
        this.pair = pair;
        this.mode = mode;
        this.sentence = sentence;
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        try (Pair pair = Pair.open(Path.of(arguments[0]))) {
            ReloadBenchmark benchmark = new ReloadBenchmark(
                    pair,
                    arguments[1],
                    Files.readAllLines(Path.of(arguments[2])).get(0));
            double rebuild = benchmark.nativeRebuild();
            System.out.printf(
                    "edit to new translation, %s (native rebuild of its dictionaries: %.2f s)%n",
                    arguments[1], rebuild);
            for (SourceFile source : pair.sources(arguments[1])) {
                double[] times = benchmark.times(source);
                System.out.printf(
                        "  %-32s median %.3f s, slowest %.3f s, %.0f times as fast as the rebuild%n",
                        source.path().getFileName(),
                        times[MEASURED / 2],
                        times[MEASURED - 1],
                        rebuild / times[MEASURED / 2]);
            }
        }
    }

    private double[] times(SourceFile source) {
        String text = TextFile.read(source.path()).text();
        Pipeline before = pair.load(mode, RunOptions.DEFAULT).pipeline();
        double[] times = new double[WARM_UP + MEASURED];
        for (int i = 0; i < times.length; i++) {
            String draft = source.language() == SourceLanguages.DICTIONARY
                    ? text.replaceFirst("</section>", "<e><i>zq" + "z".repeat(i) + "</i></e>$0")
                    : text.replaceFirst("</out>", "<lu><lit v=\"z" + i + "\"/></lu>$0");
            long start = System.nanoTime();
            Pipeline after = pair.snapshot(mode, RunOptions.DEFAULT)
                    .withDrafts(Map.of(source.path(), draft))
                    .pipeline();
            after.trace(sentence);
            times[i] = (System.nanoTime() - start) / 1e9;
            if (after.equals(before)) {
                throw new IllegalStateException("The edit of " + source.path() + " changed no stage.");
            }
            before = after;
        }
        return Arrays.stream(times).skip(WARM_UP).sorted().toArray();
    }

    private double nativeRebuild() throws IOException, InterruptedException {
        long start = System.nanoTime();
        for (SourceFile source : pair.sources(mode)) {
            if (source.language() == SourceLanguages.DICTIONARY && source.stage() != StageRole.POSTGENERATION) {
                String direction = source.stage() == StageRole.GENERATION ? "rl" : "lr";
                Process compiler = new ProcessBuilder(
                                "lt-comp",
                                direction,
                                source.path().toString(),
                                pair.folder().resolve("native.bin").toString())
                        .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                        .redirectError(ProcessBuilder.Redirect.DISCARD)
                        .start();
                if (compiler.waitFor() != 0) {
                    throw new IllegalStateException("lt-comp refused " + source.path());
                }
            }
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
