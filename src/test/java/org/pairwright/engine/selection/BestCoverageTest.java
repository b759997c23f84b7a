package org.pairwright.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Stages;

class BestCoverageTest {
    /** The rules that the paper's Figure 2 describes. */
    private static final String SEASONS = """
            <rules>
            <rule weight="%s"><match lemma="estación"><select lemma="station"/></match></rule>
            <rule><match lemma="estación"><select lemma="season"/></match>
              <or><match lemma="seco"/><match lemma="lluvioso"/></or></rule>
            <rule><match lemma="estación"><select lemma="season"/></match>
              <match lemma="de"/><match tags="det.*"/><match lemma="año"/></rule>
            </rules>""";

    private static final String WORD = "^estación<n><f><sg>/station<n><sg>/season<n><sg>$ ";
    private static final String DRY = "^seco<adj><f><sg>/dry<adj>$";

    private final List<TraceEvent> events = new ArrayList<>();

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void thePapersExampleWorksEitherWay(boolean bestCoverage) {
        Stage stage = stage(SEASONS.formatted(bestCoverage ? 1 : 0.5)).withBestCoverage(bestCoverage);
        String ofTheYear = "^de<pr>/of<pr>$ ^el<det><def>/the<det><def>$ ^año<n><m><sg>/year<n><sg>$";

        assertThat(Stages.run(stage, WORD + "^grande<adj>/big<adj>$")).contains("<sg>/station<n><sg>$");
        assertThat(Stages.run(stage, WORD + DRY)).contains("<f><sg>/season<n><sg>$");
        assertThat(Stages.run(stage, WORD + ofTheYear, events::add)).contains("<f><sg>/season<n><sg>$");
        assertThat(applied()).extracting(rule -> rule.rule().number()).containsExactly(3);
    }

    @Test
    void unweightedItTiesUnderApertiumAndTheDictionarysOrderDecides() {
        Stage stage = stage(SEASONS.formatted(1));
        String seasonFirst = "^estación<n><f><sg>/season<n><sg>/station<n><sg>$ ";

        assertThat(Stages.run(stage, seasonFirst)).contains("<f><sg>/station<n><sg>$");
        assertThat(Stages.run(stage, seasonFirst + DRY)).contains("<f><sg>/season<n><sg>$");
        assertThat(Stages.run(stage, WORD + DRY)).contains("<f><sg>/station<n><sg>$");
    }

    @Test
    void theLongerRuleWinsWhateverItsWeightAndTheTraceSaysSo() {
        SelectionStage stage = stage(SEASONS.formatted(5));

        assertThat(Stages.run(stage, WORD + DRY)).contains("<sg>/station<n><sg>$");
        assertThat(Stages.run(stage.withBestCoverage(true), WORD + DRY, events::add))
                .contains("<f><sg>/season<n><sg>$");
        assertThat(events)
                .filteredOn(TraceEvent.RuleLost.class::isInstance)
                .map(lost -> ((TraceEvent.RuleLost) lost).why())
                .containsExactly("the best coverage gives its words to rule 2");
    }

    @Test
    void wordsComeOutWhileRulesAreStillOpen() {
        Stage stage = stage(
                        "<rules><rule><match/><match lemma='estación'><select lemma='season'/></match></rule></rules>")
                .withBestCoverage(true);
        TokenList out = new TokenList();
        TokenSink run = stage.start(out, TraceSink.OFF);
        for (int i = 0; i < 100; i++) {
            run.word(i % 3 == 0 ? "estación<n>/station<n>/season<n>" : "y<cnj>/and<cnj>", Origin.NONE);
        }
        assertThat(out.tokens()).hasSizeGreaterThan(90);
    }

    /** Rules are written as letters, with a dot for any word and a question mark for any word or none. */
    @Test
    void agreesWithExhaustiveSearch() {
        for (int seed = 0; seed < 1500; seed++) {
            Dice dice = new Dice(seed);
            List<String> rules = List.of(dice.some(
                            1,
                            6,
                            " ",
                            () -> dice.some(0, 2, "", () -> dice.pick("a", "b", ".", "?"))
                                    + dice.pick("A", "B", "C")
                                    + dice.some(0, 2, "", () -> dice.pick("a", "b", "c", "?")))
                    .split(" ", -1));
            int[] weights = rules.stream().mapToInt(rule -> 1 + dice.below(3)).toArray();
            String text = dice.some(1, 11, "", () -> dice.pick("a", "b", "c"));
            String xml = IntStream.range(0, rules.size())
                    .mapToObj(i -> "<rule weight='" + weights[i] + "'>" + markup(rules.get(i)) + "</rule>")
                    .collect(Collectors.joining("", "<rules>", "</rules>"));
            events.clear();
            String output = Stages.run(
                    stage(xml).withBestCoverage(true), text.replaceAll("[abc]", "^$0<n>/x<n>/y<n>\\$"), events::add);

            int[] found = new int[3];
            int free = 0;
            for (TraceEvent.RuleApplied rule : applied()) {
                int index = rule.rule().number() - 1;
                assertThat(rule.from()).isGreaterThanOrEqualTo(free);
                assertThat(fits(rules.get(index), text.substring(rule.from(), rule.to())))
                        .isTrue();
                found = plus(found, rule.to() - rule.from(), weights[index]);
                free = rule.to();
            }
            assertThat(found).as("%s on %s", rules, text).isEqualTo(best(rules, weights, text));
            assertThat(output.split("/x", -1))
                    .hasSize(1 + text.length() - applied().size());
        }
    }

    /** Words covered, rules used (negated) and weight, over every way of covering the text. */
    private static int[] best(List<String> rules, int[] weights, String text) {
        int[] best = text.isEmpty() ? new int[3] : best(rules, weights, text.substring(1));
        for (int length = 1; length <= text.length(); length++) {
            for (int i = 0; i < rules.size(); i++) {
                if (fits(rules.get(i), text.substring(0, length))) {
                    int[] other = plus(best(rules, weights, text.substring(length)), length, weights[i]);
                    best = Arrays.compare(other, best) > 0 ? other : best;
                }
            }
        }
        return best;
    }

    private static boolean fits(String rule, String words) {
        if (rule.isEmpty()) {
            return words.isEmpty();
        }
        char first = Character.toLowerCase(rule.charAt(0));
        boolean takes = !words.isEmpty() && (!Character.isLetter(first) || first == words.charAt(0));
        return (takes && fits(rule.substring(1), words.substring(1)))
                || (first == '?' && fits(rule.substring(1), words));
    }

    private static int[] plus(int[] merit, int words, int weight) {
        return new int[] {merit[0] + words, merit[1] - 1, merit[2] + weight};
    }

    private static String markup(String rule) {
        return rule.chars()
                .mapToObj(c -> switch (c) {
                    case '.' -> "<match/>";
                    case '?' -> "<repeat from='0' upto='1'><match/></repeat>";
                    case 'A', 'B', 'C' -> "<match lemma='" + (char) (c + 'a' - 'A') + "'><select lemma='y'/></match>";
                    default -> "<match lemma='" + (char) c + "'/>";
                })
                .collect(Collectors.joining());
    }

    private List<TraceEvent.RuleApplied> applied() {
        return events.stream()
                .filter(TraceEvent.RuleApplied.class::isInstance)
                .map(TraceEvent.RuleApplied.class::cast)
                .toList();
    }

    private static SelectionStage stage(String rules) {
        return new SelectionStage(
                SelectionRules.compile(Xml.parse(TextFile.of(Path.of("rules.lrx"), rules))),
                new SelectionOptions(false));
    }
}
