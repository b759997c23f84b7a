package org.pairwright.app.gui.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.pipeline.ProgramCall;
import org.pairwright.engine.pipeline.StageKind;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;

class WordGroupTest {
    @Test
    void aRuleStandsUnderTheWordsItWroteWhereverTheyWent() {
        List<Token> input = List.of(word("a", 0), word("b", 1), word("c", 2), word("d", 3));
        List<Token> output = List.of(word("A", 0), word("C", 2), word("B", 1), word("D", 3));
        assertThat(groups(input, output, fired(7, 1, 3))).containsExactly("A []", "C B [7]", "D []");
    }

    @Test
    void overlappingRulesShareOneGroup() {
        List<Token> words = List.of(word("a", 0), word("b", 1), word("c", 2), word("d", 3));
        assertThat(groups(words, words, fired(1, 0, 2), fired(2, 1, 3))).containsExactly("a b c [1, 2]", "d []");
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

    private static List<String> groups(List<Token> input, List<Token> output, TraceEvent... events) {
        StageTrace stage = new StageTrace(
                StageKind.TRANSFER, "Transfer", ProgramCall.of("apertium-transfer"), input, output, List.of(events));
        return WordGroup.of(stage).stream()
                .map(group -> group.words().stream().map(WordText::headline).collect(Collectors.joining(" ")) + " "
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
