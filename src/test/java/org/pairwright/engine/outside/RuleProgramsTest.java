package org.pairwright.engine.outside;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

/** Constraint Grammar, on small rules of our own. */
@Timeout(120)
class RuleProgramsTest {
    private static final String THE_SAW = "^the/the<det>$ ^saw/see<v>/saw<n>/saw<adj>$[\n]";

    private final OutsidePrograms programs = new OutsidePrograms();

    @TempDir
    Path folder;

    @AfterEach
    void noProcessOutlivesClose() {
        programs.close();
        assertThat(Scripts.running(folder)).isEmpty();
    }

    @Test
    void generatedWordsKeepTheirOrigins() throws IOException {
        Traced traced = Traced.run(
                grammar("SECTION\nSELECT (us) ;\n", "-1", "-n", "-g"), "^a<det>/a$ ^hue<n>/colour/color<us>$[\n]");

        assertThat(traced.text()).isEqualTo("a color[\n]");
        assertThat(traced.links()).containsExactly("a[0]", "color[1]");
    }

    @Test
    void oneProcessServesShortRunsUntilItsGrammarChanges() throws IOException {
        Stage stage = grammar("SECTION\nSELECT (n) ;\n");
        assertThat(Stages.run(stage, THE_SAW)).contains("^saw/saw<n>$");
        List<ProcessHandle> first = Scripts.running(folder);
        assertThat(Stages.run(stage, THE_SAW)).contains("^saw/saw<n>$");
        assertThat(Scripts.running(folder)).hasSize(1).isEqualTo(first);

        compile("SECTION\nSELECT:verb (v) ;\n");
        assertThat(Stages.run(stage, THE_SAW)).contains("^saw/see<v>$");
        programs.keepOnly(List.of(stage));
        assertThat(Scripts.running(folder)).hasSize(1).isNotEqualTo(first);

        programs.keepOnly(List.of());
        assertThat(Scripts.running(folder)).isEmpty();
    }

    @Test
    void nothingOfOneRunReachesTheNext() throws IOException {
        Stage stage = grammar("""
                DELIMITERS = "<.>" ;
                SECTION
                SETVARIABLE (seen) (*) (det) ;
                SELECT (n) IF (0 (VAR:seen)) ;
                SETPARENT (adv) TO (-1 (det)) ;
                """);
        String plain = "^saw/see<v>/saw<n>$[\n]";

        for (String before : List.of(
                THE_SAW, "[<STREAMCMD:SETVAR:seen>]" + plain, "^a/a<det>$ ^so/so<adv>$ ", "[open", "a\\", "", "\n")) {
            assertThat(Stages.run(stage, before)).isEqualTo(Native.runIn(folder, before, "cg-proc", "rules.bin"));
            assertThat(Stages.run(stage, plain)).isEqualTo(plain);
        }
    }

    @Test
    void withNullFlushEachNulIsAnsweredBeforeMoreInputComes() throws IOException {
        StringBuilder output = new StringBuilder();
        Stage stage = grammar("SECTION\nSELECT (n) ;\n", "-z");
        StreamParser parser = new StreamParser(stage.start(new StreamPrinter(output), TraceSink.OFF), false);

        parser.feed(THE_SAW + "\0");

        assertThat(output).hasToString("^the/the<det>$ ^saw/saw<n>$[\n]\0");
        parser.end();
    }

    @Test
    void aKeptProcessThatDiesIsReplaced() throws IOException {
        Stage stage = grammar("SECTION\nSELECT (n) ;\n");

        assertThatThrownBy(() -> Stages.run(stage, "a stray $ sign "))
                .hasMessageContainingAll("cg-proc died", "without prior ^");
        assertThat(Stages.run(stage, THE_SAW)).contains("^saw/saw<n>$");
    }

    private Stage grammar(String rules, String... options) throws IOException {
        compile(rules);
        List<String> command = new ArrayList<>(List.of("cg-proc"));
        command.addAll(List.of(options));
        command.add(folder.resolve("rules.bin").toString());
        return Scripts.stage(programs, command, folder);
    }

    private void compile(String rules) throws IOException {
        Files.writeString(folder.resolve("rules.rlx"), rules);
        Native.runIn(folder, "", "cg-comp", "rules.rlx", "rules.bin");
    }
}
