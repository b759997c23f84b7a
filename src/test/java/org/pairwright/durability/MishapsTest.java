package org.pairwright.durability;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.app.Main;
import org.pairwright.pair.FileBatch;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Jvm;
import org.pairwright.testing.Native;

/** What goes wrong around a pair gets a clear message, and loses nothing. */
@Tag("slow")
class MishapsTest {
    @TempDir
    Path scratch;

    private Path pair;
    private Path bilingual;

    @BeforeEach
    void copyTheDemo() {
        pair = Folders.demo(scratch);
        bilingual = pair.resolve("apertium-spa-eng.spa-eng.dix");
    }

    @Test
    void aKillDuringAnAcceptLosesNothing() throws Exception {
        new Kills(Session.ACCEPTS, scratch.resolve("kills")).killOnce(1);
    }

    /** A limit on file size fails a write halfway, as a full disk does. It lets the two smaller files through. */
    @Test
    void aFullDiskChangesNoFile() throws IOException {
        Map<String, String> before = PairState.files(pair);
        long limit = Files.size(pair.resolve("apertium-spa-eng.spa.dix")) - 1;

        Native.Result result = alone(List.of("prlimit", "--fsize=" + limit), addWord("tortuga", "turtle"));

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("spa.dix: error: Cannot write it: file too large", "has room");
        assertThat(PairState.files(pair)).isEqualTo(before);
    }

    @Test
    void aReadOnlyFolderTranslatesAndRefusesToSave() throws IOException {
        Map<String, String> before = PairState.files(pair);
        Files.setPosixFilePermissions(pair, PosixFilePermissions.fromString("r-xr-xr-x"));
        List<String> withoutPrivilege =
                Files.isWritable(pair) ? List.of("setpriv", "--bounding-set=-dac_override") : List.of();

        Native.Result result = alone(withoutPrivilege, addWord("tortuga", "turtle"));

        assertThat(result.status()).isOne();
        assertThat(result.err()).contains("Cannot write it: permission denied");
        assertThat(Cli.run("una casa", "translate", "-d", pair, "spa-eng")).isEqualTo("a house");
        assertThat(PairState.files(pair)).isEqualTo(before);
        assertThat(pair.resolve(".pairwright")).doesNotExist();
    }

    @Test
    void aFileChangedOrDeletedMeanwhileStopsTheWholeSave() throws IOException {
        Path modes = pair.resolve("modes.xml");
        String modesText = Files.readString(modes);
        FileBatch batch = new FileBatch(pair)
                .edit(modes, modesText, "<modes/>")
                .edit(bilingual, Files.readString(bilingual), "<dictionary/>");

        Files.writeString(bilingual, "<theirs/>");
        assertThatThrownBy(batch::save).hasMessageContaining("Another program has changed this file");
        assertThat(bilingual).hasContent("<theirs/>");
        Files.delete(bilingual);
        assertThatThrownBy(batch::save).hasMessageContaining("Another program has deleted this file");
        assertThat(modes).hasContent(modesText);
    }

    @Test
    void twoProcessesBothGetTheirEntriesIn() {
        Cli.run("", "entries", "import", "-d", pair, "spa-eng", pair.resolve("corpus/candidates.tsv"));

        List<CompletableFuture<Native.Result>> accepts = Stream.of("nevera", "vecino")
                .map(word -> CompletableFuture.supplyAsync(
                        () -> alone(List.of(), "entries", "accept", "-d", pair, "spa-eng", word),
                        work -> new Thread(work).start()))
                .toList();

        accepts.forEach(accept ->
                assertThat(accept.join().status()).as(accept.join().err()).isZero());
        assertThat(Cli.run("la nevera del vecino", "translate", "-d", pair, "spa-eng"))
                .contains("fridge", "neighbour");
    }

    @Test
    void aStoreThatAnotherProgramReadsIsCalledBusyAndNoFileChanges() throws IOException, SQLException {
        Cli.run("", "entries", "accept", "-d", pair, "spa-eng", "vecino");
        Map<String, String> before = PairState.files(pair);
        try (Connection other = DriverManager.getConnection(
                        "jdbc:sqlite:" + pair.resolve(".pairwright/review/spa-eng.sqlite"));
                Statement reading = other.createStatement()) {
            reading.execute("BEGIN");
            reading.executeQuery("SELECT count(*) FROM candidate").close();

            assertThat(withOption("-Dpairwright.storePatienceMillis=100", "take-back", "vecino")
                            .err())
                    .contains("another program has it open")
                    .doesNotContain("damaged");
        }
        assertThat(PairState.files(pair)).isEqualTo(before);
    }

    @Test
    void theStoreNeedsNoTemporaryFolderAndADriverThatCannotLoadNamesItsFolder() {
        assertThat(withOption("-Djava.io.tmpdir=missing", "list").out()).contains("nevera");
        assertThat(withOption("-Dorg.sqlite.tmpdir=missing", "list").err())
                .contains("cannot be unpacked and run in missing")
                .doesNotContain("damaged", "\tat ");
    }

    @Test
    void aSaveKeepsTheFilesGroupAndPermissions() throws IOException {
        assumeTrue(Files.getOwner(bilingual).getName().equals("root"), "needs root, to give a file to another group");
        Files.setAttribute(bilingual, "unix:gid", 4321);
        Files.setPosixFilePermissions(bilingual, PosixFilePermissions.fromString("rw-rw----"));

        Cli.run("", addWord("tortuga", "turtle"));

        assertThat(Files.getAttribute(bilingual, "unix:gid")).isEqualTo(4321);
        assertThat(PosixFilePermissions.toString(Files.getPosixFilePermissions(bilingual)))
                .isEqualTo("rw-rw----");
    }

    @Test
    void aSaveWorksWhereChangingPermissionsIsRefused() throws IOException {
        Path source = Folders.write(scratch.resolve("refuse.c"), """
                #include <errno.h>
                int chmod(const char *file, unsigned mode) { errno = EOPNOTSUPP; return -1; }
                int chown(const char *file, unsigned owner, unsigned group) { errno = EPERM; return -1; }
                """);
        Path library = scratch.resolve("refuse.so");
        Native.run("", "gcc", "-shared", "-fPIC", "-o", library, source);

        assertThat(alone(List.of("env", "LD_PRELOAD=" + library), addWord("tortuga", "turtle"))
                        .status())
                .isZero();
        assertThat(Cli.run("tortugas", "translate", "-d", pair, "spa-eng")).isEqualTo("turtles");
    }

    @Test
    void aDamagedCacheIsMadeAgain() throws IOException {
        String translation = Cli.run("una casa", "translate", "-d", pair, "spa-eng");
        try (Stream<Path> files = Files.list(pair.resolve(".pairwright/cache"))) {
            List<Path> compiled =
                    files.filter(file -> file.toString().endsWith(".compiled")).toList();
            assertThat(compiled).isNotEmpty();
            for (Path file : compiled) {
                byte[] bytes = Files.readAllBytes(file);
                bytes[bytes.length / 2]++;
                Files.write(file, bytes);
            }
        }
        assertThat(Cli.run("una casa", "translate", "-d", pair, "spa-eng")).isEqualTo(translation);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "review/spa-eng.sqlite",
                "review/spa-eng.gold.sqlite",
                "corpora.json",
                "sources.json",
                "saving/committed.json"
            })
    void aDamagedStoreIsNamedAndLeftAlone(String name) throws IOException {
        Path file = Folders.write(pair.resolve(".pairwright").resolve(name), "{\"version\": 1, \"cut");
        assertRefusedAndKept(file, "damaged");
    }

    @ParameterizedTest
    @ValueSource(strings = {"corpora.json", "sources.json", "saving/planned.json"})
    void aNewerStoreIsNamedAndLeftAlone(String name) throws IOException {
        Path file = Folders.write(pair.resolve(".pairwright").resolve(name), "{\"version\": 999}");
        assertRefusedAndKept(file, "A newer Pairwright");
    }

    @Test
    void aNewerDatabaseIsNamedAndLeftAlone() throws IOException {
        Cli.run("", "entries", "import", "-d", pair, "spa-eng", pair.resolve("corpus/candidates.tsv"));
        Path file = pair.resolve(".pairwright/review/spa-eng.sqlite");
        byte[] bytes = Files.readAllBytes(file);
        // SQLite keeps the user's version at bytes 60 to 63.
        bytes[62]++;
        assertRefusedAndKept(Files.write(file, bytes), "A newer Pairwright");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                ".pairwright",
                ".pairwright/cache",
                ".pairwright/review",
                ".pairwright/saving",
                ".pairwright/saving/lock",
                ".pairwright/corpora.json",
                "dev",
                "dev/pairwright/spa-eng",
                ".pairwright/review/spa-eng.sqlite",
                "test/spa-eng-morph-output.txt"
            })
    void aLinkThatComesWithThePairLeadsNoWriteOutOfIt(String name) throws IOException {
        Path outside = Files.createDirectory(scratch.resolve("outside"));
        Path link = pair.resolve(name);
        Files.createDirectories(link.getParent());
        Files.createSymbolicLink(link, name.matches(".*(lock|json|sqlite)") ? outside.resolve("new") : outside);
        if (name.startsWith("test")) {
            Files.delete(link);
            Files.createSymbolicLink(link, Folders.write(outside.resolve("kept"), "kept"));
        }
        Map<String, String> before = PairState.files(outside);
        Path corpus = pair.resolve("corpus");

        Cli.attempt("", "test", "-d", pair);
        Cli.attempt(
                "",
                "entries",
                "list",
                "-d",
                pair,
                "spa-eng",
                corpus.resolve("sample.spa"),
                corpus.resolve("sample.eng"));
        Cli.attempt("", addWord("tortuga", "turtle"));

        assertThat(PairState.files(outside)).isEqualTo(before);
    }

    private void assertRefusedAndKept(Path file, String cause) throws IOException {
        byte[] content = Files.readAllBytes(file);
        Native.Result result = Cli.attempt("", "entries", "list", "-d", pair, "spa-eng");
        assertThat(result.status()).isOne();
        assertThat(result.err()).contains(file.getFileName().toString(), cause);
        assertThat(file).hasBinaryContent(content);
    }

    private Object[] addWord(String word, String translation) {
        return new Object[] {"add", "word", "-d", pair, "spa-eng", word, translation, "n.f"};
    }

    /** Runs a command in a process of its own, under the wrapper. */
    private Native.Result alone(List<String> wrapper, Object... arguments) {
        List<Object> command = new ArrayList<>(wrapper);
        command.addAll(Jvm.command(Main.class));
        command.addAll(List.of(arguments));
        return Native.attempt(scratch, Map.of(), "", command.toArray());
    }

    private Native.Result withOption(String option, String entriesCommand, String... words) {
        List<Object> command = new ArrayList<>(Jvm.command(Main.class, option));
        command.addAll(List.of("entries", entriesCommand, "-d", pair, "spa-eng"));
        command.addAll(List.of(words));
        return Native.attempt(scratch, Map.of(), "", command.toArray());
    }
}
