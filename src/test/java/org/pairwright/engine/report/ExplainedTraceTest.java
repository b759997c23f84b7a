package org.pairwright.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.tagger.TaggerType;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.engine.transfer.TransferDialect;
import org.pairwright.engine.transfer.TransferRules;
import org.pairwright.engine.transfer.TransferStage;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

class ExplainedTraceTest {
    private final Pipeline pipeline = TinyMode.PIPELINE;

    @Test
    void stepsShowMacrosVariablesAndOutput() {
        assertThat(TraceText.steps(TinyMode.transfer(1, "red cats"))).isEqualTo("""
                Transfer: rule 1 (ADJ NOUN), rules.t1x:14
                    14  match red, cat
                    15  call remember with cat
                    11    number := "<pl>"
                    16  out "^gato<n><pl>$ ^rojo<adj>$"
                """);
    }

    @Test
    void stepsShowBranchesAndWhichRuleSetAVariable() {
        assertThat(TraceText.steps(TinyMode.transfer(2, "red the red cats red")))
                .isEqualTo("""
                Transfer: rule 2 (adj), rules.t1x:18
                    18  match red
                    19  no: when number [] is "<pl>"
                    21  yes: otherwise
                    21    reject this match
                    18  match red
                          number is "<pl>", set by rule 1 at line 11
                    19  yes: when number [<pl>] is "<pl>"
                    20    1.tl.lem := "rojos"
                    22  out "^rojos<adj>$"
                """);
    }

    @Test
    void detailsShowTestsWithTheirWordsAndWhatLost() {
        assertThat(TraceText.of(pipeline.trace("", "river red bank red"), List.of(), true))
                .contains("""
                  - rule 2 (river (*<adj>)×0–2 bank → orilla) applied to "river red bank", rules.lrx:3
                      yes: river, at "river"
                      yes: (*<adj>)×0–2, at "red"
                """, """
                  - banco.n.sg was dropped because rule 2 selected "orilla", with weight 2.5
                """, """
                  - rule 2 (adj) matched "red", but lost because it rejected the match with <reject-current-rule>, rules.t1x:18
                      no: number [<sg>] is "<pl>"
                """);
    }

    @Test
    void aTestNamesItsWordsAndLeavesNoNoticeOfAPartThatItNeverReached() {
        String rules = """
                <transfer><section-def-cats><def-cat n="n"><cat-item tags="n"/></def-cat></section-def-cats>
                <section-rules><rule><pattern><pattern-item n="n"/><pattern-item n="n"/></pattern><action><choose>
                <when><test><or><equal><clip pos="2" side="tl" part="lem"/><lit v="y"/></equal>
                <equal><clip pos="9" side="tl" part="lem"/><lit v="z"/></equal></or></test><out><b/></out></when>
                </choose></action></rule></section-rules></transfer>""";
        Step transfer = pipeline.steps()
                .get(2)
                .withStage(new TransferStage(
                        TransferRules.compile(
                                Xml.parse(TextFile.of(Path.of("r.t1x"), rules)),
                                TransferDialect.of(ApertiumRelease.V3_8)),
                        new TransferStage.Options(TransferStage.Input.TRANSLATED, false)));
        Pipeline two = new Pipeline(List.of(pipeline.steps().get(0), transfer), List.of());

        Trace trace = two.runOn(two.trace("the cat"), new TreeMap<>(Map.of(0, "^a<n>/x<n>$ ^b<n>/y<n>$")));

        assertThat(StageReport.of(trace, 1).applied().get(0).tests())
                .containsExactly(new TestOutcome(
                        TestOutcome.Role.BRANCH,
                        "2.tl.lem [y] is \"y\" or 9.tl.lem [] is \"z\"",
                        true,
                        List.of(new TracedWord("b<n>/y<n>", Origin.of(1))),
                        new SourceLocation(Path.of("r.t1x"), 3, 1)));
        assertThat(trace.stages().get(1).notices()).isEmpty();
    }

    @Test
    void theLinesBeforeLeaveTheirState() {
        Trace trace = pipeline.trace("the cat\nred cats\n", "red");

        assertThat(trace.result()).isEqualTo("rojos");
        assertThat(trace.note()).isEqualTo("The lines before change this translation. Alone, it is: rojo");
        assertThat(trace.ruleUses(trace.stages().get(2)))
                .extracting(RuleUse::outcome)
                .containsExactly("applied to \"red\"");
        assertThat(pipeline.trace("cat", "the").note())
                .isEqualTo("The lines before make no difference to this sentence.");
    }

    @Test
    void aRuleMayReachAcrossTheLineEnd() {
        Trace trace = pipeline.trace("river", "bank");

        assertThat(trace.result()).isEqualTo("orilla");
        assertThat(trace.ruleUses(trace.stages().get(1)))
                .extracting(RuleUse::outcome)
                .contains("applied to \"river bank\"");
    }

    @Test
    void droppedTranslationsSayWhy() {
        StageTrace selection = pipeline.trace("the river bank").stages().get(1);

        assertThat(DroppedReading.in(selection).get(2))
                .extracting(each -> each.form() + ": " + each.why())
                .containsExactly(
                        "bank<n><sg>/banco<n><sg>: rule 2 selected \"orilla\", with weight 2.5",
                        "bank<n><sg>/talud<n><sg>: rule 2 selected \"orilla\", with weight 2.5");
    }

    @Test
    void droppedReadingsAreThoseThatTheTaggerDidNotWrite() {
        StageTrace tagger = new StageTrace(
                new Step(TaggerType.DESCRIPTION, ProgramCall.of("tagger"), (next, trace) -> next),
                "",
                StreamParser.parse("^I/I<prn>$ ^saw/saw<n><sg>/see<vblex><past>$", false),
                StreamParser.parse("^I<prn>$ ^see<vblex><past>$", false),
                List.of());

        assertThat(DroppedReading.in(tagger).get(0)).isEmpty();
        assertThat(DroppedReading.in(tagger).get(1))
                .extracting(DroppedReading::form)
                .containsExactly("saw<n><sg>");
    }

    @Test
    void onlyTheWordsThatCrossAreShownAsReordered() {
        Trace trace = pipeline.trace("the red cat the red river");

        assertThat(OrderChange.in(trace, trace.stages().get(1))).isEmpty();
        List<OrderChange> moved = OrderChange.in(trace, trace.stages().get(2));
        assertThat(moved)
                .extracting(OrderChange::readable)
                .containsExactly("\"rojo gato\" becomes \"gato rojo\"", "\"rojo río\" becomes \"río rojo\"");
        assertThat(moved.get(1).links()).containsExactly(new OrderChange.Link(1, 0), new OrderChange.Link(0, 1));
    }

    @Test
    void anEditedOutputRunsOnAndKeepsItsOrigins() {
        Trace plain = pipeline.trace("the bank red");
        String edited = "^the<det>/el<det>$ ^red<adj>/rojo<adj>$ ^bank<n><sg>/talud<n><sg>$";

        Trace trace = pipeline.runOn(plain, new TreeMap<>(Map.of(1, edited)));

        assertThat(trace.result()).isEqualTo("el talud rojo");
        assertThat(trace.note())
                .isEqualTo("This is an experiment: the output of Lexical selection was edited by hand.");
        assertThat(trace.stages().get(1).words())
                .extracting(LexicalUnit::origin)
                .containsExactly(Origin.of(0), Origin.of(2), Origin.of(1));
        assertThat(trace.stages().get(0)).isEqualTo(plain.stages().get(0));
    }

    @Test
    void runningOnFromAnUntouchedOutputChangesNothing() {
        Trace plain = pipeline.trace("the red cats  red river bank");

        for (int i = 0; i < plain.stages().size(); i++) {
            Map<Integer, String> same = Map.of(i, plain.stages().get(i).streamText());
            assertThat(pipeline.runOn(plain, new TreeMap<>(same)).result()).isEqualTo(plain.result());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"^cat<n>", "^cat<n> ^red<adj>$"})
    void anUnclosedWordIsRefused(String edited) {
        assertThatThrownBy(() -> pipeline.runOn(pipeline.trace("cat"), new TreeMap<>(Map.of(0, edited))))
                .hasMessageContaining("The word ^cat<n> is not closed.");
    }

    @Test
    void thePairsOwnCommentsComeBeforeTheUsualMeanings(@TempDir Path folder) throws IOException {
        Path dictionary = Files.writeString(
                folder.resolve("a.dix"), "<dictionary><sdefs><sdef n='n' c='Nomen'/><sdef n='pl'/></sdefs><broken");

        assertThat(TagGlossary.of(List.of(folder.resolve("missing.dix"), dictionary))
                        .explain(Reading.parse("a<n><pl><2>")))
                .isEqualTo("n: Nomen\npl: Plural\n2: Takes the value of the chunk's tag 2");
    }

    @Test
    void thePageShowsWhatWasDroppedAndMovedAndKeepsMarkupAsText() {
        String page = TraceHtml.of("tiny", pipeline.trace("<i>", "river red bank <b>"), List.of(), TagGlossary.USUAL);

        assertThat(page)
                .contains(
                        "Dropped because rule 2 selected &quot;orilla&quot;",
                        "<abbr title=\"Adjective\">adj</abbr>",
                        "<path d=\"M3 0L1 1\"/>",
                        "&lt;b&gt;")
                .doesNotContain("<b>", "<i>");
    }

    @Test
    void directionGoesByMostLetters() {
        assertThat(TextDirection.isRightToLeft("BBC 12 کتاب")).isTrue();
        assertThat(TextDirection.isRightToLeft("کتاب किताब है")).isFalse();
    }
}
