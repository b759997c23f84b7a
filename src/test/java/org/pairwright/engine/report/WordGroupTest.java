package org.pairwright.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.pair.Pair;
import org.pairwright.testing.Folders;

class WordGroupTest {
    @Test
    void aRuleStandsUnderTheWordsItWroteWhereverTheyWent() {
        List<Token> input = List.of(word("a", 0), word("b", 1), word("c", 2), word("d", 3));
        List<Token> output = List.of(word("A", 0), word("C", 2), word("B", 1), word("D", 3));
        assertThat(groups(input, output, fired(7, 1, 3))).containsExactly("A []", "C B [7]", "D []");
    }

    @Test
    void overlappingRulesEachStandUnderTheirOwnWords() {
        List<Token> words = List.of(word("a", 0), word("b", 1), word("c", 2), word("d", 3));
        assertThat(groups(words, words, fired(1, 0, 2), fired(2, 1, 3)))
                .containsExactly("a [1]", "b [1, 2]", "c [2]", "d []");
    }

    @Test
    void aRuleThatWroteNothingKeepsItsPlace() {
        List<Token> input = List.of(word("a", 0), word("b", 1), word("c", 2), word("d", 3));
        List<Token> output = List.of(word("A", 0), word("C", 2));
        assertThat(groups(input, output, fired(1, 1, 2), fired(2, 2, 3), fired(3, 3, 4)))
                .containsExactly("A []", " [1]", "C [2]", " [3]");
    }

    @Test
    void wordsSplitFromOneKeepTheirOwnRules() {
        List<Token> input = List.of(word("de", 0), word("el", 0), word("mar", 1));
        List<Token> output = List.of(word("of", 0), word("the-sea", 0, 1));
        assertThat(groups(input, output, fired(1, 0, 1), fired(2, 1, 3))).containsExactly("of [1]", "the-sea [2]");
    }

    @Test
    void aWordSplitFromARulesWordIsNotThatRules() {
        List<Token> input = List.of(word("de", 0), word("el", 0), word("mar", 1), word("azul", 2));
        List<Token> output = List.of(word("of", 0), word("the", 0), word("blue", 2), word("sea", 1));
        assertThat(groups(input, output, fired(4, 1, 4))).containsExactly("of []", "the blue sea [4]");
    }

    @Test
    void aTransferRuleHasExactlyTheWordsThatItWrote(@TempDir Path folder) throws IOException {
        Folders.write(folder.resolve("w.dix"), """
                <dictionary><sdefs><sdef n="pr"/><sdef n="det"/></sdefs><section id="main" type="standard">
                  <e><p><l>del</l><r>de<s n="pr"/><j/>el<s n="det"/></r></p></e>
                </section></dictionary>""");
        Folders.write(folder.resolve("r.t1x"), """
                <transfer><section-def-cats><def-cat n="pr"><cat-item tags="pr"/></def-cat></section-def-cats>
                <section-rules><rule><pattern><pattern-item n="pr"/></pattern><action><out>
                  <lu><lit v="out"/></lu><b/><lu><lit v="of"/></lu>
                </out></action></rule></section-rules></transfer>""");
        Folders.write(
                folder.resolve("modes/m.mode"), "lt-proc w.dix | apertium-pretransfer -n | apertium-transfer -n r.t1x");
        try (Pair pair = Pair.open(folder)) {
            List<StageTrace> stages =
                    pair.load("m", RunOptions.DEFAULT).pipeline().trace("del").stages();
            assertThat(drawn(stages.get(2))).containsExactly("out of [1]", "el []");
        }
    }

    private static List<String> groups(List<Token> input, List<Token> output, TraceEvent... events) {
        StageTrace stage = new StageTrace(
                new Step(
                        StageDescription.of(StageRole.TRANSFER),
                        ProgramCall.of("apertium-transfer"),
                        (next, trace) -> next),
                "Transfer",
                input,
                output,
                List.of(events));
        return drawn(stage);
    }

    private static List<String> drawn(StageTrace stage) {
        return WordGroup.of(stage).stream()
                .map(group -> group.words().stream()
                                .map(word -> word.head().lemma())
                                .collect(Collectors.joining(" ")) + " "
                        + group.rules().stream().map(use -> use.rule().number()).toList())
                .toList();
    }

    private static Token word(String lemma, Integer... origin) {
        return new Token(Token.Kind.WORD, lemma + "<n>", new Origin(List.of(origin), List.of()));
    }

    private static TraceEvent fired(int rule, int from, int to) {
        return new TraceEvent.RuleApplied(new RuleRef(rule, "", null), from, to);
    }
}
