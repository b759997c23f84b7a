package org.pairwright.app.gui.needs;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.app.gui.session.Session;
import org.pairwright.app.gui.session.Threads;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.ScriptedDialogs;
import org.pairwright.pair.load.Need;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Requirements;

class NeedsViewModelTest {
    private final ScriptedDialogs dialogs = new ScriptedDialogs();
    private final Session session = new Session(Threads.INLINE, dialogs);
    private final NeedsViewModel model = new NeedsViewModel(session, Runnable::run);
    private Path folder;

    @BeforeEach
    void copyTheDemo(@TempDir Path scratch) {
        folder = DemoCopy.in(scratch);
    }

    @Test
    void aStrangeCommandRunsOnlyOnceAllowed() {
        Requirements.program("cat");
        replace("modes.xml", "</pipeline>", "<program name=\"cat -u\"/></pipeline>");
        DemoCopy.open(session, folder);
        assertThat(session.loadedProperty().get().complete()).isFalse();

        model.allow(onlyNeed(Need.Consent.class));

        assertThat(model.needs).isEmpty();
        assertThat(session.loadedProperty().get().complete()).isTrue();
    }

    @Test
    void namingABinarysSourceCompletesTheMode() {
        replace("modes.xml", "spa-eng.autogen.bin", "other.bin");
        DemoCopy.open(session, folder);
        dialogs.picks.add(DemoCopy.source(folder, "eng.dix"));

        model.chooseSource(onlyNeed(Need.Source.class), true, "");

        assertThat(session.loadedProperty().get().pipeline().translateLine("las casas"))
                .isEqualTo("the houses");
    }

    @Test
    void makeBuildsWhatThePairsOwnScriptGives() throws IOException {
        Requirements.program("make");
        replace("modes.xml", "apertium-spa-eng.spa-eng.t2x", "scripted.t2x");
        Files.writeString(
                folder.resolve("Makefile"),
                "\nscripted.t2x: apertium-spa-eng.spa-eng.t2x\n\tawk '{ print }' $< > $@\n",
                StandardOpenOption.APPEND);
        DemoCopy.open(session, folder);

        model.make(onlyNeed(Need.Make.class));

        assertThat(session.reports()).isEmpty();
        assertThat(model.needs).isEmpty();
        assertThat(session.loadedProperty().get().complete()).isTrue();
    }

    private <T extends Need> T onlyNeed(Class<T> kind) {
        assertThat(model.needs).singleElement().isInstanceOf(kind);
        return kind.cast(model.needs.get(0));
    }

    private void replace(String name, String old, String now) {
        TextFile file = TextFile.read(folder.resolve(name));
        file.withText(file.text().replace(old, now)).save();
    }
}
