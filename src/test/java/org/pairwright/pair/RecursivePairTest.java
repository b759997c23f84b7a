package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.LongStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.pair.effect.EditReach;
import org.pairwright.pair.effect.Footprint;
import org.pairwright.pair.effect.RuleUses;
import org.pairwright.pair.effect.Sentences;
import org.pairwright.pair.effect.TranslatedCorpus;
import org.pairwright.source.Progress;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.RecursivePair;
import org.pairwright.testing.Requirements;

class RecursivePairTest {
    @TempDir
    Path folder;

    private Path rules;

    @BeforeEach
    void writePair() throws IOException {
        rules = RecursivePair.write(folder);
    }

    @Test
    void anUnsavedEditReachesTheLinesThatRanItsRule() throws IOException {
        try (Pair pair = Pair.open(folder)) {
            Snapshot saved = pair.snapshot("aa-bb", RunOptions.DEFAULT);
            TranslatedCorpus corpus = TranslatedCorpus.of(
                    saved.pipeline(), Sentences.of(List.of("old oars", "oar", "my old oar")), Progress.NONE);
            Pipeline edited = saved.withDrafts(Map.of(rules, Folders.edited(rules, "%2 _ 1", "1 _ %2")))
                    .pipeline();
            Pipeline longer = saved.withDrafts(Map.of(rules, RecursivePair.RULES + "DP -> N { mi@det _ 1 } ;"))
                    .pipeline();
            EditReach reach = corpus.reachOf(edited).orElseThrow();

            assertThat(corpus.translations()).containsExactly("palas vieja", "pala", "mi pala vieja");
            assertThat(corpus.again(edited, Progress.NONE).translations())
                    .containsExactly("vieja palas", "pala", "mi vieja pala");
            assertThat(corpus.again(longer, Progress.NONE).translation(1)).isEqualTo("mi pala");
            assertThat(LongStream.of(1, 2, 4)
                            .mapToObj(line -> reach.includes(
                                    BitSet.valueOf(new long[] {line}),
                                    new Footprint(Set.of(), Map.of(), List.of(), 1))))
                    .containsExactly(true, false, true);
            assertThat(new RuleUses(corpus, Progress.NONE).all())
                    .map(use -> use.at().line() + " " + use.sentences())
                    .containsExactly("2 [0, 1, 2]", "3 [0, 2]", "4 [2]");
        }
    }

    @Test
    void variablesStartAfreshOnEachLineOfACorpusButNotInRunningText() throws IOException {
        Folders.edit(
                rules,
                "%n { %1 }",
                "%n [$%before=$%last, $%last=1.number] { 1[number=(if ($%before = pl) pl else 1.number)] }");
        try (Pair pair = Pair.open(folder)) {
            Pipeline pipeline = pair.load("aa-bb", RunOptions.DEFAULT).pipeline();

            assertThat(TranslatedCorpus.of(pipeline, Sentences.of(List.of("oars", "oar")), Progress.NONE)
                            .translations())
                    .containsExactly("palas", "pala");
            assertThat(pipeline.translateLine("oars oar")).isEqualTo("palas palas");
        }
    }

    @Test
    void aHybridTakesThePhrasesOfTheParse() {
        try (Pair pair = Pair.open(folder)) {
            RulePair phrases =
                    RulePair.of(pair.load("aa-bb", RunOptions.DEFAULT).pipeline());

            assertThat(phrases.analyse("my old oar").matches())
                    .map(match -> match.target().text().strip())
                    .contains("pala", "pala vieja", "mi pala vieja");
        }
    }

    @Test
    void theMakefilesOptionsAreFollowed() throws IOException {
        Folders.edit(folder.resolve("Makefile"), "rtx-comp", "rtx-comp -S -e swap");
        assertThat(translate("old oar")).isEqualTo("vieja pala\n");

        Folders.edit(folder.resolve("Makefile"), "-S -e swap", "-l weights.txt");
        Folders.edit(rules, "NP -> ", "DP -> \"keep\" adj N { 1 _ 2 } ;\nNP -> ");
        Folders.edit(rules, "\"swap\"", "\"swap\" 2:");
        Files.writeString(folder.resolve("weights.txt"), "");
        assertThat(translate("old oar")).isEqualTo("pala vieja\n");
        Files.writeString(folder.resolve("weights.txt"), "keep\t5\told@adj.* pala@N.*\n");
        assertThat(translate("old oar")).isEqualTo("vieja pala\n");
    }

    @Test
    void aFlagThatWeLackRunsOutside() throws IOException {
        Requirements.program("rtx-comp");
        Folders.edit(folder.resolve("modes.xml"), "rtx-proc", "rtx-proc -T -m dot");
        try (Pair pair = Pair.open(folder)) {
            Pipeline pipeline = pair.load("aa-bb", RunOptions.DEFAULT).pipeline();

            assertThat(pipeline.step(StageRole.TRANSFER).orElseThrow().stage().runsOutside())
                    .isTrue();
            assertThat(pipeline.translateLine("oar")).contains("digraph");
        }
    }

    @Test
    void aMarkIsBlamedOnTheRuleThatHandedTheTagDown() throws IOException {
        Folders.edit(rules, "{ 1 _ 2 }", "{ 1 _ 2[number=du] }");
        assertThat(trace("my old oar")).contains("Recursive transfer rule 3 (DP → det NP) wrote “du”.");

        Files.writeString(rules, RecursivePair.RULES.replace("%N {", "%N [$number=du] {"));
        assertThat(trace("my old oar")).contains("Recursive transfer rule 2 (swap) wrote “du”.");
    }

    @Test
    void aMarkSaysThatNoRuleTookItsWord() throws IOException {
        Folders.edit(folder.resolve("aa-bb.dix"), "pala<s n=\"n\"/>", "pala<s n=\"n\"/><s n=\"det\"/>");
        Files.writeString(rules, RecursivePair.RULES + "DP -> n n adj { 1 _ 2 _ 3 } ;");

        assertThat(trace("oar oar"))
                .contains("#pala pala", "No rule of recursive transfer took the word", "Show rule 1, rules.rtx:2");
    }

    private String translate(String text) {
        return Cli.run(text + "\n", "translate", "-d", folder, "aa-bb");
    }

    private String trace(String text) {
        return Cli.run(text + "\n", "trace", "-d", folder, "aa-bb");
    }
}
