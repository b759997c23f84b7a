package org.pairwright.pair;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

/** Debian's pairs against native Apertium. The script {@code compare-modes} does all of them, on whole texts. */
@Tag("slow")
class InstalledPairsTest {
    /** Model-written, to be awkward. */
    private static final String AWKWARD = """
            The Commission's REPORT isn't ready; Mr O'Neill's dogs took part in it, of course
            and they'd paid $5.20 (or 3/4 of it) to a@b.eu at [12:30] ~ twice^2 {sic} <b>\\n</b>.

            ¿Dámelo del árbol al niño?  SEÑORÍAS,\tvámonos: 𐐀𐐨 co\u00ADoperation *x #y\r
            a
            """;

    private static String text(String mode, String file, int lines) throws IOException {
        Requirements.installed("modes/" + mode + ".mode");
        return AWKWARD + Folders.firstLines(Requirements.shared("data/" + file), lines);
    }

    @ParameterizedTest
    @CsvSource({"eng-spa, news/dev.eng", "spa-eng, news/dev.spa"})
    void everyStageGivesNativesBytes(String mode, String file) throws IOException {
        String text = text(mode, file, 150);
        try (Pair pair = Pair.installed(InstalledModes.find())) {
            Trace trace = pair.load(mode, RunOptions.DEFAULT).pipeline().trace(text);
            String stream = Native.run(text, "apertium-destxt");
            for (StageTrace stage : trace.stages()) {
                stream = Native.run(stream, stage.step().call().words().toArray());
                assertThat(stage.streamText()).as(stage.title()).isEqualTo(stream);
            }
            assertThat(trace.result() + "\n").isEqualTo(Native.run(text, "apertium", mode));
        }
    }

    @Test
    void stylePreferencesChangeWhatTheyChangeInNative() {
        Requirements.installed("modes/por-cat.mode");
        String text = "A minha casa tem oito janelas.\n";
        String chosen = "v_u,numerals_val";

        String ours = Cli.attempt(Map.of("AP_SETVAR", chosen), text.getBytes(UTF_8), "translate", "por-cat")
                .out();

        assertThat(ours)
                .isEqualTo(Native.run(text, "env", "AP_SETVAR=" + chosen, "apertium", "por-cat"))
                .isNotEqualTo(Native.run(text, "apertium", "por-cat"));
    }

    @ParameterizedTest
    @CsvSource({
        "eng-spa, ntrex/text.eng",
        "spa-eng, ntrex/text.spa",
        "br-fr, breton/test.bre",
        "pt-es, ntrex/text.por",
        "spa-cat, ntrex/text.spa",
        "eng-cat, ntrex/text.eng",
        "swe-nno, ntrex/text.swe"
    })
    void runningTextGivesNativesBytes(String mode, String file) throws IOException {
        String text = text(mode, file, 100);
        assertThat(Cli.run(text, "translate", mode)).isEqualTo(Native.run(text, "apertium", mode));
    }

    @ParameterizedTest
    @CsvSource({"spa-eng, text.spa", "nob-nno, text.nob", "ita-cat, text.ita", "cat-eng, text.cat", "nob-swe, text.nob"
    })
    void debian13sPairsGiveItsBytesWithNoProgramOutside(String mode, String file) throws IOException {
        Requirements.installed(ApertiumRelease.V3_9, "modes/" + mode + ".mode");
        Path corpus = Requirements.shared("data/ntrex/" + file);
        String text =
                Folders.firstLines(corpus, 40) + Folders.firstLines(corpus, 5).toUpperCase(Locale.ROOT);
        Map<String, String> environment = new HashMap<>(Requirements.environment(ApertiumRelease.V3_9));
        environment.remove(ApertiumRelease.VARIABLE);

        try (Pair pair = Pair.installed(InstalledModes.find(environment))) {
            Pipeline pipeline = pair.load(mode, RunOptions.DEFAULT).pipeline();

            assertThat(pipeline.steps()).noneMatch(step -> step.stage().runsOutside());
            assertThat(pipeline.translate(text)).isEqualTo(Native.run(ApertiumRelease.V3_9, text, "apertium", mode));
        }
    }

    @ParameterizedTest
    @CsvSource({"eng-spa, ntrex/text.eng, 12", "br-fr, breton/test.bre, 3"})
    void linesAreTranslatedAsByOneRunEach(String mode, String file, int count) throws IOException {
        String text = text(mode, file, count);
        assertThat(Cli.run(text, "translate", "-u", "--lines", mode))
                .isEqualTo(Stream.of(text.split("(?<=\n)", 0))
                        .map(line -> Native.run(line, "apertium", "-u", mode))
                        .collect(Collectors.joining()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"eng-spa", "spa-cat"})
    void flushesAtNulsAndMovesBoundBlanksAsNative(String mode) {
        Requirements.installed("modes/" + mode + ".mode");
        String stream = "The [[t:b:1]]red[[/]] [<i>]car.[]\0[[t:i:2]]la casa[[/]] del [[t:b:3]]niño[[/]].[][\n]\0";
        assertThat(Cli.run(stream, "translate", "-z", "-f", "none", mode))
                .isEqualTo(Native.run(stream, "apertium", "-z", "-f", "none", mode));
    }

    @ParameterizedTest
    @CsvSource({
        "eng-spa, europarl/test.eng, europarl/test.spa, 17.48", "spa-eng, europarl/test.spa, europarl/test.eng, 18.75",
        "eng-spa, news/test.eng, news/test.spa, 18.90", "spa-eng, news/test.spa, news/test.eng, 19.44",
        "br-fr, breton/test.bre, breton/test.fra, 15.44"
    })
    void scoresWhatSacreBleuGivesNativesOutput(
            String mode, String source, String reference, String bleu, @TempDir Path scratch) {
        Requirements.installed("modes/" + mode + ".mode");
        Path translation = scratch.resolve("translation");
        Cli.run("", "translate", "-u", "--lines", mode, Requirements.shared("data/" + source), translation);
        assertThat(Cli.run("", "score", Requirements.shared("data/" + reference), translation))
                .contains(bleu);
    }

    @ParameterizedTest
    @CsvSource({"eng-spa, ntrex/text.eng", "br-fr, breton/test.bre", "pt-es, ntrex/text.por"})
    void anEditableCopyBuildsNativelyAndAgrees(String mode, String file, @TempDir Path scratch) throws IOException {
        String text = text(mode, file, 60);
        Path folder = scratch.resolve("my copy");
        boolean differs = Cli.run("", "init", "-d", folder, mode).contains("freshly built");
        String ours = Cli.run(text, "translate", "-d", folder, mode);
        Native.runIn(folder, "", "make");

        assertThat(ours).isEqualTo(Native.run(text, "apertium", "-d", folder, mode));
        if (!differs) {
            assertThat(ours).isEqualTo(Native.run(text, "apertium", mode));
        }
        assertThat(differs).isEqualTo(mode.equals("br-fr"));
        assertThat(Cli.attempt("", "init", "-d", folder, mode).err()).contains("not an empty folder");
    }
}
