package org.pairwright.app.gui.shell;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.AccessibleAttribute;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.control.ButtonBase;
import javafx.scene.control.ChoiceBox;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Labeled;
import javafx.scene.control.ListView;
import javafx.scene.control.Slider;
import javafx.scene.control.Spinner;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.TextInputControl;
import javafx.scene.control.ToggleButton;
import javafx.scene.input.KeyCode;
import javafx.scene.input.KeyEvent;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.controls.Focus;
import org.pairwright.app.gui.settings.RecentPair;
import org.pairwright.app.gui.settings.SettingsFile;
import org.pairwright.app.gui.testing.WindowTestBase;

/** What a screen reader and a keyboard need, held for every view that the window has. */
class AccessibilityTest extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        ShellViewModel model = new ShellViewModel(session, new SettingsFile(scratch.resolve("window.json")));
        Shell.fill(stage, model);
        model.open(new RecentPair(folder, null, "la estación del pingüino", List.of(), List.of(), null));
    }

    @BeforeEach
    void waitForTheTraceAndTheEditor() {
        waitForText("*pingüino");
        waitUntil(() -> Focus.shownIn(root()).anyMatch(CodeArea.class::isInstance));
    }

    @Test
    void everyControlHasANameAndEveryEmptyListSaysWhy() {
        List<String> faults = new ArrayList<>();
        interact(() -> lookup(".mark-link").queryButton().fire());
        waitForText("Add the word");
        for (String panel : List.of("#effect-fold", ".step-through", ".why-not")) {
            interact(() -> lookup(panel).queryButton().fire());
        }
        waitUntil(() -> lookup("#stepper").tryQuery().isPresent()
                || lookup("#why-not").tryQuery().isPresent());
        for (Node view : lookup(".view-switch .toggle-button").queryAll()) {
            interact(() -> ((ToggleButton) view).setSelected(true));
            // Hidden tabs and panels are in the scene too, once it has been styled.
            interact(() -> {
                root().applyCss();
                root().layout();
            });
        }
        interact(() -> findFaults(root(), faults));

        interact(() -> session.signals().wordWanted().send("pingüino"));
        waitForText("Forms");
        interact(() -> findFaults(lookup(".mend-dialog").query(), faults));

        assertThat(faults).isEmpty();
    }

    @Test
    void aViewChosenByKeyGetsTheKeyboard() {
        push(KeyCode.SHORTCUT, KeyCode.DIGIT3);
        assertThat(onUi(() -> lookup(".tests").query().isFocusWithin()).booleanValue())
                .isTrue();
    }

    @Test
    void theKeyboardReachesEveryPaneAndMendsAWord() {
        Set<String> reached = new HashSet<>();
        for (int i = 0; i < 8; i++) {
            push(KeyCode.F6);
            reached.add(focused());
        }
        assertThat(reached)
                .contains("Mode", "Source files", "Filter the outline", "Sentence to translate")
                .anyMatch(name -> name.startsWith("Text of"));

        push(KeyCode.SHORTCUT, KeyCode.L).push(KeyCode.F6).push(KeyCode.RIGHT);
        assertThat(focused()).startsWith("estación");
        push(KeyCode.DOWN);
        assertThat(focused()).isEqualTo("estación.n.f.sg");
        push(KeyCode.UP).push(KeyCode.RIGHT).push(KeyCode.RIGHT).push(KeyCode.ENTER);
        waitForText("Add the word");
        push(KeyCode.F6).push(KeyCode.SPACE);
        waitForText("Forms");
        // Enter comes before the preview is ready, and must not be lost.
        interact(() -> {
            TextField translation = lookup("#target-word").query();
            translation.setText("penguin");
            translation.fireEvent(
                    new KeyEvent(KeyEvent.KEY_PRESSED, "", "", KeyCode.ENTER, false, false, false, false));
        });
        waitUntil(() -> lookup("#result").queryLabeled().getText().contains("penguin"));
    }

    private Parent root() {
        return lookup(".top-bar").query().getScene().getRoot();
    }

    private String focused() {
        return onUi(() -> String.valueOf(root().getScene().getFocusOwner().getAccessibleText()));
    }

    private static void findFaults(Node node, List<String> faults) {
        boolean needsName = node instanceof ButtonBase
                || node instanceof TextInputControl
                || node instanceof ComboBoxBase
                || node instanceof ChoiceBox
                || node instanceof ListView
                || node instanceof TableView
                || node instanceof Slider
                || node instanceof Spinner
                || node instanceof CodeArea;
        boolean isNamed = isText(node.getAccessibleText())
                || (node instanceof Labeled labeled && isText(labeled.getText()))
                || node.queryAccessibleAttribute(AccessibleAttribute.LABELED_BY) != null;
        // A hidden button may get its text when it is shown.
        boolean isBlankForNow = node instanceof Labeled blank && blank.getGraphic() == null && !isInSight(node);
        if (needsName && !isNamed && !isBlankForNow && node.isVisible()) {
            faults.add("no name: " + placeOf(node));
        }
        if (isInSight(node)
                && node instanceof ListView<?> list
                && list.getItems().isEmpty()
                && list.getPlaceholder() == null) {
            faults.add("empty and silent: " + placeOf(node));
        }
        if (node instanceof TableView<?> table && table.getPlaceholder() == null) {
            faults.add("empty and silent: " + placeOf(node));
        }
        // The parts of a drop-down list or a spinner go by its name.
        if (node instanceof Parent parent && !(node instanceof ComboBoxBase || node instanceof Spinner)) {
            parent.getChildrenUnmodifiable().forEach(child -> findFaults(child, faults));
        }
    }

    private static boolean isText(String text) {
        return text != null && !text.isBlank();
    }

    private static String placeOf(Node node) {
        return node + " in "
                + Stream.iterate(node, Objects::nonNull, Node::getParent)
                        .map(Object::getClass)
                        .filter(type -> type.getName().startsWith("org.pairwright"))
                        .map(Class::getSimpleName)
                        .findFirst()
                        .orElse("a dialog");
    }
}
