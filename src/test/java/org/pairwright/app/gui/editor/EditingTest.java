package org.pairwright.app.gui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pairwright.pair.language.Completion;
import org.pairwright.pair.language.Insertion;
import org.pairwright.source.TextEdit;

/** Writing and changing rules with the keyboard, as the menus' shortcuts have it. */
class EditingTest extends EditorTestBase {
    @Test
    void aRuleIsWrittenThroughCompletions() {
        SourceArea area = openAfter("spa-eng.lrx", "<rules>");
        push(KeyCode.ENTER);
        write("<rule>", 0);
        push(KeyCode.ENTER);
        write("<match lemma=\"estaci", 0);
        accept("estación");
        write("\"><sel", 0);
        accept("select");
        waitUntil(() -> offered().equals(List.of("season", "station")));
        push(KeyCode.DOWN);
        push(KeyCode.ENTER);

        assertThat(textOf(area)).contains("""
                <rules>
                  <rule>
                    <match lemma="estación"><select lemma="station"/></match>
                  </rule>
                """);
    }

    @Test
    void theViewFollowsTheCaretAlongALongLineWithRoomToSpare() {
        SourceArea area = openAfter("spa-eng.lrx", "<rules>");
        interact(() -> area.insert(
                new Insertion(TextEdit.insert(area.getCaretPosition(), "<!--" + "x".repeat(150) + "-->"), 154)));
        waitUntil(() -> area.getEstimatedScrollX() > 0);
        double scrolled = onUi(area::getEstimatedScrollX);

        write("more", 0);

        assertThat(onUi(area::getEstimatedScrollX)).isEqualTo(scrolled);
        assertThat(onUi(() -> area.getLayoutBounds()
                        .contains(area.screenToLocal(area.getCaretBounds().orElseThrow()))))
                .isTrue();
    }

    @Test
    void aSnippetIsFilledInWithCtrlSpaceAndUndoneStepByStep() {
        SourceArea area = openAfter("spa-eng.t1x", "<pattern-item n=\"noun\"/>");
        String before = textOf(area);
        push(KeyCode.SHORTCUT, KeyCode.J);
        accept("rule with a chunk");
        push(KeyCode.TAB);
        waitUntil(() -> offered().contains("adjective"));
        push(KeyCode.ESCAPE);
        waitUntil(() -> offered().isEmpty());
        push(KeyCode.CONTROL, KeyCode.SPACE);
        waitUntil(() -> offered().contains("adjective"));
        write("adjex", 0);
        waitUntil(() -> offered().isEmpty());
        push(KeyCode.BACK_SPACE);
        accept("adjective");

        assertThat(textOf(area))
                .contains(
                        "    </rule>\n    <rule comment=\"\">\n      <pattern>\n        <pattern-item n=\"adjective\"/>");
        interact(() -> IntStream.range(0, 10).forEach(step -> area.undo()));
        assertThat(textOf(area)).isEqualTo(before);
    }

    @Test
    void tabTakesAChoiceAndGoesOnToTheNextBlank() {
        SourceArea area = openAfter("spa-eng.lrx", "<rules>");
        push(KeyCode.SHORTCUT, KeyCode.J);
        accept("rule with a context");
        write("tiem", 0);
        waitUntil(() -> offered().equals(List.of("tiempo")));
        push(KeyCode.TAB);

        waitUntil(() -> offered().equals(List.of("time", "weather")));
        assertThat(textOf(area)).contains("<match lemma=\"tiempo\"><select lemma=\"\"/></match>");
    }

    @Test
    void renamingRefusesATakenNameAndIsOneUndoStep() {
        SourceArea area = openAfter("spa-eng.t1x", "<pattern-item n=\"nou");
        String before = textOf(area);
        push(KeyCode.F2);
        waitForText("Rename the category");
        write("adjective", 0).push(KeyCode.ENTER);
        waitForText("already defines the category \"adjective\"");
        assertThat(textOf(area)).isEqualTo(before);

        write("s", 0).push(KeyCode.ENTER);
        waitUntil(area::isFocused);
        assertThat(textOf(area))
                .isEqualTo(before.replaceAll("(def-cat|pattern-item) n=\"noun\"", "$1 n=\"adjectives\""));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(textOf(area)).isEqualTo(before);
    }

    @Test
    void commentingARuleOutChangesTheTranslationAndComesBack() {
        SourceArea area = openAfter("spa-eng.lrx", "<rule c=\"la estación seca");
        String before = textOf(area);
        push(KeyCode.SHORTCUT, KeyCode.SLASH);
        waitUntil(() -> area.getText().contains("<!-- <rule c=\"la estación seca"));
        assertThat(textOf(area)).contains("    </or>\n  </rule> -->");
        waitUntil(() -> session.loadedProperty()
                .get()
                .pipeline()
                .translateLine("la estación seca")
                .equals("the dry station"));

        push(KeyCode.SHORTCUT, KeyCode.SLASH);
        waitUntil(() -> area.getText().equals(before));
    }

    @Test
    void replacesOneMatchThenAllTheRest() {
        SourceArea area = openAfter("spa-eng.lrx", "<rules>");
        String before = textOf(area);
        push(KeyCode.SHORTCUT, KeyCode.F);
        write("\"season\"", 0)
                .push(KeyCode.CONTROL, KeyCode.H)
                .push(KeyCode.TAB)
                .write("\"time\"", 0);
        waitUntil(() -> area.getSelectedText().equals("\"season\""));
        push(KeyCode.ENTER);
        String first = before.replaceFirst("\"season\"", "\"time\"");
        assertThat(textOf(area)).isEqualTo(first);

        clickOn("Replace all");
        waitUntil(() -> area.getText().equals(before.replace("\"season\"", "\"time\"")));
        push(KeyCode.SHORTCUT, KeyCode.Z);
        assertThat(textOf(area)).isEqualTo(first);
    }

    private List<String> offered() {
        return inSight("#completions", CompletionList.class).stream()
                .flatMap(list -> list.getItems().stream())
                .map(Completion::label)
                .toList();
    }

    private void accept(String first) {
        waitUntil(() -> offered().indexOf(first) == 0);
        push(KeyCode.ENTER);
    }
}
