package org.pairwright.pair;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.TextFormat;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.learn.review.StateDigest;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

class ReleaseTest {
    private static final String MODES = """
            <modes><mode name="a-b"><pipeline><program name="%s">%s</program></pipeline></mode></modes>""";
    private static final String WITH_SET = """
            <lrx><def-seqs><def-set n="s"><lemma>dry</lemma></def-set></def-seqs><rules>
            <rule><set n="s"/><match lemma="bank"><select lemma="orilla"/></match></rule></rules></lrx>""";

    @TempDir
    Path folder;

    static Stream<String> samples() throws IOException {
        try (Stream<Path> folders = Files.list(Requirements.shared("apertium-3.9"))) {
            return folders
                    .filter(sample -> Files.exists(sample.resolve("cmd.txt")))
                    .map(sample -> sample.getFileName().toString())
                    .sorted()
                    .toList()
                    .stream();
        }
    }

    /** We run a sample's last command on its sources, in place of what the commands before it build. */
    @ParameterizedTest
    @MethodSource("samples")
    void eachKnownDifferenceGivesItsReleasesOutput(String name) throws IOException {
        Path sample = Requirements.shared("apertium-3.9/" + name);
        try (Stream<Path> files = Files.list(sample)) {
            for (Path file : files.toList()) {
                Files.copy(file, folder.resolve(file.getFileName()));
            }
        }
        List<String> commands = Files.readAllLines(sample.resolve("cmd.txt"));
        if (!Files.exists(sample.resolve("modes.xml"))) {
            List<String> words = List.of(commands.get(commands.size() - 1)
                    .replace(" < input.txt", "")
                    .replace("\"$T/", "")
                    .replace("\"", "")
                    .split(" ", 0));
            String files = words.stream()
                    .filter(word -> word.contains("."))
                    .map(file -> "<file name='" + file + "'/>")
                    .collect(Collectors.joining());
            write(
                    "modes.xml",
                    MODES.replace("a-b", "aa-bb")
                            .formatted(
                                    words.stream()
                                            .filter(word -> !word.contains("."))
                                            .collect(Collectors.joining(" ")),
                                    files));
            write(
                    "Makefile",
                    commands.size() == 1
                            ? ""
                            : words.get(words.size() - 1) + ":\n\t"
                                    + commands.get(0).replace("$T/", ""));
        }
        String input = Files.readString(sample.resolve("input.txt"));
        String newer = Files.readString(sample.resolve("native-3.9.txt"));
        String older = Files.readString(sample.resolve("native-3.8.txt"));
        boolean wasRefused = older.isEmpty() || older.contains("USAGE");

        Native.Result asNew = translate(Map.of(ApertiumRelease.VARIABLE, "3.9"), "aa-bb", input);
        Native.Result asOld = translate(Map.of(ApertiumRelease.VARIABLE, "3.8"), "aa-bb", input);

        assertThat(asNew.out()).as(asNew.err()).isEqualTo(newer);
        assertThat(asNew.err()).doesNotContain("needs Apertium 3.9");
        assertThat(asOld.out()).as(asOld.err()).isEqualTo(wasRefused ? newer : older);
        if (wasRefused) {
            assertThat(asOld.err()).contains("warning", "needs Apertium 3.9");
        }
    }

    @Test
    void theVariableComesFirstThenTheChoiceThenWhatIsInstalled() throws IOException {
        write("modes.xml", MODES.formatted("lt-merge", ""));
        Map<String, String> old = Map.of(
                "PATH", script("old", "apertium_version=\"Apertium 3.8.3\"").toString());
        Map<String, String> wrapped = Map.of(
                "PATH",
                script("wrapper", "exec " + script("new", "apertium_version=\"Apertium 3.10.1\"") + "/apertium \"$@\"")
                        .toString());

        assertThat(release(old)).isEqualTo("Apertium 3.8, because that is the one installed.");
        assertThat(release(wrapped)).isEqualTo("Apertium 3.9, because that is the one installed.");
        assertThat(release(wrapped, "3.8")).isEqualTo("Apertium 3.8, because it was chosen for this pair.");
        assertThat(folder.resolve("dev/pairwright/apertium.properties")).hasContent("version=1\nrelease=3.8\n");
        assertThat(release(Map.of(ApertiumRelease.VARIABLE, "3.9")))
                .isEqualTo("Apertium 3.9, because PAIRWRIGHT_APERTIUM says so.");
        assertThat(release(Map.of(), "auto")).isEqualTo("Apertium 3.9, because a mode uses lt-merge.");
        assertThat(release(Map.of(ApertiumRelease.VARIABLE, "4"))).contains("Set it to 3.8 or 3.9.");
        assertThat(release(Map.of(), "3.7")).contains("Give 3.8, 3.9 or auto.");
        write("dev/pairwright/apertium.properties", "version=2\nrelease=3.9\n");
        assertThat(release(Map.of())).contains("apertium.properties", "a newer Pairwright wrote it");
    }

    @Test
    void withNoneInstalledAnOpenPairFollowsWhatItsFilesNeed() throws IOException {
        write("modes.xml", MODES.formatted("lrx-proc", "<file name='a.lrx'/>"));
        write("a.lrx", "<rules><!-- <def-set n='s'/> --></rules>");
        write("configure.ac", "PKG_CHECK_MODULES(APERTIUM, apertium >= 3.8.3)\n# PKG_CHECK_MODULES(CG3, cg3 >= 1.5)\n");
        try (Pair pair = Pair.open(folder, new InstalledModes(List.of()))) {
            assertThat(pair.release()).isEqualTo(ApertiumRelease.V3_8);
            write("a.lrx", WITH_SET);
            assertThat(pair.releaseChoice().readable()).isEqualTo("Apertium 3.9, because a.lrx needs it.");
            write("configure.ac", "PKG_CHECK_MODULES([LTTOOLBOX], [lttoolbox >= 3.7.10])\n");
            assertThat(pair.releaseChoice().why()).isEqualTo("configure.ac asks for lttoolbox 3.7.10");
        }
    }

    @ParameterizedTest
    @CsvSource({"'WITH (n) IF (1 (v)) { REMOVE (x) ; } ;', V3_9", "'SWITCH (n)\n WITH (1 (v)) ; # REMPARENT', V3_8"})
    void aGrammarCanNeedTheNewRelease(String rule, ApertiumRelease release) throws IOException {
        write("modes.xml", MODES.formatted("cg-proc", "<file name='a.rlx'/>"));
        write("a.rlx", "SECTION\n" + rule + "\n");
        try (Pair pair = Pair.open(folder, new InstalledModes(List.of()))) {
            assertThat(pair.release()).isEqualTo(release);
        }
    }

    @Test
    void anotherReleaseRemakesTheStagesAndOutdatesScores() throws IOException {
        write("modes.xml", MODES.formatted("apertium-pretransfer -n", ""));
        try (Pair pair = Pair.open(folder, new InstalledModes(List.of()))) {
            List<String> outputs = new ArrayList<>();
            List<String> states = new ArrayList<>();
            for (ApertiumRelease release : List.of(ApertiumRelease.V3_8, ApertiumRelease.V3_9, ApertiumRelease.V3_8)) {
                pair.rememberRelease(release);
                Snapshot mode = pair.snapshot("a-b", RunOptions.DEFAULT);
                outputs.add(mode.pipeline().translate(TextFormat.NONE, "^a\\/b/c$"));
                states.add(StateDigest.of(mode, List.of()));
            }
            assertThat(outputs).containsExactly("^b/c$", "^c$", "^b/c$");
            assertThat(states.get(0)).isEqualTo(states.get(2)).isNotEqualTo(states.get(1));
        }
    }

    @Test
    void aMinusInvertsAPreferenceFromThreeNineOn() throws IOException {
        write("modes.xml", MODES.formatted("apertium-pretransfer", ""));
        write(
                "prefs/a.xml",
                "<preferences><preference id='k'><options><option id='x'/><option id='y'/><option id='z'/></options></preference></preferences>");
        try (Pair pair = Pair.open(folder, new InstalledModes(List.of()))) {
            RunOptions options = RunOptions.DEFAULT.withPreferences(List.of("k=-y", "other"));
            assertThat(pair.load("a-b", options).pipeline().preferences()).containsExactly("k=-y", "other");
            pair.rememberRelease(ApertiumRelease.V3_9);
            assertThat(pair.load("a-b", options).pipeline().preferences()).containsExactly("k=x:z", "other");
        }
    }

    @Test
    void aPairThatRestoresCapitalsGivesNativesOutputFromSource() throws IOException {
        Path pair = folder.resolve("demo");
        DemoPair.copyTo(pair);
        String modes = Files.readString(pair.resolve("modes.xml"))
                .replace("\"lt-proc\"", "\"lt-proc -w\"")
                .replace("-g $2", "-g -p $2")
                .replace(
                        "<program name=\"apertium-pretransfer",
                        "<program name='apertium-extract-caps'/><program name=\"apertium-pretransfer")
                .replaceAll("apertium-(transfer|interchunk|postchunk)", "$0 -w")
                .replace("$1", "$1 -b")
                .replace("lt-proc -p", "apertium-restore-caps")
                .replace("autopgen", "crx");
        write("demo/modes.xml", modes);
        write(
                "demo/Makefile",
                Files.readString(pair.resolve("Makefile"))
                        + "all: spa-eng.crx.bin\nspa-eng.crx.bin: a.crx\n\tapertium-compile-caps $< $@\n");
        write("demo/a.crx", """
                <capitalization><rules><rule><begin/><match select="Aa"/></rule>
                <rule><match tags="sent"/><match select="Aa"/></rule>
                <rule weight="2"><match srcsurf="AA" select="AA"/></rule></rules></capitalization>""");
        String text = "La estación seca es larga. El TREN llega a Zzyzx.\n";

        String ours = Cli.run(ApertiumRelease.V3_9, text, "translate", "-d", pair, "spa-eng");

        assertThat(Cli.run(ApertiumRelease.V3_9, text, "trace", "-d", pair, "spa-eng"))
                .containsPattern("(?s)Restoring capitals.*TRAIN.*rule 3");
        assertThat(Native.attempt(pair, Requirements.environment(ApertiumRelease.V3_9), "", "make")
                        .status())
                .isZero();
        assertThat(ours)
                .contains(". The TRAIN")
                .isEqualTo(Native.run(ApertiumRelease.V3_9, text, "apertium", "-d", pair, "spa-eng"));
    }

    private Native.Result translate(Map<String, String> environment, String mode, String input) {
        return Cli.attempt(environment, input.getBytes(UTF_8), "translate", "-f", "none", "-d", folder, mode);
    }

    private String release(Map<String, String> environment, String... arguments) {
        Native.Result result = Cli.attempt(
                environment,
                new byte[0],
                Stream.concat(Stream.of("release", "-d", folder), Stream.of(arguments))
                        .toArray());
        return (result.out() + result.err()).strip();
    }

    private Path script(String name, String line) throws IOException {
        Path script = write(name + "/apertium", "#!/bin/sh\n" + line + "\n");
        assertThat(script.toFile().setExecutable(true)).isTrue();
        return script.getParent();
    }

    private Path write(String name, String text) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        return Files.writeString(folder.resolve(name), text);
    }
}
