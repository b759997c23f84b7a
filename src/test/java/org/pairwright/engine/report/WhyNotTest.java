package org.pairwright.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleAnswer;

class WhyNotTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            1 | red cat   | It was applied to "red cat".
            2 | red cat   | It matched "red", but lost because rule 1 matches more words.
            5 | cat       | It matched "cat", but lost because rule 3 is as long and comes first.
            2 | red       | It matched "red", but lost because it rejected the match with <reject-current-rule>.
            3 | red cat   | It fits "cat", but rule 1 (ADJ NOUN) began further left, and had already taken "red cat".
            4 | red the cat | At "the cat", cat.n.sg does not fit item 2 (plural): it has <sg> where <pl> is wanted (the item takes <n><pl>, they<prn>).
            1 | red sheep | At "red sheep", sheep.n does not fit item 2 (noun): its tags end where * wants at least one more.
            1 | red zebra | At "red zebra", *zebra does not fit item 2 (noun): it is an unknown word, and so has no tags.
            1 | the red   | At "red", the text has no word left for item 2 (noun).
            1 | cat       | At "cat", the text has no word before for item 1 (adj).
            """)
    void aTransferRuleAnswers(int rule, String sentence, String answer) {
        assertThat(answers(TinyMode.transfer(rule, sentence), Origin.NONE)).containsExactly(answer);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            2 | river red bank | It was applied to "river red bank".
            1 | river bank | It matched "bank", but lost because it was outweighed: rule 2 selected "orilla", with weight 2.5, against 1.
            3 | bank       | It matched "bank", but lost because no translation of "bank" fits "select ribera<*>".
            4 | cat        | It fits "cat", but there was nothing to choose: it acts on no word here that has several translations.
            2 | river the cat bank | At "cat bank", cat.n.sg does not fit item 1 (river): its lemma is "cat", not "river".
            5 | bank cat   | At "bank cat", cat.n.sg does not fit item 2 (*<n><pl>): it has <sg> where <pl> is wanted.
            """)
    void aSelectionRuleAnswers(int rule, String sentence, String answer) {
        assertThat(answers(TinyMode.selection(rule, sentence), Origin.NONE)).containsExactly(answer);
    }

    @Test
    void aPickedWordNarrowsTheQuestion() {
        assertThat(answers(TinyMode.transfer(1, "red cat red sheep"), Origin.of(3)))
                .singleElement()
                .asString()
                .startsWith("At \"red sheep\", sheep.n does not fit");
    }

    @Test
    void aLineInsideARuleFindsIt() {
        Predicate<Path> transfer = Path.of("rules.t1x")::equals;

        Trace trace = TinyMode.PIPELINE.trace("red");

        assertThat(StageRule.at(trace, transfer, 20)).contains(TinyMode.transfer(2, "red"));
        assertThat(StageRule.at(trace, transfer, 3)).isEmpty();
    }

    private static List<String> answers(StageRule rule, Origin here) {
        return rule.whyNot(here).stream().map(RuleAnswer::text).toList();
    }
}
