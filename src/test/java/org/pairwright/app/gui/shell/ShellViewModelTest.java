package org.pairwright.app.gui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.controls.Theme;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Requirements;

class ShellViewModelTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();

    @TempDir
    Path scratch;

    @Test
    void theFirstStartOpensTheDemoOnItsExample() {
        ShellViewModel shell = started();

        assertThat(shell.session.pairProperty().get().folder()).isEqualTo(DemoPair.userCopy());
        assertThat(translation(shell)).isEqualTo("On the other hand my American friends have decided to come");
        assertThat(shell.editor.documents()).isNotEmpty();
    }

    @Test
    void theWorkComesBackAsItWasLeft() {
        Path folder = DemoCopy.in(scratch);
        SourceLocation place = new SourceLocation(DemoCopy.source(folder, "spa-eng.t2x"), 40, 3);
        ShellViewModel first = shell();
        first.open(RecentPair.fresh(folder, null));
        first.session.showSentence("la casa");
        first.session.openLocation(place);
        first.change(settings -> settings.withTheme(Theme.DARK));
        first.quit(() -> {});

        ShellViewModel second = started();

        assertThat(translation(second)).isEqualTo("the house");
        assertThat(second.editor.selectedProperty().get().caret()).isEqualTo(place);
        assertThat(second.settings.get().theme()).isEqualTo(Theme.DARK);
    }

    @Test
    void aNewFolderBeginsOnItsOwnFirstSentence() throws IOException {
        Path folder = DemoCopy.in(scratch);
        Folders.write(folder.resolve("test/spa-eng-input.txt"), "# nouns\n\nel perro\n");
        ShellViewModel shell = shell();
        dialogs.picks.add(folder);

        shell.chooseFolder();

        assertThat(translation(shell)).isEqualTo("the dog");
    }

    @Test
    void aFileWhoseNameOnlyEndsLikeTheLanguageGivesNoSentence() throws IOException {
        Folders.write(scratch.resolve("test/notes.txt"), "Remember the plurals\n");
        Folders.write(scratch.resolve("texts/story.es.txt"), "el perro\n");

        assertThat(ExampleSentence.find(scratch, "es-pt")).contains("el perro");
    }

    @Test
    void aFolderThatIsNoPairIsReportedAndTheOpenPairStays() {
        ShellViewModel shell = started();
        Pair demo = shell.session.pairProperty().get();

        shell.open(RecentPair.fresh(scratch, null));

        assertThat(shell.session.reports()).singleElement().asString().contains("not an Apertium pair");
        assertThat(shell.session.pairProperty().get()).isSameAs(demo);
    }

    @Test
    void anInstalledModeIsReadOnlyAndItsCopyIsNot() {
        Requirements.installed("modes/eng-spa.mode");
        ShellViewModel shell = shell();
        shell.open(RecentPair.fresh(null, "eng-spa"));
        shell.session.showSentence("The red house");
        assertThat(shell.session.isReadOnly()).isTrue();

        shell.openCopy("eng-spa", scratch.resolve("my copy").toString());

        assertThat(shell.session.isReadOnly()).isFalse();
        assertThat(shell.session.pairProperty().get().folder()).hasFileName("my copy");
        assertThat(translation(shell)).isEqualTo("La casa roja");
    }

    private ShellViewModel shell() {
        return new ShellViewModel(
                new Session(Threads.INLINE, dialogs), new SettingsFile(scratch.resolve("window.json")));
    }

    private ShellViewModel started() {
        ShellViewModel shell = shell();
        shell.resume();
        return shell;
    }

    private static String translation(ShellViewModel shell) {
        Session session = shell.session;
        return session.loadedProperty()
                .get()
                .pipeline()
                .translateLine(session.sentenceProperty().get());
    }
}
