package org.pairwright.app.gui.effect;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.OptionalInt;
import javafx.scene.layout.VBox;
import javafx.scene.text.Text;
import javafx.stage.Stage;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.session.RuleHits;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Folders;

class EffectViewTest extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        showAlone(stage, new VBox(new EffectView(session)));
    }

    @Test
    void anEditListsItsSentencesWhichStayUntilANewBaseline() throws IOException {
        Path rules = DemoCopy.source(folder, "spa-eng.lrx").toRealPath();
        String edited = Folders.edited(rules, "lemma=\"season\"", "lemma=\"station\"");
        waitForText("No sentence has changed.");
        interact(() -> session.drafts().set(rules, () -> edited));
        waitForText("sentences changed, BLEU -");
        clickOn("#effect-fold");
        waitForText("0 better");
        assertThat(lookup(".added").queryAllAs(Text.class))
                .extracting(Text::getText)
                .contains("station");
        clickOn(".hyperlink");
        assertThat(session.sentenceProperty().get()).contains("estaci");
        assertThat(showsText("Reference")).isFalse();
        clickOn("Before");
        waitForText("Reference");

        Files.writeString(rules, edited);
        interact(() -> session.drafts().drop(rules));
        waitUntil(() -> !session.loadingProperty().get());
        assertThat(showsText("sentences changed, BLEU -")).isTrue();
        clickOn("New baseline");
        waitForText("No sentence has changed.");
    }

    @Test
    void aRuleLeadsToItsExamplesInTheTextThatWasAttached() throws IOException {
        Path rules = DemoCopy.source(folder, "spa-eng.t1x").toRealPath();
        String text = Files.readString(rules);
        SourceLocation rule = TextFile.endOf(rules, text.substring(0, text.indexOf("<rule comment=\"DET NOUN:")));
        dialogs.picks.add(Folders.write(scratch.resolve("mine.txt"), "la casa y el tren\nrojas\n"));
        waitForText("No sentence has changed.");
        clickOn("#effect-fold").clickOn("#effect-corpus").clickOn("Choose a source text alone…");
        waitUntil(() -> session.ruleHitsProperty().get().of(rule).equals(OptionalInt.of(2)));
        interact(() -> session.signals().examplesAsked().send(rule));
        waitForText("fires 2 times in 1 sentence.");
        assertThat(lookup(".sentence-text").queryAllAs(Text.class))
                .extracting(Text::getText)
                .contains("the house and the train");

        interact(() -> session.drafts().set(rules, () -> text.replace("</rule>", "</rul>")));
        waitUntil(() -> session.ruleHitsProperty().get().equals(RuleHits.NONE));
    }
}
