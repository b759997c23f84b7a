package org.pairwright.learn.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.Mark;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.RuleWeights;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

/** How weights keep learnt rules under the linguist's, and which rules make sense alone. */
class RuleWeightsTest {
    private static final Headword BANK = new Headword("bank", "n.*");
    private static final Context AFTER_RIVER = new Context("w_", List.of(new Shape("river", null)));
    private static final Context NEAR_RIVER = new Context("w~_", List.of(new Shape("river", null)));

    @ParameterizedTest
    @ValueSource(doubles = {0.003, 0.5, 1, 40})
    void allOfAWordsLearntRulesTogetherWeighLessThanOneOfTheLinguists(double weight) {
        RuleWeights own = own("<rule weight='" + weight
                + "'><match lemma='river'/><match lemma='Bank'><select lemma='orilla'/></match></rule>");

        assertThat(RuleText.scaled(BANK, 1e9, own).doubleValue() * ContextTemplates.MOST)
                .isLessThan(Math.min(1, weight));
        assertThat(RuleText.scaled(BANK, 0, own)).isPositive().isLessThan(RuleText.scaled(BANK, 1, own));
        assertThat(own.levelling(BANK.shape(), "banco")).isEmpty();
    }

    @Test
    void levellingLetsTheLightestLearntRuleBeatADefaultButNoneAHeavierRule() {
        RuleWeights own = own("""
                <rule weight='2'><match lemma='bank'><select lemma='banco'/></match></rule>
                <rule weight='2.1'><match lemma='data'/><match lemma='bank'><select lemma='base'/></match></rule>""");
        double level = own.levelling(BANK.shape(), "orilla").orElseThrow().doubleValue();

        assertThat(level).isLessThan(2);
        assertThat(level + RuleText.scaled(BANK, 0, own).doubleValue()).isGreaterThan(2);
        assertThat(level + RuleText.scaled(BANK, 1e9, own).doubleValue() * ContextTemplates.MOST)
                .isLessThan(2.1);
        assertThat(own.lines(BANK.shape(), true)).containsExactly(1);
        assertThat(own.lines(BANK.shape(), false)).containsExactly(2);
    }

    @Test
    void aLearntOrAcceptedRuleIsTheLinguistsOnceItIsEdited() {
        String rule = "<rule c=\"%s\" weight=\"%s\"><match lemma=\"bank\"><select lemma=\"banco\"/></match></rule>";
        String learnt = Mark.signed(rule.formatted("Learnt: 3 of 4", "0.002"));
        String accepted = Mark.signed(rule.formatted("Accepted: bank = banco (n); 3 of 4", "0.002"));
        String lines = String.join(
                "\n",
                learnt,
                accepted.replace("><", ">  <"),
                rule.formatted("Accepted: by the first release", "0.002"),
                learnt.replace("0.002", "0.5"),
                accepted.replace("\"banco\"", "\"orilla\""),
                accepted.replace("]", "], checked"),
                rule.formatted("Accepted: by the first release", "2"),
                rule.formatted("Learnt: 3 of 4", "0.002"));

        assertThat(RuleText.unedited(
                        RuleFile.rulesIn(Xml.parse(TextFile.of(Path.of("own.lrx"), "<rules>" + lines + "</rules>")))))
                .extracting(SourceLocation::line)
                .containsExactlyInAnyOrder(1, 2, 3);
    }

    @Test
    void onlyTheWidestContextThatOverturnsTheDefaultAloneAndWasSeenTwiceIsOffered() {
        Context afterMud = new Context("w_", List.of(new Shape("mud", null)));
        Context afterGrass = new Context("w_", List.of(new Shape("grass", null)));
        List<LearntRule> rules = List.of(
                rule(Context.ANYWHERE, "banco", 2, 30),
                rule(Context.ANYWHERE, "orilla", 0.1, 10),
                rule(AFTER_RIVER, "orilla", 1, 4),
                rule(NEAR_RIVER, "orilla", 3, 6),
                rule(afterMud, "orilla", 1, 3),
                rule(afterGrass, "orilla", 5, 1));

        assertThat(RuleCandidates.decisive(rules)).singleElement().satisfies(offered -> {
            assertThat(offered.context()).isEqualTo(NEAR_RIVER);
            assertThat(offered.weight()).isGreaterThan(2);
        });
    }

    @Test
    void aContextImpliesTheWiderOnesOnItsOwnSide() {
        assertThat(AFTER_RIVER.implies(NEAR_RIVER)).isTrue();
        assertThat(AFTER_RIVER.implies(Context.ANYWHERE)).isTrue();
        assertThat(NEAR_RIVER.implies(AFTER_RIVER)).isFalse();
        assertThat(AFTER_RIVER.implies(new Context("_~w", AFTER_RIVER.shapes())))
                .isFalse();
    }

    @Test
    void tidyingPutsTheDefaultFirstAndDropsWhatCannotChangeAChoice() {
        List<LearntRule> tidied = Tidying.tidied(List.of(
                rule(Context.ANYWHERE, "orilla", -1, 10),
                rule(AFTER_RIVER, "orilla", 4, 5),
                rule(Context.ANYWHERE, "banca", -2, 1),
                rule(NEAR_RIVER, "banca", 0.5, 1),
                rule(Context.ANYWHERE, "banco", 1, 30)));

        assertThat(tidied)
                .extracting(rule -> rule.translation() + " " + rule.context().readable())
                .containsExactly("banco _", "orilla _", "banca _", "orilla river _");
        assertThat(tidied).allMatch(rule -> rule.weight() > 0);
        assertThat(tidied.get(0).weight() - tidied.get(1).weight()).isCloseTo(2, within(1e-9));
    }

    @Test
    void noClueLiesBeyondAnUnknownWord() {
        List<Word> sentence = Stream.of(
                        "river<n>/río<n>", "*zork/*zork", "old<adj>/viejo<adj>", "bank<n><sg>/banco<n>/orilla<n>")
                .map(Word::parse)
                .toList();

        assertThat(ContextTemplates.of(sentence, 3).keySet().stream()
                        .flatMap(context -> context.shapes().stream())
                        .map(Shape::lemma))
                .contains("old")
                .doesNotContain("river");
    }

    private static LearntRule rule(Context context, String translation, double weight, double right) {
        return new LearntRule(BANK, context, translation, weight, right, right);
    }

    private static RuleWeights own(String rules) {
        return RuleWeights.of(Xml.parse(TextFile.of(Path.of("own.lrx"), "<rules>" + rules + "</rules>")), at -> false);
    }
}
