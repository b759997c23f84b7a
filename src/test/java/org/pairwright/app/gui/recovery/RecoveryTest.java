package org.pairwright.app.gui.recovery;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.editor.EditorViewModel;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.pair.PairEdit;
import org.pairwright.testing.Folders;

/** A crash is played by copying a window's folder while it is open, since the copy is not locked. */
class RecoveryTest {
    private static final String EDITED = "<rules><!-- año, half typed: <ru";

    @TempDir
    Path scratch;

    private Path folder;
    private Path rules;
    private Path home;

    /** The view models of one window. */
    private final class Window {
        final Session session = new Session(Threads.INLINE, new ScriptedDialogs());
        final EditorViewModel editor = new EditorViewModel(session);
        final Recovery recovery = new Recovery(session, home);

        Window() {
            DemoCopy.open(session, folder);
        }

        Window edit(String text) {
            session.signals().rewritten().send(new Rewrite(PairEdit.of(rules, "", before -> text)));
            return pause();
        }

        Window pause() {
            session.checkDisk();
            session.checkDisk();
            return this;
        }

        void crash() throws IOException {
            Path after = Files.createTempDirectory(scratch, "home");
            Folders.copy(home, after);
            session.close();
            home = after;
        }
    }

    @BeforeEach
    void copyTheDemo() throws IOException {
        folder = DemoCopy.in(scratch).toRealPath();
        rules = DemoCopy.source(folder, "spa-eng.lrx");
        home = scratch.resolve("unsaved");
    }

    @Test
    void editsComeBackUnsavedAndSurviveASecondCrash() throws IOException {
        String saved = Files.readString(rules);
        new Window().edit(EDITED).crash();
        Window second = new Window();
        second.recovery.restore(second.recovery.offers.get(0));

        assertThat(second.session.drafts().texts().get()).isEqualTo(Map.of(rules, EDITED));
        assertThat(rules).content(UTF_8).isEqualTo(saved);
        second.crash();
        assertThat(new Window().recovery.offers).hasSize(1);
    }

    /** The sample is never to be edited. Folders are named after paths, so it is laid where this pair's belong. */
    @Test
    void aCopyKeptByTheFirstReleaseIsOffered() throws IOException {
        String parent =
                UUID.nameUUIDFromBytes(folder.toString().getBytes(UTF_8)).toString();
        Folders.copy(
                Path.of("src/test/resources/stored/1/unsaved"),
                Files.createDirectories(home).resolve(parent));

        assertThat(new Window().recovery.offers)
                .flatMap(Autosave.CrashEdits::edits)
                .containsExactly(new AutosavedText("/pairs/spa-eng/rules.lrx", 1_798_185_696_769L, EDITED));
    }

    @Test
    void anOfferStaysUntilItIsAnswered() throws IOException {
        new Window().edit(EDITED).crash();
        new Window().session.close();
        Window third = new Window();
        third.recovery.discard(third.recovery.offers.get(0));
        third.session.close();

        assertThat(copies()).isEmpty();
    }

    @Test
    void nothingIsOfferedAfterASaveOrAnOrderlyEnd() throws IOException {
        new Window().edit(EDITED).session.close();
        assertThat(copies()).isEmpty();

        Window saving = new Window().edit(EDITED);
        saving.editor.saveAll(() -> {});
        saving.crash();
        assertThat(new Window().recovery.offers).isEmpty();
    }

    @Test
    void theOfferTellsOfANewerFileAndBringsBackADeletedOne() throws IOException {
        new Window().edit(EDITED).crash();
        Files.setLastModifiedTime(rules, FileTime.fromMillis(System.currentTimeMillis() + 60_000));
        Window second = new Window();
        assertThat(second.recovery.offers.get(0).filesChangedSince()).isTrue();

        Files.delete(rules);
        second.recovery.restore(second.recovery.offers.get(0));
        assertThat(rules).content(UTF_8).isEqualTo(EDITED);
    }

    @Test
    void aSecondWindowIsToldAndCannotTakeOrOverwriteTheFirstsWork() {
        Window first = new Window().edit("<rules><!-- first --></rules>");
        Window second = new Window();
        assertThat(second.session.reports()).singleElement().asString().contains("open in another window");
        assertThat(second.recovery.offers).isEmpty();

        second.edit("<rules><!-- second --></rules>");
        first.editor.saveAll(() -> {});
        second.editor.saveAll(() -> {});

        assertThat(rules).content(UTF_8).contains("first");
        assertThat(second.session.reports()).last().asString().contains("Nothing was saved");
        assertThat(second.session.drafts().texts().get().get(rules)).contains("second");
    }

    @Test
    void aCopyFromANewerReleaseIsReportedAndLeftAlone() throws IOException {
        new Window().edit(EDITED).crash();
        Path copy = copies().get(0);
        Files.writeString(copy, "{\"version\": 2}");
        Window second = new Window();
        second.session.close();

        assertThat(second.session.reports()).singleElement().asString().contains("newer Pairwright");
        assertThat(copy).exists();
    }

    @Test
    void theFirstVersionOfTheFormatOpens() throws IOException {
        Path copy = Files.writeString(
                scratch.resolve("copy.json"),
                "{\"version\": 1, \"file\": \"a.lrx\", \"kept\": 1798000000000, \"text\": \"<rules>\\n\"}");

        assertThat(AutosavedText.storedIn(copy).read())
                .contains(new AutosavedText("a.lrx", 1_798_000_000_000L, "<rules>\n"));
    }

    @Test
    void havingNowhereToKeepCopiesIsToldOnce() throws IOException {
        Files.writeString(home, "in the way");
        Window window = new Window();
        assertThat(window.session.reports()).singleElement().asString().contains("would not survive a crash");

        window.session.reports().clear();
        assertThat(window.edit(EDITED).session.reports()).isEmpty();
    }

    private List<Path> copies() throws IOException {
        try (Stream<Path> files = Files.walk(home)) {
            return files.filter(file -> file.toString().endsWith(".json")).toList();
        }
    }
}
