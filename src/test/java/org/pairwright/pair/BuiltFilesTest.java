package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.api.Translator;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.load.LoadedMode;
import org.pairwright.pair.load.Need;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

/** Files that only make can build. Times are set by hand, in minutes ago. */
class BuiltFilesTest {
    private static final String WORDS = """
            <dictionary><alphabet/><sdefs><sdef n="n"/></sdefs><section id="main" type="standard">
              <e><p><l>oar</l><r>paddle<s n="n"/></r></p></e>
            </section></dictionary>""";
    private static final String SCRIPT = "\tsed /NOTE/d words.dix > $@\n";

    @TempDir
    Path scratch;

    private Path folder;

    @BeforeEach
    void build() throws IOException {
        folder = scratch.resolve("pair");
        Folders.write(folder.resolve("modes.xml"), """
                <modes><mode name="aa-bb" install="yes"><pipeline>
                  <program name="lt-proc"><file name="aa.bin"/></program>
                </pipeline></mode></modes>""");
        rules("words.dix");
        write("words.dix", WORDS, 30);
        write("built.dix", WORDS, 20);
    }

    @Test
    void everyWayOfRunningThePairRefusesAnOutdatedFile() throws IOException {
        Folders.write(folder.resolve("test/tests.json"), "{\"a\": {\"mode\": \"aa-bb\", \"input\": \"a.txt\"}}");
        Folders.write(folder.resolve("test/a.txt"), "oar\n");
        Cli.run("", "test", "-d", folder, "--accept");
        edit(10);

        Stream.of("translate", "trace", "coverage", "testvoc")
                .map(command -> Cli.attempt("oar", command, "-d", folder, "aa-bb"))
                .forEach(BuiltFilesTest::assertRefused);
        assertRefused(Cli.attempt("", "test", "-d", folder));
        assertRefused(Cli.attempt("", "check", "-d", folder));
        assertThatThrownBy(() -> Translator.open(folder, "aa-bb")).hasMessageContaining("Run make");

        Native.runIn(folder, "", "make", "built.dix");
        assertThat(translate().out()).contains("scull");
    }

    @ParameterizedTest
    @ValueSource(strings = {"words.dix FORCE", "$(wildcard w*.dix)", "w*.dix", "words.dix ../gone/x.dix"})
    void aSourceCountsHoweverTheRuleNamesIt(String prerequisites) throws IOException {
        rules(prerequisites);
        assertThat(translate().out()).contains("paddle");
        edit(10);
        assertRefused(translate());
    }

    @Test
    void anUnsavedEditOutdatesTheFileButLeavesTheTraceRunning() {
        try (Pair pair = Pair.open(folder)) {
            LoadedMode loaded = pair.snapshot("aa-bb", RunOptions.DEFAULT)
                    .withDrafts(Map.of(pair.folder().resolve("words.dix"), WORDS + " "))
                    .loaded();
            assertThat(loaded.complete()).isTrue();
            assertThatThrownBy(loaded::orThrow).hasMessageContaining("words.dix changed");
        }
    }

    @Test
    void aCopyIsJudgedByContentWhateverItsTimes() throws IOException {
        translate();
        folder = Folders.copy(folder, scratch.resolve("copy"));
        age("built.dix", 5);
        assertThat(translate().out()).contains("paddle");

        edit(1);
        folder = Folders.copy(folder, scratch.resolve("second copy"));
        age("words.dix", 5);
        assertRefused(translate());
        assertRefused(translate());
    }

    @Test
    void anEditWithAnOldTimeIsFoundAndBuilt() throws IOException {
        translate();
        edit(40);
        assertThat(translate().err()).contains("saving words.dix again");
        try (Pair pair = Pair.open(folder)) {
            pair.make((Need.Make) pair.needs("aa-bb").get(0), line -> {});
        }
        assertThat(translate().out()).contains("scull");
    }

    @Test
    void aRebuildThatGivesTheSameFileCounts() throws IOException {
        translate();
        write("words.dix", "<!-- NOTE -->\n" + WORDS, 10);
        try (Pair pair = Pair.open(folder)) {
            assertThat(pair.needs("aa-bb")).hasSize(1);
            Native.runIn(folder, "", "make", "built.dix");
            assertThat(folder.resolve("built.dix")).hasContent(WORDS);
            assertThat(pair.changedOnDisk()).isNotEmpty();
            assertThat(pair.needs("aa-bb")).isEmpty();
        }
    }

    @Test
    void aCloneIsJudgedByItsHistory() throws IOException {
        Path origin = folder;
        Native.runIn(origin, "", "git", "init");
        commit();
        cloneOf(origin, "current");
        age("built.dix", 5);
        assertThat(translate().out()).contains("paddle");

        folder = origin;
        edit(10);
        commit();
        cloneOf(origin, "outdated");
        age("words.dix", 5);
        assertRefused(translate());
    }

    @Test
    void committingAnOutdatedFileDoesNotMakeItCurrent() throws IOException {
        edit(10);
        Native.runIn(folder, "", "git", "init");
        commit();
        assertRefused(translate());
    }

    @Test
    void aPackagesOwnBuiltFileMustBeCurrentToo() throws IOException {
        rules("../lang/lang.dix");
        write("../lang/Makefile", "lang.dix: lang.src\n\tsed s/a/a/ $< > $@\n", 50);
        write("../lang/lang.dix", WORDS, 40);
        write("../lang/lang.src", WORDS, 30);
        assertThat(translate().err())
                .contains(
                        "lang.src changed",
                        "Run make in " + scratch.toRealPath().resolve("lang"));
    }

    @Test
    void aBinaryWithNoRuleIsRefusedOnceASourceBesideItChanges() throws IOException {
        Files.delete(folder.resolve("Makefile"));
        Cli.run("", "compile", "lr", folder.resolve("words.dix"), folder.resolve("aa.bin"));
        age("aa.bin", 15);
        assertThat(translate().out()).contains("paddle");

        edit(10);
        assertThat(translate().err()).contains("words.dix changed", "pairwright source");
        Cli.run("", "source", "-d", folder, "aa.bin", "words.dix");
        assertThat(translate().out()).contains("scull");
    }

    private static void assertRefused(Native.Result result) {
        assertThat(result.status()).as(result.out()).isOne();
        assertThat(result.out() + result.err()).contains("words.dix changed", "Run make");
    }

    private Native.Result translate() {
        return Cli.attempt("oar", "translate", "-d", folder, "aa-bb");
    }

    private void rules(String prerequisites) throws IOException {
        Folders.write(
                folder.resolve("Makefile"),
                "aa.bin: built.dix\n\tlt-comp lr $< $@\nbuilt.dix: " + prerequisites + "\n" + SCRIPT);
    }

    private void edit(int minutesAgo) throws IOException {
        write("words.dix", WORDS.replace("paddle", "scull"), minutesAgo);
    }

    private void write(String name, String text, int minutesAgo) throws IOException {
        Folders.write(folder.resolve(name).normalize(), text);
        age(name, minutesAgo);
    }

    private void age(String name, int minutes) throws IOException {
        Files.setLastModifiedTime(
                folder.resolve(name), FileTime.from(Instant.now().minusSeconds(60L * minutes)));
    }

    private void commit() {
        Native.runIn(folder, "", "git", "add", "modes.xml", "Makefile", "words.dix", "built.dix");
        Native.runIn(folder, "", "git", "-c", "user.name=a", "-c", "user.email=a@example.org", "commit", "-m", "Work");
    }

    private void cloneOf(Path origin, String name) {
        folder = scratch.resolve(name);
        Native.run("", "git", "clone", origin, folder);
    }
}
