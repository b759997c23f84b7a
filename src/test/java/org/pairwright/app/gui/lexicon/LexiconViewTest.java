package org.pairwright.app.gui.lexicon;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.Predicate;
import javafx.scene.Node;
import javafx.scene.control.ButtonBase;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.shell.Shell;
import org.pairwright.app.gui.shell.ShellViewModel;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.source.SourceLocation;

class LexiconViewTest extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        ShellViewModel model = new ShellViewModel(session, new SettingsFile(scratch.resolve("window.json")));
        Shell.fill(stage, model);
        model.open(new RecentPair(
                folder,
                null,
                "Casas",
                List.of(),
                List.of(SourceLocation.of(DemoCopy.source(folder, "spa-eng.lrx"))),
                null));
    }

    @Test
    void aWordOfTheTraceIsCorrectedWithItsEffectShownFirstAndOneUndoTakesThatBack() {
        waitUntil(() -> lookup(".chip").tryQuery().isPresent());
        clickOn(".chip");
        press("In the lexicon");
        waitUntil(() -> showsText("casa__n in spa.dix") && showsText("houses") && showsText("Click one to trace it"));

        press("Correct…");
        waitUntil(() -> lookup("#right-translation").tryQuery().isPresent());
        interact(() -> lookup("#right-translation").queryTextInputControl().setText("dwelling"));
        waitUntil(() -> showsText("2 forms change") && showsText("sentences changed"));
        assertThat(session.drafts().isEmpty()).isTrue();
        press("Correct");

        waitUntil(() -> showsText("Not saved yet: eng.dix, spa-eng.dix") && showsText("dwellings"));
        press("Undo");
        waitUntil(() -> session.drafts().isEmpty() && !showsText("dwelling"));
    }

    private void press(String text) {
        Predicate<Node> isIt = node -> node instanceof ButtonBase button
                && text.equals(button.getText())
                && !button.isDisabled()
                && isInSight(node);
        waitUntil(() -> lookup(isIt).tryQuery().isPresent());
        interact(() -> lookup(isIt).queryAs(ButtonBase.class).fire());
    }
}
