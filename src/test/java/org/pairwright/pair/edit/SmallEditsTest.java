package org.pairwright.pair.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.PairEdit;
import org.pairwright.pair.Snapshot;
import org.pairwright.pair.SourceFile;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Folders;

class SmallEditsTest {
    private static final Path FILE = Path.of("source.xml");

    @Test
    void aRestrictionIsLiftedWhateverTheEntrysCommentSays() {
        String text = "<dictionary><section><e c=\"a -> b, r='LR'\"%s><i>a</i></e></section></dictionary>";
        String restricted = text.formatted(" r=\"LR\"");
        XmlElement entry = new DixEntries(Xml.parse(TextFile.of(FILE, restricted)))
                .all()
                .findFirst()
                .orElseThrow();

        assertThat(EntryEdits.lift(entry, List.of("r")).applyTo(file -> restricted))
                .containsEntry(FILE, text.formatted(""));
    }

    @ParameterizedTest
    @ValueSource(strings = {"<lrx/>", "<?xml version='1.0'?>\n<!-- <rules> -->\n<lrx>\n</lrx>\n"})
    void aRuleGoesIntoAFileThatHasNoRulesElement(String text) {
        XmlElement root = Xml.parse(TextFile.of(FILE, RuleFile.with(RuleFile.withGap(text, 2), List.of("<rule/>"))));

        assertThat(root.children())
                .map(part -> part.name() + part.children().size())
                .containsExactly("def-seqs1", "rules1");
        assertThat(RuleFile.with(text, List.of())).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(strings = {"../spa-eng", "my mode"})
    void aNewSelectionStageLiesInThePairWhateverTheModeIsCalled(String name, @TempDir Path scratch) throws IOException {
        Path folder = Folders.demo(scratch);
        Files.move(folder.resolve("apertium-spa-eng.spa-eng.dix"), folder.resolve("bilingual.dix"));
        Files.writeString(folder.resolve("Makefile"), "bil.bin: bilingual.dix\n\tlt-comp lr $< $@\n");
        Files.writeString(folder.resolve("modes.xml"), """
                <modes><mode name="%s"><pipeline>
                <program name="lt-proc -b"><file name="bil.bin"/></program>
                </pipeline></mode></modes>""".formatted(name));
        try (Pair pair = Pair.open(folder)) {
            PairEdit setup = NewStage.SELECTION.addTo(pair.snapshot(name, RunOptions.DEFAULT));
            setup.save(pair);

            assertThat(setup.files().get(0)).hasParentRaw(pair.folder());
            assertThat(pair.load(name, RunOptions.DEFAULT).pipeline().steps()).hasSize(2);
        }
    }

    @Test
    void aConstraintGrammarIsAddedAsSelectionIs(@TempDir Path scratch) {
        NewStage grammar = new NewStage(
                StageRole.ANALYSIS, "cg-proc -w", "cg-comp", ".rlx", ".rlx.bin", "DELIMITERS = \"<.>\" ;\nSECTION\n");
        try (Pair pair = Pair.open(Folders.demo(scratch))) {
            Snapshot before = pair.snapshot(DemoPair.MODE, RunOptions.DEFAULT);
            PairEdit edit = grammar.addTo(before);
            Snapshot after = before.with(edit);

            assertThat(after.plans())
                    .extracting(plan -> plan.call().program())
                    .containsSequence("cg-proc", "apertium-tagger");
            assertThat(after.sources())
                    .extracting(SourceFile::path)
                    .contains(edit.files().get(0));
            assertThat(edit.files().get(0))
                    .hasFileName("apertium-spa-eng.spa-eng.rlx")
                    .doesNotExist();
        }
    }
}
