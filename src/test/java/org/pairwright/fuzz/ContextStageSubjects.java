package org.pairwright.fuzz;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.pairwright.engine.anaphora.GeneratedArx;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.separable.GeneratedEntries;
import org.pairwright.engine.separable.SeparableDictionary;
import org.pairwright.engine.separable.SeparableOptions;
import org.pairwright.engine.separable.SeparableStage;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.tagger.GeneratedReadings;
import org.pairwright.engine.tagger.TaggerOptions;
import org.pairwright.engine.tagger.perceptron.GeneratedPerceptron;
import org.pairwright.engine.tagger.perceptron.PerceptronModel;
import org.pairwright.engine.tagger.perceptron.PerceptronStage;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.source.AtomicFiles;
import org.pairwright.source.InputException;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** Separable words, anaphora, and the perceptron and unigram taggers. What loads is traced, and asked about its rules. */
final class ContextStageSubjects {
    private static final int INPUT_LENGTH = 600;

    private ContextStageSubjects() {}

    static Subject separable(Path folder, boolean isCompiled) throws IOException {
        GeneratedEntries generated = new GeneratedEntries(3, true);
        Path file = Folders.write(folder.resolve("a.lsx"), generated.file());
        if (isCompiled) {
            Cli.run("", "compile", "lr", file, folder.resolve("a.bin"));
        }
        return running(isCompiled ? folder.resolve("a.bin") : file, generated.stream(), "lsx-proc", "-p");
    }

    static Subject anaphora(Path folder) throws IOException {
        GeneratedArx generated = new GeneratedArx(1);
        return running(
                Folders.write(folder.resolve("a.arx"), generated.file()), generated.stream(), "apertium-anaphora");
    }

    static Subject perceptron(Path folder) throws IOException {
        Path file = Files.write(folder.resolve("a.prob"), GeneratedPerceptron.withoutManyWeights(2));
        return running(file, GeneratedReadings.stream(new Dice(0), 40, false), "apertium-tagger", "-gx");
    }

    /** It is trained natively, since only then does it have a tagset. */
    static Subject perceptronWithTagset(Path folder) throws IOException {
        String corpus = "^a/a<n>$ ^b/b<v>$ ^./.<sent>$\n";
        Folders.write(folder.resolve("tagged"), corpus);
        Folders.write(folder.resolve("untagged"), "^a/a<v>/a<n>$ ^b/b<n>/b<v>$ ^./.<sent>$\n");
        Folders.write(folder.resolve("a.tsx"), """
                <tagger name="a"><tagset><def-label name="N"><tags-item tags="n"/></def-label>
                <def-label name="V"><tags-item lemma="b" tags="v"/></def-label></tagset></tagger>""");
        Folders.write(folder.resolve("a.mtx"), """
                <metatag><coarse-tags tag="a.tsx"/><feats>
                <feat><out><ex-coarse><ex-wordoid><wrdaddr/></ex-wordoid></ex-coarse></out><out-many><ex-ambgset><tokaddr/></ex-ambgset></out-many></feat>
                </feats></metatag>""");
        Native.runIn(
                folder, "", "apertium-tagger", "-xs", "1", "a.prob", "tagged", "untagged", folder.resolve("a.mtx"));
        return running(
                folder.resolve("a.prob"), GeneratedReadings.stream(new Dice(0), 40, false), "apertium-tagger", "-gx");
    }

    static Subject unigram(Path folder, int kind) throws IOException {
        Path file = folder.resolve("a.prob");
        String corpus = GeneratedReadings.stream(new Dice(0), 10, true);
        Native.run("", "apertium-tagger", "-s0", "-u" + kind, file, Folders.write(folder.resolve("corpus"), corpus));
        return running(file, corpus, "apertium-tagger", "-gu" + kind);
    }

    /** All four stages get the same damaged stream. */
    static Subject streams(Path folder) throws IOException {
        Path file = Folders.write(
                folder.resolve("stream"),
                "[[b]]^a/a<n>/ab<v># up+b<n>$ [x]^A<v>/B<prn>$\0^it<prn>/a<n><pl>$^./.<sent>$ ^b/*b$\n");
        List<Stage> stages = List.of(
                load(separable(folder, false).file(), "lsx-proc", "-p"),
                load(folder.resolve("a.lsx"), "lsx-proc", "-r"),
                load(anaphora(folder).file(), "apertium-anaphora"),
                load(perceptron(folder).file(), "apertium-tagger", "-gx"),
                load(unigram(folder, 3).file(), "apertium-tagger", "-gu3"));
        return new Subject(
                file,
                () -> stages.forEach(stage -> {
                    try {
                        use(stage, new String(AtomicFiles.read(file), UTF_8));
                    } catch (InputException refusal) {
                        // The later stages must still get their turn.
                    }
                }));
    }

    private static Subject running(Path file, String stream, String... call) throws IOException {
        String input = stream.substring(0, stream.lastIndexOf('$', INPUT_LENGTH) + 1);
        List<String> names = file.toString().endsWith("x")
                ? Pattern.compile("[a-z][a-z-]*")
                        .matcher(Files.readString(file))
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .toList()
                : List.of();
        return new Subject(file, names, () -> use(load(file, call), input));
    }

    /** It never falls back on the installed program, which would get the damaged file. */
    private static Stage load(Path file, String... words) {
        List<String> call =
                Stream.concat(Stream.of(words), Stream.of(file.toString())).toList();
        if (call.contains("-gx")) {
            return new PerceptronStage(PerceptronModel.read(file), TaggerOptions.PLAIN, ApertiumRelease.V3_8);
        }
        if (file.toString().endsWith(".bin")) {
            return new SeparableStage(
                    new SeparableDictionary(CompiledDictionary.read(file)),
                    new SeparableOptions(false, false, true, true));
        }
        try (Pair pair = Pair.installed(InstalledModes.find())) {
            return pair.loadStage(ProgramCall.of(call))
                    .pipeline()
                    .steps()
                    .get(0)
                    .stage();
        }
    }

    private static void use(Stage stage, String input) {
        List<Token> tokens = new ArrayList<>();
        for (Token token : StreamParser.parse(input, false)) {
            tokens.add(new Token(token.kind(), token.text(), token.isWord() ? Origin.of(tokens.size()) : Origin.NONE));
        }
        TokenSink run = stage.start(new TokenList(), event -> {});
        tokens.forEach(token -> token.sendTo(run));
        run.end();
        if (stage instanceof RuleStage rules) {
            rules.rules().forEach(rule -> rules.whyNot(rule, tokens, origin -> true));
        }
    }
}
