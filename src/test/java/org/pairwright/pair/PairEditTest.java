package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

class PairEditTest {
    @TempDir
    Path scratch;

    private Pair pair;
    private Path rules;
    private Path grammar;

    @BeforeEach
    void openTheDemo() {
        pair = Pair.open(Folders.demo(scratch));
        rules = pair.folder().resolve("apertium-spa-eng.spa-eng.lrx");
        grammar = pair.folder().resolve("new.rlx");
    }

    @AfterEach
    void close() {
        pair.close();
    }

    @Test
    void sourcesThatAreNotXmlAreMadeAndChangedInTheirOwnLineEnds() throws IOException {
        Path makefile = Files.writeString(pair.folder().resolve("Makefile"), "all:\r\n");
        newGrammar().and(PairEdit.of(makefile, "", text -> text + "clean:\n")).save(pair);
        PairEdit.of(grammar, "", text -> text + "SECTION\n").save(pair);

        assertThat(grammar).hasContent("LIST N = n ;\nSECTION\n");
        assertThat(Files.readString(makefile)).isEqualTo("all:\r\nclean:\r\n");
    }

    @Test
    void nothingIsSavedIfOnePartWouldBreakItsFile() throws IOException {
        String before = Files.readString(rules);

        assertThatThrownBy(() -> newGrammar()
                        .and(PairEdit.of(rules, "", text -> text + "<"))
                        .save(pair))
                .hasMessageContaining("Malformed");
        assertThat(grammar).doesNotExist();
        assertThat(rules).hasContent(before);
    }

    @Test
    void aFileThatAppearedMeanwhileIsNotWrittenOver() throws IOException {
        PairEdit edit = newGrammar();
        Files.writeString(grammar, "# mine\n");

        assertThatThrownBy(() -> edit.save(pair)).hasMessageContaining("changed meanwhile");
        assertThat(grammar).hasContent("# mine\n");
    }

    @Test
    void itsDiffIsAPatchThatDoesWhatSavingDoes() throws IOException {
        PairEdit edit = newGrammar().and(PairEdit.of(rules, "", text -> text.replace("season", "period")));
        Snapshot mode = pair.snapshot(DemoPair.MODE, RunOptions.DEFAULT);
        Map<Path, String> after = edit.applyTo(mode::text);
        Native.runIn(pair.folder(), String.join("\n", edit.diff(mode)) + "\n", "git", "apply");

        assertThat(after)
                .hasSize(2)
                .allSatisfy((file, text) -> assertThat(mode.text(file)).isEqualTo(text));
    }

    private PairEdit newGrammar() {
        return PairEdit.replacing(grammar, "", "", "LIST N = n ;\n");
    }
}
