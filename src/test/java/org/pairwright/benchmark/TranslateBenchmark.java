package org.pairwright.benchmark;

import java.io.IOException;
import java.io.Writer;
import java.lang.management.CompilationMXBean;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.pairwright.engine.cg.GrammarStage;
import org.pairwright.engine.format.Deformatter;
import org.pairwright.engine.format.TextInput;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;

/**
 * Runs native Apertium and us in turns. Its arguments are the launcher, the data folder, a scratch folder and the
 * number of rounds. A warm process has just loaded the pair and translated other text, never the text that is timed.
 */
public final class TranslateBenchmark {
    private static final int PIECE = 1 << 13;
    private static final int STRETCH_SECONDS = 5;
    private static final int MOST_STRETCHES = 10;
    private static final long IDLE_MILLIS = 500;

    private static final int MOST_LINES = Integer.parseInt(System.getenv().getOrDefault("MOST_LINES", "1000000"));

    private final String launcher;
    private final Path data;
    private final Path in;
    private final Path out;
    private final int rounds;

    private TranslateBenchmark(String[] arguments) {
        launcher = arguments[0];
        data = Path.of(arguments[1]);
        in = Path.of(arguments[2], "in.txt");
        out = Path.of(arguments[2], "out.txt");
        rounds = Integer.parseInt(arguments[3]);
    }

    public static void main(String[] arguments) throws IOException, InterruptedException {
        TranslateBenchmark benchmark = new TranslateBenchmark(arguments);
        Map<String, Row> rows = new LinkedHashMap<>();
        rows.put("start", benchmark::oneSentence);
        rows.put("eng-spa", () -> benchmark.corpus("eng-spa", "eng"));
        rows.put("spa-eng", () -> benchmark.corpus("spa-eng", "spa"));
        rows.put("spa-cat", () -> benchmark.corpus("spa-cat", "spa"));
        rows.put("es-pt", () -> benchmark.ownStages("es-pt", "ntrex/text.spa", "news/dev.spa", "news/test.spa"));
        rows.put("br-fr", () -> benchmark.ownStages("br-fr", "breton/test.bre", "breton/train.bre"));
        rows.put("spa-grammar", () -> benchmark.grammar("spa-cat", "news/test.spa"));
        rows.put("nob-grammar", () -> benchmark.grammar("nob-nno", "ntrex/long.nob"));
        rows.put("nob-process", () -> benchmark.wholeProcess("nob-nno", "ntrex/long.nob"));
        rows.put("nob-nno", () -> benchmark.unseen("nob-nno", "ntrex/long.nob"));
        rows.put("swe-nob", () -> benchmark.unseen("swe-nob", "ntrex/long.swe"));
        rows.put(
                "eng-cat",
                () -> benchmark.unseen(
                        "eng-cat",
                        "ntrex/text.eng",
                        benchmark.read("ntrex/text.eng"),
                        benchmark.read("news/test.eng")));
        String chosen = System.getenv().getOrDefault("ROWS", String.join(" ", rows.keySet()));
        for (String name : chosen.strip().split(" +", 0)) {
            Objects.requireNonNull(rows.get(name), () -> "The rows are " + rows.keySet() + ".")
                    .run();
        }
    }

    private interface Row {
        void run() throws IOException, InterruptedException;
    }

    /** The mode's largest grammar alone, from stream to stream, on the last fifth of a text and warmed on the rest. */
    private void grammar(String mode, String file) throws IOException, InterruptedException {
        List<String> lines = read(file).lines().limit(MOST_LINES).toList();
        int cut = lines.size() * 4 / 5;
        Race race = new Race(mode + ", " + (lines.size() - cut) + " lines of " + file + ", warm, grammar alone");
        for (int round = 0; round < rounds; round++) {
            try (Pair pair = installed()) {
                List<Step> steps =
                        pair.load(mode, RunOptions.DEFAULT).pipeline().steps();
                Step step = steps.stream()
                        .max(Comparator.comparingInt(each -> each.stage() instanceof GrammarStage rules
                                ? rules.rules().size()
                                : 0))
                        .orElseThrow();
                Pipeline before = new Pipeline(steps.subList(0, steps.indexOf(step)), List.of());
                Pipeline grammar = new Pipeline(List.of(step), List.of());
                String other = through(before, deformatted(String.join("\n", lines.subList(0, cut)) + "\n"));
                String stream =
                        through(before, deformatted(String.join("\n", lines.subList(cut, lines.size())) + "\n"));
                through(grammar, other.repeat(3));

                List<List<String>> command = List.of(step.call().words());
                Cost startUp = Cost.ofPrograms(command, Files.writeString(in, ""), out);
                Cost theirs = Cost.ofPrograms(command, Files.writeString(in, stream), out);
                StringBuilder result = new StringBuilder();
                Cost ours = Cost.ofWork(() -> result.append(through(grammar, stream)));
                race.add(theirs.without(startUp), Files.readString(out), ours, result.toString());
            }
        }
        race.print();
    }

    private static String through(Pipeline pipeline, String stream) {
        StringBuilder result = new StringBuilder();
        feed(stream, pipeline.start(TextFormat.NONE, result));
        return result.toString();
    }

    private void wholeProcess(String mode, String file) throws IOException, InterruptedException {
        Race race = new Race(mode + ", " + file + ", whole process");
        for (int round = 0; round < rounds; round++) {
            Cost theirs = run(data.resolve(file), "apertium", mode);
            String expected = Files.readString(out);
            race.add(theirs, expected, run(data.resolve(file), launcher, "translate", mode), Files.readString(out));
        }
        race.print();
    }

    /** For a language with only one text: its last fifth is timed, after the rest. */
    private void unseen(String mode, String file) throws IOException, InterruptedException {
        List<String> lines = read(file).lines().map(line -> line + "\n").toList();
        int cut = lines.size() * 4 / 5;
        unseen(
                mode,
                "the last fifth of " + file,
                String.join("", lines.subList(cut, lines.size())),
                String.join("", lines.subList(0, cut)));
    }

    /** The whole mode, without the time that native takes to start. */
    private void unseen(String mode, String name, String text, String other) throws IOException, InterruptedException {
        Race race = new Race(mode + ", " + name + ", warm");
        warmUp(mode, TextFormat.TXT, other);
        for (int round = 0; round < rounds; round++) {
            Cost startUp = run(Files.writeString(in, ""), "apertium", mode);
            Cost theirs = run(Files.writeString(in, text), "apertium", mode);
            try (Pair pair = installed()) {
                Pipeline pipeline = warm(pair, mode, TextFormat.TXT, other);
                StringBuilder result = new StringBuilder();
                Cost ours = Cost.ofWork(() -> feed(text, pipeline.start(TextFormat.TXT, result)));
                race.add(theirs.without(startUp), Files.readString(out), ours, result.toString());
            }
        }
        race.print();
    }

    private void oneSentence() throws IOException, InterruptedException {
        Files.writeString(
                in, Files.readAllLines(data.resolve("europarl/dev.eng")).get(0) + "\n");
        Race race = new Race("eng-spa, one sentence from a cold start");
        for (int round = 0; round < 5 * rounds; round++) {
            Cost theirs = run(in, "apertium", "eng-spa");
            String expected = Files.readString(out);
            race.add(theirs, expected, run(in, launcher, "translate", "eng-spa"), Files.readString(out));
        }
        race.print();
    }

    private void corpus(String mode, String language) throws IOException, InterruptedException {
        Path file = Files.write(
                in, read("europarl/train." + language).lines().limit(MOST_LINES).toList());
        String text = Files.readString(file);
        String other = read("news/dev." + language, "news/test." + language);
        String name = mode + ", " + text.lines().count() + " lines of europarl/train";
        Race whole = new Race(name + ", whole process");
        Race warm = new Race(name + ", warm");
        warmUp(mode, TextFormat.TXT, other);
        for (int round = 0; round < rounds; round++) {
            Cost theirs = run(file, "apertium", mode);
            String expected = Files.readString(out);
            whole.add(theirs, expected, run(file, launcher, "translate", mode), Files.readString(out));
            try (Pair pair = installed()) {
                Pipeline pipeline = warm(pair, mode, TextFormat.TXT, other);
                StringBuilder result = new StringBuilder();
                Cost ours = Cost.ofWork(() -> feed(text, pipeline.start(TextFormat.TXT, result)));
                warm.add(theirs, expected, ours, result.toString());
            }
        }
        whole.print();
        warm.print();
    }

    /** Leaves out the stages that are installed programs for us too, and the time that native takes to start. */
    private void ownStages(String mode, String file, String... others) throws IOException, InterruptedException {
        // The stages are timed from stream to stream, so that is how they are warmed.
        String other = deformatted(read(others));
        Race race = new Race(mode + ", " + file + ", warm, our stages against theirs");
        warmUp(mode, TextFormat.NONE, other);
        for (int round = 0; round < rounds; round++) {
            try (Pair pair = installed()) {
                Pipeline pipeline = warm(pair, mode, TextFormat.NONE, other);
                String stream = deformatted(read(file));
                Cost theirs = new Cost(0, 0, 0);
                Cost ours = theirs;
                StringBuilder expected = new StringBuilder();
                StringBuilder results = new StringBuilder();
                for (List<Step> steps : stretches(pipeline)) {
                    List<List<String>> commands =
                            steps.stream().map(step -> step.call().words()).toList();
                    Cost startUp = Cost.ofPrograms(commands, Files.writeString(in, ""), out);
                    Cost cost = Cost.ofPrograms(commands, Files.writeString(in, stream), out);
                    String input = stream;
                    stream = Files.readString(out);
                    if (!steps.get(0).stage().runsOutside()) {
                        theirs = theirs.then(cost.without(startUp));
                        expected.append(stream);
                        Pipeline part = new Pipeline(steps, List.of());
                        ours = ours.then(Cost.ofWork(() -> feed(input, part.start(TextFormat.NONE, results))));
                    }
                }
                race.add(theirs, expected.toString(), ours, results.toString());
            }
        }
        race.print();
    }

    /** The runs of steps that are all ours or all outside. */
    private static List<List<Step>> stretches(Pipeline pipeline) {
        List<List<Step>> stretches = new ArrayList<>();
        boolean outside = false;
        for (Step step : pipeline.steps()) {
            if (stretches.isEmpty() || step.stage().runsOutside() != outside) {
                stretches.add(new ArrayList<>());
            }
            stretches.get(stretches.size() - 1).add(step);
            outside = step.stage().runsOutside();
        }
        return stretches;
    }

    /** Goes on until Java's compiler is all but idle, on pairs that are then forgotten. */
    private static void warmUp(String mode, TextFormat format, String other) {
        CompilationMXBean compiler = ManagementFactory.getCompilationMXBean();
        long compiling = Long.MAX_VALUE;
        for (int stretch = 0; stretch < MOST_STRETCHES && compiling > IDLE_MILLIS; stretch++) {
            long before = compiler.getTotalCompilationTime();
            for (long start = System.nanoTime(); Cost.secondsSince(start) < STRETCH_SECONDS; ) {
                try (Pair pair = installed()) {
                    warm(pair, mode, format, other);
                }
            }
            compiling = compiler.getTotalCompilationTime() - before;
        }
    }

    private static Pipeline warm(Pair pair, String mode, TextFormat format, String other) {
        Pipeline pipeline = pair.load(mode, RunOptions.DEFAULT).pipeline();
        feed(other, pipeline.start(format, Writer.nullWriter()));
        return pipeline;
    }

    private static String deformatted(String text) {
        StringBuilder stream = new StringBuilder();
        feed(text, new Deformatter(new StreamPrinter(stream)));
        return stream.toString();
    }

    private static void feed(String text, TextInput input) {
        for (int from = 0; from < text.length(); from += PIECE) {
            input.feed(text.substring(from, Math.min(text.length(), from + PIECE)));
        }
        input.end();
    }

    private static Pair installed() {
        return Pair.installed(InstalledModes.find());
    }

    private Cost run(Path input, String... command) throws IOException, InterruptedException {
        return Cost.ofPrograms(List.of(List.of(command)), input, out);
    }

    private String read(String... files) throws IOException {
        StringBuilder text = new StringBuilder();
        for (String file : files) {
            text.append(Files.readString(data.resolve(file)));
        }
        return text.toString();
    }
}
