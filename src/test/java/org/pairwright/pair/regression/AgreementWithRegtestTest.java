package org.pairwright.pair.regression;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.pair.Pair;
import org.pairwright.source.Progress;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

/** The two tools take turns on one natively built copy of es-pt. */
@Tag("slow")
class AgreementWithRegtestTest {
    private static final String BILINGUAL = "apertium-es-pt.es-pt.dix";

    @TempDir
    Path folder;

    @Test
    void bothGiveTheSameFilesAndVerdictBeforeAndAfterABreakingEdit() throws IOException {
        Requirements.program("apertium-regtest");
        Folders.copy(Requirements.shared("pairs/es-pt"), folder);
        Path input = folder.resolve("test/es-pt-input.txt");
        Files.writeString(
                input,
                Files.readString(input)
                        + "El perro come en la casa.\nVeo un perro\\ngrande \\#2 # a comment\nLa casa es de los niños \\/ ¿no?\n");
        compile("lr", "apertium-es-pt.es.dix", "automorf");
        compile("lr", BILINGUAL, "autobil");
        compile("rl", "apertium-es-pt.pt.dix", "autogen");
        compile("lr", "apertium-es-pt.post-pt.dix", "autopgen");
        Files.writeString(
                folder.resolve("es-pt.t1x"),
                Native.runIn(folder, "", "apertium-filter-rules", "pt_PT", "apertium-es-pt.es-pt.t1x"));
        Native.runIn(folder, "", "apertium-preprocess-transfer", "es-pt.t1x", "es-pt.t1x.bin");

        agree(0, "5/5");
        regtest("--accept");
        agree(0, "8/8");

        Folders.edit(folder.resolve(BILINGUAL), "<l>perro<s", "<l>perrro<s");
        compile("lr", BILINGUAL, "autobil");
        assertThat(agree(1, "6/8")).contains("first differs at biltrans");

        try (Pair pair = Pair.open(folder)) {
            RegressionTests tests = new RegressionTests(pair, Map.of());
            TestRun run = tests.run(tests.corpus("es-pt"), Progress.NONE);
            List<TestResult> failed = run.with(TestResult.Status.FAILED);
            run.accept(failed.subList(0, 1))
                    .setIdeals(failed.get(1), List.of(failed.get(1).outcome().output()));
        }
        assertThat(agree(0, "8/8")).contains("1 ideal");
        assertThat(regtest().out()).contains("(1/8 (12.5%) match gold)");
    }

    private String agree(int status, String passes) throws IOException {
        Native.Result theirs = regtest();
        Map<Path, String> theirOutputs = takeOutputs();
        Native.Result ours = Cli.attempt("", "test", "-d", folder, "-c", "es-pt");
        assertThat(takeOutputs()).hasSize(7).isEqualTo(theirOutputs);
        assertThat(List.of(theirs, ours)).allSatisfy(result -> {
            assertThat(result.out()).contains(" " + passes + " ");
            assertThat(result.status()).isEqualTo(status);
        });
        return ours.out();
    }

    private Native.Result regtest(String... options) {
        Object[] command = Stream.concat(Stream.of("apertium-regtest", "test", "-c", "es-pt"), Stream.of(options))
                .toArray();
        return Native.attempt(folder, Map.of("LC_ALL", "C.UTF-8"), "", command);
    }

    private Map<Path, String> takeOutputs() throws IOException {
        Map<Path, String> outputs = new HashMap<>();
        try (Stream<Path> files = Files.list(folder.resolve("test"))) {
            for (Path file : files.filter(each -> each.toString().endsWith("-output.txt"))
                    .toList()) {
                outputs.put(file, Files.readString(file));
                Files.delete(file);
            }
        }
        return outputs;
    }

    /** The pair's Makefile first picks the variant, and so does lt-comp's own option. */
    private void compile(String direction, String source, String role) {
        Native.runIn(folder, "", "lt-comp", "-v", "pt_PT", direction, source, "es-pt." + role + ".bin");
    }
}
