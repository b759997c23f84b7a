package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pairwright.pair.check.Sources.RULES;
import static org.pairwright.pair.check.Sources.assertOnly;
import static org.pairwright.pair.check.Sources.changed;
import static org.pairwright.pair.check.Sources.check;
import static org.pairwright.pair.check.Sources.fixed;
import static org.pairwright.pair.check.Sources.problems;

import java.nio.file.Path;
import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.transfer.TransferDialect;
import org.pairwright.engine.transfer.TransferRules;
import org.pairwright.pair.PairEdit;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

class TransferChecksTest {
    private static final String RULE = "<rule%s><pattern><pattern-item n=\"noun\"/></pattern><action/></rule>\n";

    @Test
    void soundRulesHaveNoFindings() {
        assertThat(check(RULES)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            part="number"           | part="nubmer"           | 10 error No attribute
            <pattern-item n="noun"  | <pattern-item n="nuon"  | 14 error No category
            <call-macro n="note"    | <call-macro n="noet"    | 16 error No macro
            <var n="last"           | <var n="lats"           | 10 error No variable
            side="sl"               | sid="sl"                | 17 error <clip> takes no attribute
            side="sl"               | side="SL"               | 17 error side="SL" is not allowed
            <with-param pos="1"/>   | <with-parm pos="1"/>    | 16 error There is no <with-parm>
            """)
    void aMisspellingIsOneErrorThatItsFixUndoes(String right, String wrong, String expected) {
        String slipped = changed(RULES, right, wrong);
        assertOnly(slipped, expected);
        assertThat(fixed(slipped, "Change to")).isEqualTo(RULES);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <with-param pos="1"/>   | <with-param pos="1"/><with-param pos="1"/> | 16 error Macro "note" takes 1
            pos="1" side="sl"       | pos="2" side="sl"       | 17 error There is no position 2
            pos="1" side="tl"       | pos="2" side="tl"       | 10 error There is no position 2
            pos="1" side="sl"       | pos="x" side="sl"       | 17 error pos="x" is not a number
            side="sl"               | ''                      | 17 error <clip> has no side
            <out>                   | <out>oops               | 17 error The text "oops"
            <out>                   | <out><lit v="a"/>       | 17 error <lit> cannot stand in <out>
            </action>               | </action><action/>      | 18 error <action> is out of order
            </action>               | <let><var n="last"/></let></action> | 18 error <let> is incomplete
            </out>                  | </uot>                  | 17 error Malformed XML
            <def-var n="last"/>     | <def-var n="last"/><def-var n="last" v="x"/> | 7 error The variable "last" is already
            tags="sg"               | tags="sg/pl"            | 5 warning Transfer cuts a word
            """)
    void aMistakeIsReportedOnceAtItsLine(String right, String wrong, String expected) {
        assertOnly(changed(RULES, right, wrong), expected);
    }

    @Test
    void oneRunFindsErrorsAndWarningsOfEveryKind() {
        String text = changed(RULES, "part=\"lem\"", "part=\"unheard\"");
        text = changed(text, "<with-param pos=\"1\"/>", "<with-param pos=\"3\" zzz=\"\"/>");
        text = changed(text, "  </section-rules>", RULE.formatted("") + "</section-rules>");
        assertThat(check(text)).extracting(CheckFinding::line).containsExactly(16, 16, 17, 20);
        assertThat(problems(text).get(3)).contains("warning Rule 2 can never fire", "rule 1");
    }

    @Test
    void slipsThatApertiumRunsStillLoad() {
        String slipped = changed(RULES, "<call-macro n=\"note\"", "<call-macro n=\"noet\"");
        assertThat(TransferRules.compile(
                                Xml.parse(TextFile.of(Path.of("a.t1x"), slipped)),
                                TransferDialect.of(ApertiumRelease.V3_8))
                        .warnings())
                .singleElement()
                .matches(warning -> !warning.isError());
    }

    @Test
    void aRuleThatSomeVariantFiresIsNotHidden() {
        String variants = RULE.formatted(" v=\"a\"") + RULE.formatted(" v=\"b\"") + RULE.formatted(" alt=\"c\"");
        assertThat(check(changed(RULES, "<section-rules>", "<section-rules>" + variants)))
                .isEmpty();
        assertOnly(
                changed(
                        RULES,
                        "<section-rules>",
                        "<section-rules>" + RULE.formatted(" v=\"a\"").repeat(2)),
                "13 warning Rule 2 can never fire");
    }

    @Test
    void aCapitalInACategoryIsLowered() {
        String text = changed(RULES, "<cat-item ", "<cat-item lemma='Ofen' ");
        assertThat(problems(text).get(0)).startsWith("3 warning This item never matches");
        assertThat(fixed(text, "Change to")).isEqualTo(text.replace("Ofen", "ofen"));
    }

    @Test
    void aVariableIsDeclaredInTheFilesLayout() {
        String text = changed(RULES, "</out>", "<var n=\"next\"/></out>");
        assertThat(fixed(text, "Declare"))
                .isEqualTo(changed(text, "number -->\n", "number -->\n    <def-var n=\"next\"/>\n"));
        String without = RULES.replaceAll("(?s)  <section-def-vars>.*</section-def-vars>\n", "");
        assertThat(check(fixed(without, "Declare"))).isEmpty();
    }

    @Test
    void anUnusedDefinitionIsRemovedWithItsLines() {
        String spare = "    <def-cat n=\"spare\" c=\"a > b\">\n<!-- </def-cat> --><cat-item tags=\"x\"/>\n</def-cat>\n";
        String text = changed(RULES, "  </section-def-cats>", spare + "  </section-def-cats>");
        assertOnly(text, "4 warning The category \"spare\" is never used");
        assertThat(fixed(text, "Remove")).isEqualTo(RULES);
    }

    @Test
    void bothTagsOfAnElementAreRenamed() {
        assertThat(fixed(RULES.replace("action>", "acton>"), "Change to")).isEqualTo(RULES);
    }

    @Test
    void aFixRefusesAnotherText() {
        String text = changed(RULES, "<var n=\"last\"", "<var n=\"lats\"");
        PairEdit fix = check(text).get(0).fixes().get(0);
        assertThatThrownBy(() -> fix.applyTo(file -> "\n" + text)).hasMessageContaining("has changed");
    }

    @Test
    void lostFormattingAndInnerCapitalsAreWarnedOf() {
        assertOnly(
                changed(RULES, "</pattern>", "<pattern-item n=\"noun\"/></pattern>"),
                "13 warning Formatting such as bold is lost from word 2");
        assertOnly(
                changed(RULES, "</lu>", "<get-case-from pos=\"1\"><lit v=\"de Vries\"/></get-case-from></lu>"),
                "17 warning Copying case onto \"de Vries\"");
    }

    @Test
    void noMutilationOfTheRulesBreaksTheCheckerOrItsFixes() {
        Random random = new Random(4);
        List<String> words = Pattern.compile("[a-z0-9-]+")
                .matcher(RULES)
                .results()
                .map(word -> word.group())
                .distinct()
                .toList();
        for (int round = 0; round < 500; round++) {
            String word = words.get(random.nextInt(words.size()));
            String text =
                    RULES.replaceAll("(?<=[<\" /])" + word + "(?=[>\" =/])", words.get(random.nextInt(words.size())));
            for (CheckFinding finding : check(text)) {
                assertThat(finding.line()).isPositive();
                assertThat(finding.diagnostic().remedy()).isNotEmpty();
                finding.fixes()
                        .forEach(fix -> assertThat(problems(Sources.applied(fix, text)))
                                .noneMatch(problem -> problem.contains("Malformed")));
            }
        }
    }
}
