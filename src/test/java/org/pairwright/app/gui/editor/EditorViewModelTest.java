package org.pairwright.app.gui.editor;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.session.Dialogs;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.testing.ScriptedDialogs;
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
        assertThat(session.unsavedProperty().get()).containsExactly(file);

        editor.saveSelected();

        assertThat(file).binaryContent().asString(UTF_8).isEqualTo("\uFEFF<rules>\r\n<rule/>\r\n</rules>\r\n");
        assertThat(session.unsavedProperty().get()).isEmpty();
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
        assertThat(session.unsavedProperty().get()).isEmpty();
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
        assertThat(session.unsavedProperty().get()).isEmpty();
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
    void aMissingFileIsReported() {
        session.openLocation(SourceLocation.of(file.resolveSibling("gone.t1x")));
        assertThat(session.reports()).singleElement().asString().contains("does not exist");
    }

    private void type(String text) {
        document.edited(() -> text, text.length());
    }
}
