package org.pairwright.app.gui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.IntStream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.session.RuleHits;
import org.pairwright.source.SourceLocation;

/** Finding one's way in a file, none of which changes it. */
class NavigatingTest extends EditorTestBase {
    private static final String RULE = "<rule comment=\"NOUN ADJ: vino";

    @Test
    void goesToADefinitionListsItsUsesAndComesBack() {
        SourceArea area = openAfter("spa-eng.t1x", "<call-macro n=\"agree_det");
        int use = onUi(area::getCaretPosition);
        long calls = textOf(area)
                .lines()
                .filter(line -> line.contains("<call-macro n=\"agree_determiner\""))
                .count();

        push(KeyCode.F12);
        waitUntil(() -> lineAtCaret(area).contains("<def-macro n=\"agree_determiner\""));
        push(KeyCode.SHIFT, KeyCode.F12);
        waitForText(calls + " uses of the macro \"agree_determiner\"");
        push(KeyCode.ALT, KeyCode.LEFT);
        waitUntil(() -> area.getCaretPosition() == use);

        push(KeyCode.F12);
        waitUntil(() -> area.getCaretPosition() != use);
        open(source("spa-eng.lrx"));
        push(KeyCode.ALT, KeyCode.LEFT);
        waitUntil(() -> isInSight(area) && area.getCaretPosition() == use);
    }

    @Test
    void aFoldHidesItsLinesUntilSomethingLeadsIntoIt() {
        // Folding costs time for each line, so this takes the shortest file of rules.
        SourceArea area = openAfter("spa-eng.lrx", "<rule c=\"la estación seca");
        int head = onUi(area::getCurrentParagraph);

        push(KeyCode.SHORTCUT, KeyCode.OPEN_BRACKET);
        waitUntil(() -> area.headsFold(head));
        push(KeyCode.DOWN);
        assertThat(onUi(() -> area.getText(area.getCurrentParagraph() - 1).strip())
                        .equals("</rule>"))
                .isTrue();
        assertThat(session.drafts().filesProperty().get()).isEmpty();
        assertThat(onUi(area::isUndoAvailable).booleanValue()).isFalse();

        interact(() -> session.openLocation(new SourceLocation(source("spa-eng.lrx"), head + 3, 1)));
        waitUntil(() -> !area.headsFold(head) && area.getCurrentParagraph() == head + 2);

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.OPEN_BRACKET);
        waitUntil(() -> area.headsFold(head) && area.getCurrentParagraph() == head);
        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.CLOSE_BRACKET);
        waitUntil(() -> IntStream.range(0, area.getParagraphs().size()).noneMatch(area::isFolded));
    }

    @Test
    void theOutlineLeadsToARuleAndItsHitsToItsExamples() {
        List<SourceLocation> asked = new CopyOnWriteArrayList<>();
        session.signals().examplesAsked().listen(asked::add);
        SourceArea area = open(source("spa-eng.t1x"));

        push(KeyCode.SHORTCUT, KeyCode.SHIFT, KeyCode.G);
        write("vino blanco", 0);
        waitUntil(() -> lookup("#outline").queryListView().getItems().size() == 2);
        push(KeyCode.ENTER);
        waitUntil(() -> lineAtCaret(area).contains(RULE));
        assertThat(onUi(() -> lookup("#outline")
                                .queryListView()
                                .getSelectionModel()
                                .getSelectedIndex())
                        .intValue())
                .isEqualTo(1);

        SourceLocation rule = onUi(() -> area.caretIn(source("spa-eng.t1x")));
        interact(() -> session.ruleHitsProperty().set(new RuleHits(Map.of(rule.file(), Map.of(rule.line(), 1234)))));
        waitForText("1,234×");
        clickOn("1,234×");
        waitUntil(() -> asked.equals(List.of(rule)));

        interact(() -> area.insertText(0, "<broken\n"));
        waitUntil(() -> !showsText("×"));
    }

    @Test
    void theContextMenuAsksWhyTheRuleAroundTheCaretDidNotFire() {
        List<SourceLocation> asked = new CopyOnWriteArrayList<>();
        session.signals().whyNotAsked().listen(asked::add);
        SourceArea area = openAfter("spa-eng.lrx", "<select lemma=\"season");

        interact(() -> area.getContextMenu().getItems().get(0).fire());

        waitUntil(() -> !asked.isEmpty());
        assertThat(textOf(area).lines().toList().get(asked.get(0).line() - 1))
                .startsWith("  <rule c=\"la estación seca");
    }
}
