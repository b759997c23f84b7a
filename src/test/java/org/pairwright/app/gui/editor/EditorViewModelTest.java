package org.pairwright.app.gui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.ref.WeakReference;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.SourceLocation;

class EditorViewModelTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Session session = new Session(Threads.INLINE, dialogs);
    private final EditorViewModel editor = new EditorViewModel(session);
    private Path file;
    private Document document;

    @BeforeEach
    void openAFile(@TempDir Path scratch) throws IOException {
        file = Files.writeString(scratch.resolve("rules.lrx"), "\uFEFF<rules>\r\n</rules>\r\n");
        session.openLocation(SourceLocation.of(file));
        document = editor.selectedProperty().get();
    }

    @Test
    void savingKeepsTheByteOrderMarkAndLineEnds() {
        type("<rules>\n<rule/>\n</rules>\n");
        assertThat(session.drafts().filesProperty().get()).containsExactly(file);

        editor.saveSelected();

        assertThat(file).binaryContent().asString(UTF_8).isEqualTo("\uFEFF<rules>\r\n<rule/>\r\n</rules>\r\n");
        assertThat(session.drafts().filesProperty().get()).isEmpty();
    }

    @Test
    void typingTheSavedTextBackIsNoEdit() {
        type("<rules>\n</rulez>\n");
        assertThat(document.isDirty()).isTrue();
        type("<rules>\n</rules>\n");
        assertThat(document.isDirty()).isFalse();
    }

    @Test
    void closingAsksAndLosesNothingUnlessTold() {
        type("<rules/>");
        editor.closeSelected();
        assertThat(dialogs.askedToSave).containsExactly(file);
        assertThat(editor.documents()).containsExactly(document);

        dialogs.unsavedAnswer = Dialogs.Unsaved.DISCARD;
        editor.closeSelected();
        assertThat(editor.documents()).isEmpty();
        assertThat(session.drafts().filesProperty().get()).isEmpty();
        assertThat(file).content(UTF_8).contains("</rules>");
    }

    @Test
    void aCleanFileFollowsTheDisk() throws IOException {
        Files.writeString(file, "<theirs/>");
        document.checkDisk();
        assertThat(document.text()).isEqualTo("<theirs/>");
        assertThat(document.isDirty()).isFalse();
    }

    @Test
    void savingNeverOverwritesAnotherProgramsChangeUnasked() throws IOException {
        type("<mine/>");
        Files.writeString(file, "<theirs/>");
        dialogs.unsavedAnswer = Dialogs.Unsaved.SAVE;

        editor.closeSelected();
        assertThat(file).hasContent("<theirs/>");
        assertThat(document.inConflict().getValue()).isTrue();
        assertThat(editor.documents()).containsExactly(document);

        document.keepEdits();
        editor.saveSelected();
        assertThat(file).hasContent("<mine/>");
    }

    @Test
    void theOtherProgramsVersionCanBeTakenInstead() throws IOException {
        type("<mine/>");
        Files.writeString(file, "<theirs/>");
        document.checkDisk();
        assertThat(document.text()).isEqualTo("<mine/>");

        document.loadFromDisk();
        assertThat(document.text()).isEqualTo("<theirs/>");
        assertThat(session.drafts().filesProperty().get()).isEmpty();
    }

    @Test
    void aFailedSaveIsReportedAndKeepsTheFileOpen() throws IOException {
        String declaration = "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>";
        Files.writeString(file, declaration + "<rules/>");
        document.checkDisk();
        type(declaration + "<rules>ŝ</rules>");
        dialogs.unsavedAnswer = Dialogs.Unsaved.SAVE;

        editor.closeSelected();

        assertThat(session.reports()).singleElement().asString().contains("has no \"ŝ\"");
        assertThat(document.isDirty()).isTrue();
        assertThat(editor.documents()).containsExactly(document);
    }

    @Test
    void aDeletedFileCountsAsUnsavedUntilItIsSavedOrComesBack() throws IOException {
        byte[] bytes = Files.readAllBytes(file);
        Files.delete(file);
        document.checkDisk();
        assertThat(document.gone.get()).isTrue();
        assertThat(session.drafts().filesProperty().get()).containsExactly(file);

        editor.saveSelected();
        assertThat(file).hasBinaryContent(bytes);

        Files.delete(file);
        document.checkDisk();
        Files.writeString(file, "<theirs/>");
        document.checkDisk();
        assertThat(document.text()).isEqualTo("<theirs/>");
        assertThat(session.drafts().filesProperty().get()).isEmpty();
    }

    @Test
    void whenOneFileCannotBeWrittenNoneIsAndACopyCanGoElsewhere() throws IOException {
        type("<mine/>");
        Path inner = Files.createDirectory(file.resolveSibling("inner"));
        Path other = Files.writeString(inner.resolve("other.lrx"), "<rules/>");
        session.signals().rewritten().send(new Rewrite(PairEdit.of(other, "", text -> "<other/>")));
        Files.delete(other);
        Files.delete(inner);
        Files.writeString(inner, "no longer a folder");

        editor.saveAll(() -> {});
        assertThat(file).content(UTF_8).contains("<rules>");
        assertThat(session.drafts().filesProperty().get()).hasSize(2);
        assertThat(session.reports()).singleElement().asString().contains("Your edits are still here");

        dialogs.picks.add(file.resolveSibling("copy.lrx"));
        editor.saveCopy();
        assertThat(file.resolveSibling("copy.lrx")).hasContent("<other/>");
    }

    @Test
    void savingThroughALinkKeepsTheLink() throws IOException {
        Path link = Files.createSymbolicLink(file.resolveSibling("link.lrx"), file);
        session.signals().rewritten().send(new Rewrite(PairEdit.of(link, "", text -> "<linked/>")));
        editor.saveSelected();
        document.checkDisk();

        assertThat(link).isSymbolicLink();
        assertThat(document.text()).isEqualTo("<linked/>");
    }

    @Test
    void aFileOutsideThePairIsSavedOnlyOnceThatIsConfirmed(@TempDir Path elsewhere) throws IOException {
        Path shared = Files.writeString(elsewhere.resolve("shared.lrx"), "<lrx/>");
        Path pair = DemoCopy.in(elsewhere);
        DemoCopy.open(session, pair);
        Path link = Files.createSymbolicLink(pair.resolve("link.lrx"), shared);
        session.signals().rewritten().send(new Rewrite(PairEdit.of(link, "", text -> "<linked/>")));

        editor.saveSelected();
        assertThat(shared).hasContent("<lrx/>");
        dialogs.allowsShared = true;
        editor.saveSelected();
        assertThat(shared).hasContent("<linked/>");
    }

    @Test
    void aMissingFileIsReported() {
        session.openLocation(SourceLocation.of(file.resolveSibling("gone.t1x")));
        assertThat(session.reports()).singleElement().asString().contains("does not exist");
    }

    @Test
    void aClosedFileIsLetGo() {
        WeakReference<Document> closed = new WeakReference<>(document);
        document = null;

        editor.closeSelected();

        for (int tries = 0; tries < 5 && closed.get() != null; tries++) {
            System.gc();
        }
        assertThat(closed.get()).isNull();
    }

    private void type(String text) {
        document.edited(() -> text, text.length());
    }
}
