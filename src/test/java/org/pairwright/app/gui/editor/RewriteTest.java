package org.pairwright.app.gui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Test;
import org.pairwright.app.gui.session.Rewrite;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.TextFile;

class RewriteTest extends EditorTestBase {
    @Test
    void oneUndoTakesBackAnEditOfSeveralFiles() {
        Path rules = source("spa-eng.lrx");
        Path words = source("spa-eng.dix");
        String saved = TextFile.read(words).text();
        SourceArea area = open(rules);

        append(rules, words);
        assertThat(onUi(() -> areaOf(words).orElseThrow().getText())).isEqualTo(saved + "<!-- new -->");
        assertThat(TextFile.read(words).text()).isEqualTo(saved);

        open(rules);
        push(KeyCode.SHORTCUT, KeyCode.Z);
        waitUntil(() -> session.drafts().isEmpty());
        interact(area::redo);
        waitUntil(() -> session.drafts().filesProperty().get().equals(Set.of(rules, words)));
    }

    @Test
    void laterEditsOfAnotherFileAreNotUndone() {
        Path rules = source("spa-eng.lrx");
        Path words = source("spa-eng.dix");
        append(rules, words);
        SourceArea later = open(words);
        interact(() -> later.appendText("mine"));

        interact(open(rules)::undo);

        waitUntil(() -> session.drafts().filesProperty().get().equals(Set.of(words)));
        assertThat(onUi(() -> later.getText())).endsWith("<!-- new -->mine");
        assertThat(session.reports()).singleElement().asString().contains("not undone");
    }

    private void append(Path... files) {
        Rewrite rewrite = new Rewrite(PairEdit.all(Stream.of(files)
                .map(file -> PairEdit.of(file, "", text -> text + "<!-- new -->"))
                .toList()));
        interact(() -> session.signals().rewritten().send(rewrite));
        waitUntil(() -> session.drafts().filesProperty().get().equals(Set.of(files))
                && Stream.of(files).allMatch(file -> areaOf(file).isPresent()));
    }
}
