package org.pairwright.app.gui.glossary;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import javafx.stage.Stage;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.shell.Shell;
import org.pairwright.app.gui.shell.ShellViewModel;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.registry.ReviewFactory;
import org.pairwright.pair.DemoPair;

/** The preview, on a copy of the demo. The words are model-written. */
@Tag("slow")
class GlossaryDialogTest extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        ShellViewModel model = new ShellViewModel(session, new SettingsFile(scratch.resolve("window.json")));
        Shell.fill(stage, model);
        model.open(new RecentPair(folder, null, "la casa", List.of(), List.of(), null));
    }

    @Test
    void nothingIsImportedUntilThePreviewIsRight() throws IOException {
        dialogs.picks.add(
                Files.writeString(scratch.resolve("g.csv"), "es,en,en-US\nel ñandú,rhea,nandu\nsol,,\n", ISO_8859_1));
        dialogs.encodings.add(ISO_8859_1);
        waitUntil(() -> session.loadedProperty().get() != null);
        clickOn("Review");
        waitForText("vecino");

        clickOn("Add").clickOn("Import a glossary…");
        waitForText("Table in ISO-8859-1");
        waitForText("rhea");
        waitForText("The target word is missing.");
        interact(() -> lookup("#column-1").<String>queryComboBox().setValue("3 \"en-US\""));
        waitForText("nandu");
        clickOn("#import-glossary");

        waitForText("Imported 1 new candidate.");
        assertThat(ReviewFactory.review(session.pairProperty().get(), DemoPair.MODE, RunOptions.DEFAULT, Map.of())
                        .candidates())
                .extracting(candidate -> candidate.proposal().readable())
                .contains("ñandú = nandu (n.m)")
                .doesNotContain("ñandú = rhea (n.m)");
    }
}
