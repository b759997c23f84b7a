package org.pairwright.app.gui.problems;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import java.util.Objects;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.fxmisc.richtext.CodeArea;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.editor.EditorView;
import org.pairwright.app.gui.editor.EditorViewModel;
import org.pairwright.app.gui.testing.DemoCopy;
import org.pairwright.app.gui.testing.WindowTestBase;
import org.pairwright.pair.check.CheckFinding;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Folders;

class ProblemsViewTest extends WindowTestBase {
    @Override
    protected void fill(Stage stage) {
        EditorViewModel documents = new EditorViewModel(session);
        EditorView editor = new EditorView(session, documents);
        ProblemsView problems = new ProblemsView(session, documents);
        problems.offerFixesIn(editor);
        VBox.setVgrow(editor, Priority.ALWAYS);
        showAlone(stage, new VBox(editor, problems));
    }

    @Test
    void aSlipAppearsAndItsFixMendsItUndoably() {
        CodeArea area = open("spa-eng.t1x");
        String sound = onUi(() -> area.getText());
        int name = sound.indexOf("<call-macro n=\"") + "<call-macro n=\"".length();
        interact(() -> area.moveTo(name));
        write("x");
        int line = onUi(area::getCurrentParagraph);

        waitForText("1 error");
        waitForText("line " + (line + 1) + ": No macro");
        interact(() -> area.showParagraphAtTop(line));
        waitUntil(() -> area.getParagraph(line).getParagraphStyle().contains("tone-error"));
        assertThat(onUi(() ->
                        Objects.requireNonNull(session.loadedProperty().get()).errors()))
                .isEmpty();

        clickOn((Node node) -> node instanceof Button button && button.getText().startsWith("Change to"));
        waitUntil(() -> area.getText().equals(sound));
        waitForText("0 errors");

        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitUntil(() -> area.getText().charAt(name) == 'x');
    }

    @Test
    void altEnterMendsTheCaretsLine() {
        CodeArea area = open("spa-eng.lrx");
        String sound = onUi(() -> area.getText());
        interact(() -> area.moveTo(sound.indexOf("<select lemma=\"season") + "<select lemma=\"sea".length()));
        write("s");
        waitUntil(
                () -> rows().stream().anyMatch(row -> row.contains("does not translate \"estación\" as \"seasson\"")));

        push(KeyCode.ALT, KeyCode.ENTER);

        waitUntil(() -> area.getText().equals(sound));
    }

    @Test
    void errorsComeFirstAndTheListNarrowsToTheOpenFile() throws IOException {
        Folders.edit(DemoCopy.source(folder, "spa-eng.t2x"), "<section-rules>", "<section-rules><stray/>");
        Folders.edit(DemoCopy.source(folder, "spa-eng.lrx"), "<rules>", "<rules><rule><match/></rule>");
        interact(session::filesChanged);
        open("spa-eng.lrx");
        waitUntil(() -> rows().stream().anyMatch(row -> row.contains("chooses nothing")));
        assertThat(onUi(this::rows).get(0)).contains("<stray>");

        clickOn("#this-file");

        waitForText("0 errors, 1 warning");
        assertThat(onUi(this::rows)).singleElement().asString().contains("chooses nothing");
    }

    private List<String> rows() {
        return lookup("#problems").<CheckFinding>queryListView().getItems().stream()
                .map(finding -> finding.diagnostic().message())
                .toList();
    }

    private CodeArea open(String briefName) {
        interact(() -> session.openLocation(new SourceLocation(DemoCopy.source(folder, briefName), 1, 1)));
        waitUntil(() -> lookup(".code-area").tryQuery().filter(Node::isFocused).isPresent());
        return lookup(".code-area").queryAs(CodeArea.class);
    }
}
