package org.pairwright.source;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Folders;

class JournalTest {
    @TempDir
    Path root;

    private Path pair;
    private Path own;
    private Path shared;
    private Journal journal;
    private final Map<Path, byte[]> contents = new TreeMap<>();

    @BeforeEach
    void makePair() throws IOException {
        pair = root.resolve("pair");
        own = Folders.write(pair.resolve("a.dix"), "old");
        shared = Folders.write(root.resolve("language/b.dix"), "old");
        journal = new Journal(pair);
        Stream.of(own, shared, pair.resolve("c.lrx")).forEach(file -> contents.put(file, "new".getBytes(UTF_8)));
    }

    @Test
    void aSaveReplacesAndCreatesFiles() throws IOException {
        journal.write(contents);
        assertThat(files()).containsExactly("language/b.dix=new", "pair/a.dix=new", "pair/c.lrx=new");
    }

    @Test
    void aSaveKilledBeforeItsCommitIsUndone() throws IOException {
        journal.prepare(contents);
        new Journal(pair).recover();
        assertThat(files()).containsExactly("language/b.dix=old", "pair/a.dix=old");
    }

    @Test
    void aSaveKilledAfterItsCommitIsFinishedEvenWhereTheFolderHasMoved() throws IOException {
        Journal.Save save = journal.prepare(contents);
        journal.commit(save);
        Files.delete(own);
        Files.move(pair.resolve(".a.dix." + save.id() + ".new"), own);
        new Journal(Files.move(pair, root.resolve("moved"))).recover();
        assertThat(files()).containsExactly("language/b.dix=new", "moved/a.dix=new", "moved/c.lrx=new");
    }

    @Test
    void anEditMadeAfterTheKillIsKeptBesideTheSave() throws IOException {
        Journal.Save save = journal.prepare(contents);
        journal.commit(save);
        Files.writeString(own, "theirs");
        assertThatThrownBy(journal::recover).hasMessageContainingAll("Another program changed", "a.dix.saved-");
        journal.recover();
        assertThat(files()).contains("pair/a.dix=theirs", "pair/a.dix.saved-" + save.id() + "=new");
    }

    @Test
    void oneFileThatCannotBeWrittenStopsThemAll() throws IOException {
        contents.put(pair.resolve("z".repeat(250)), new byte[1]);
        assertThatThrownBy(() -> journal.write(contents)).hasMessageContaining("zzz: error: Cannot write it");
        journal.recover();
        assertThat(files()).containsExactly("language/b.dix=old", "pair/a.dix=old");
    }

    @Test
    void aSymbolicLinkStaysOne() throws IOException {
        Path link = Files.createSymbolicLink(pair.resolve("link.dix"), shared);
        journal.write(Map.of(link, "new".getBytes(UTF_8)));
        assertThat(link).isSymbolicLink();
        assertThat(shared).hasContent("new");
    }

    @Test
    void aJournalThatComesWithThePairWritesNothingOutsideIt() throws IOException {
        Journal.Save save = journal.prepare(contents);
        journal.commit(save);
        Files.move(shared.resolveSibling(".b.dix." + save.id() + ".new"), pair.resolve(".b.dix." + save.id() + ".new"));
        journal.recover();
        assertThat(shared).hasContent("old");
    }

    @Test
    void aStoreThatLinksOutOfThePairIsRefused() throws IOException {
        Files.createSymbolicLink(PairFolder.store(pair), shared.getParent());
        assertThatThrownBy(() -> journal.write(contents)).hasMessageContaining("leads out of the pair's folder");
        assertThat(files()).containsExactly("language/b.dix=old", "pair/a.dix=old");
    }

    @Test
    void threadsTakeTurns() {
        IntStream.range(0, 20)
                .parallel()
                .forEach(number -> journal.exclusively(() -> {
                    new Journal(pair).write(Map.of(own, (TextFile.read(own).text() + "+").getBytes(UTF_8)));
                    return true;
                }));
        assertThat(own).hasContent("old" + "+".repeat(20));
    }

    /** Every file outside the store with its text, so that a stray draft shows. */
    private List<String> files() throws IOException {
        try (Stream<Path> files = Files.walk(root)) {
            return files.filter(file ->
                            Files.isRegularFile(file) && !file.toString().contains(".pairwright"))
                    .map(file ->
                            root.relativize(file) + "=" + TextFile.read(file).text())
                    .sorted()
                    .toList();
        }
    }
}
