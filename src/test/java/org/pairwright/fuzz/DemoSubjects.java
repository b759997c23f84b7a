package org.pairwright.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.pairwright.corpus.read.Encodings;
import org.pairwright.corpus.read.GlossaryFile;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Token;
import org.pairwright.learn.entries.coding.Entries;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.learn.review.Review;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.check.Checker;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.pair.regression.RegressionTests;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.source.Resources;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

/** The demo's files. A stage that loads is then run on what it gets for the demo's sentences. Stages count from 0. */
final class DemoSubjects {
    private static final int SENTENCES = 20;
    private static final int TAGGER = 1;
    private static final int SELECTION = 4;
    private static final int TRANSFER = 5;

    private final Path folder;
    private final String sentences;
    private final Pipeline pipeline;
    private final List<StageTrace> stages;

    DemoSubjects(Path parent) throws IOException {
        folder = Folders.demo(parent);
        sentences = Folders.firstLines(folder.resolve("corpus/sample.spa"), SENTENCES);
        try (Pair pair = Pair.open(folder)) {
            pipeline = pair.load(DemoPair.MODE, RunOptions.DEFAULT).pipeline();
        }
        stages = pipeline.trace(sentences).stages().stream()
                .filter(stage -> !stage.has(StageTrait.FORMATTING_ONLY))
                .toList();
    }

    Subject text() throws IOException {
        Path file = Folders.write(folder.resolve("text"), sentences.substring(0, 300));
        return new Subject(file, () -> {
            pipeline.trace(textOf(file));
            pipeline.translate(TextFormat.NONE, textOf(file));
        });
    }

    /** Every stage gets a mixture of the streams that all of them take. */
    Subject streams() throws IOException {
        Path file = Folders.write(
                folder.resolve("stream"),
                pipeline.trace("[[t:b]]La estación[[/]] fría.").stages().stream()
                        .map(StageTrace::streamText)
                        .collect(Collectors.joining("\n")));
        return new Subject(file, () -> {
            for (Step step : pipeline.steps()) {
                try {
                    Stages.run(step.stage(), textOf(file));
                } catch (InputException refusal) {
                    // The later stages must still get their turn.
                }
            }
        });
    }

    /** A small dictionary that uses the whole language, for the analyser or the generator. */
    Subject dictionary(int stage) throws IOException {
        Path file = folder.resolve("sample.dix");
        try (InputStream sample = DemoSubjects.class.getResourceAsStream("/fuzz/sample.dix")) {
            Files.copy(sample, file);
        }
        return source(file, "dictionary", stage);
    }

    Subject source(String ending, String grammar, int stage) {
        return source(demoSource(ending), grammar, stage);
    }

    private Subject source(Path file, String grammar, int stage) {
        Runnable run = stageOn(stage, file);
        return new Subject(file, namesIn(grammar), () -> {
            Checker.check(file, new InstalledModes(List.of()));
            String text = TextFile.read(file).text();
            SourceLanguages.of(file, text).index(file, text).outline();
            run.run();
        });
    }

    Subject transducer(String ending, String direction, int stage) {
        Path file = folder.resolve("compiled.bin");
        Cli.run("", "compile", direction, demoSource(ending), file);
        return new Subject(file, stageOn(stage, file));
    }

    Subject taggerModel() {
        Path file = folder.resolve("spa-eng.prob");
        return new Subject(file, stageOn(TAGGER, file));
    }

    Subject compiledSelection() {
        Path file = folder.resolve("compiled.bin");
        Native.run("", "lrx-comp", demoSource("spa-eng.lrx"), file);
        return new Subject(file, stageOn(SELECTION, file));
    }

    Subject compiledTransfer() {
        Path file = folder.resolve("compiled.bin");
        Native.run("", "apertium-preprocess-transfer", demoSource("spa-eng.t1x"), file);
        return new Subject(file, stageOn(TRANSFER, demoSource("spa-eng.t1x"), file));
    }

    Subject modes() {
        return new Subject(folder.resolve("modes.xml"), namesIn("modes"), this::plan);
    }

    Subject modeFile() throws IOException {
        Files.delete(folder.resolve("modes.xml"));
        String line = "lt-proc -w 'a b.bin' | apertium-tagger -g $2 \"a.prob\" | lt-proc $1 c\\ d.bin\n";
        return new Subject(Folders.write(folder.resolve("modes/spa-eng.mode"), line), this::plan);
    }

    Subject makefile() throws IOException {
        Path file = folder.resolve("Makefile");
        Files.writeString(file, """
                A := $(patsubst %.dix,%.bin,$(firstword a.dix b.dix))
                B += $(A:.bin=.x) $(subst a,b,$(A))
                include $(B)
                ifeq ($(A),a.bin)
                define RULE
                lt-comp -v $(word 1,$(B)) lr $< $@
                endef
                else
                endif
                %.automorf.bin: apertium-%.spa.dix | .deps/.d ; $(RULE)
                @ap_include@
                """ + textOf(file).replaceFirst("(?s)# Retrains.*", ""));
        return new Subject(file, this::plan);
    }

    Subject regressionTests() {
        return new Subject(folder.resolve("test/tests.json"), () -> {
            try (Pair pair = Pair.open(folder)) {
                RegressionTests tests = new RegressionTests(pair, Map.of());
                tests.names().forEach(tests::corpus);
            }
        });
    }

    /** What is read as an entry must also make a dictionary that loads. */
    Subject glossary() throws IOException {
        Path file = Folders.write(folder.resolve("glossary.csv"), """
                Kitchen words
                id;Español;English;category;gender
                1;nevera;fridge;noun;f
                # A comment
                2;"agua mineral";"mineral water";n.f;
                3;echar# de menos;miss;verb;
                4;quizás;perhaps;;
                5;delicioso;delicious;<adj>;
                """);
        Review review = ReviewFactory.review(Pair.open(folder), DemoPair.MODE, RunOptions.DEFAULT, Map.of());
        return new Subject(file, () -> {
            Entries handler = new Entries(review.snapshot());
            List<EntryProposal> entries =
                    review.read(GlossaryFile.read(file, Encodings.NONE)).requireEntries().proposals().stream()
                            .map(EntryProposal.class::cast)
                            .toList();
            entries.forEach(handler::check);
            handler.overlay(entries).translateLine("la nevera");
        });
    }

    /** Planning runs no program, whatever the mutant names. */
    private void plan() {
        try (Pair pair = Pair.open(folder)) {
            pair.modeNames().forEach(pair::sources);
        }
    }

    /** Runs the stage's program with its own flags on these files. */
    private Runnable stageOn(int stage, Path... files) {
        ProgramCall original = stages.get(stage).step().call();
        List<String> arguments = new ArrayList<>(original.arguments());
        arguments.removeIf(word -> !word.startsWith("-"));
        List.of(files).forEach(file -> arguments.add(file.toString()));
        String input = stages.get(stage).input().stream().map(Token::streamText).collect(Collectors.joining());
        return () -> {
            try (Pair pair = Pair.installed(InstalledModes.find())) {
                pair.loadStage(new ProgramCall(original.program(), arguments))
                        .pipeline()
                        .translate(TextFormat.NONE, input);
            }
        };
    }

    private Path demoSource(String ending) {
        return folder.resolve("apertium-spa-eng." + ending);
    }

    private static List<String> namesIn(String grammar) {
        String rules = Resources.text("language/" + grammar + ".grammar").replaceAll("(?m)\\|[^|\\n]*$", "");
        return Pattern.compile("[a-z][a-z-]*")
                .matcher(rules)
                .results()
                .map(MatchResult::group)
                .toList();
    }

    private static String textOf(Path file) {
        return new String(AtomicFiles.read(file), UTF_8);
    }
}
