package org.pairwright.learn.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.learn.selection.CountedRules.Filter;
import org.pairwright.testing.Stages;

class MethodsTest {
    private static final Word BANK = Word.parse("bank<n><sg>/banco<n>/orilla<n>/banca<n>");

    private final List<Example> examples = new ArrayList<>();

    @Test
    void eachOfThePapersFiltersLeavesOutItsOwn() {
        see(9, "banco", "a _ b");
        see(1, "orilla", "once _ b");
        see(2, "orilla", "a _ .");
        see(1, "orilla", "tied _ b");
        see(1, "banca", "tied _ b");
        see(3, "orilla", "split _ b");
        see(2, "banco", "split _ b");
        see(2, "banca", "split _ b");

        assertThat(contexts(Filter.ALL)).containsExactly("_", "a _ b", "once _ b", "a _ .", "split _ b");
        assertThat(contexts(Filter.FILT1)).containsExactly("_", "a _ b", "a _ .", "split _ b");
        assertThat(contexts(Filter.FILT2)).containsExactly("_", "a _ b");
    }

    @Test
    void theDefaultMethodFindsAClueAtADistanceOnEitherSide() {
        see(30, "banco", "a b c d _ e");
        see(10, "orilla", "river b c d _ e");
        List<LearntRule> rules = MaxEnt.fit(BANK.headword(), examples);

        assertThat(choice(rules, "_ x y river")).contains("<sg>/orilla<n>$");
        assertThat(choice(rules, "river x x x x x x x _")).contains("<sg>/banco<n>$");
        assertThat(rules).extracting(LearntRule::translation).doesNotContain("banca");
    }

    @Test
    void contextsThatTellNothingGetNoRule() {
        for (String context : List.of("a _ b", "c _ d", "a _ d")) {
            see(30, "banco", context);
            see(10, "orilla", context);
        }
        assertThat(MaxEnt.fit(BANK.headword(), examples))
                .extracting(LearntRule::evidence)
                .containsExactly("90 of 120", "30 of 120");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "a<n>/b\\/c<n>/d<n>",
                "*<n>/b<n>/c<n>",
                "a<n>/b<n>+c<n>/d<n>",
                "𝒶<n>/b<n>/c<n>",
                "a<n>/b<n><m>/B<n><f>",
                "*a/b/c"
            })
    void noRuleIsLearntThatApertiumCouldNotRun(String form) {
        assertThat(Word.parse(form).isAmbiguous()).isFalse();
    }

    private void see(int times, String translation, String context) {
        List<Word> sentence = words(context);
        examples.addAll(Collections.nCopies(times, new Example(sentence, sentence.indexOf(BANK), translation, 1)));
    }

    private List<String> contexts(Filter filter) {
        return CountedRules.ngrams(BANK.headword(), examples, filter).stream()
                .map(rule -> rule.context().readable())
                .toList();
    }

    private static String choice(List<LearntRule> rules, String context) {
        return Stages.run(
                RuleText.alone(rules),
                String.join(
                        " ",
                        words(context).stream()
                                .map(word -> "^" + word.form() + "$")
                                .toList()));
    }

    private static List<Word> words(String context) {
        return Stream.of(context.split(" ", -1))
                .map(word ->
                        word.equals("_") ? BANK : Word.parse(word + (word.equals(".") ? "<sent>" : "<n>") + "/x<n>"))
                .toList();
    }
}
