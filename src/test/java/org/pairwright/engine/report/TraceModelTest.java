package org.pairwright.engine.report;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageDescription;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.Step;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.engine.trace.TracedWord;
import org.pairwright.engine.trace.TreeNode;
import org.pairwright.source.SourceLocation;

/** A stage that no export knows, which tells of a context test, a parse that lost and a link with scores. */
class TraceModelTest {
    private static final RuleRef RULE = new RuleRef(7, "NOUN <b>", new SourceLocation(Path.of("a.rules"), 12, 1));
    private static final TracedWord CAT = new TracedWord("cat<n><sg>", Origin.of(0));
    private static final TracedWord BANK = new TracedWord("bank<n><sg>", Origin.of(1));
    private static final TracedWord THE = new TracedWord("the<det>", Origin.of(2));

    private final Trace trace = new Pipeline(
                    List.of(
                            TinyMode.PIPELINE.steps().get(0),
                            new Step(
                                    StageDescription.of("new", "New", StageRole.OTHER),
                                    ProgramCall.of("new-proc"),
                                    TraceModelTest::tell)),
                    List.of())
            .trace("", "cat bank the");

    private static TokenSink tell(TokenSink next, TraceSink trace) {
        TreeNode leaf = TreeNode.of(LexicalUnit.parse(CAT.form(), CAT.origin()), null);
        trace.accept(new TraceEvent.RuleApplied(
                RULE,
                1,
                2,
                List.of(new TestOutcome(TestOutcome.Role.CONDITION, "(-1 N)", true, List.of(CAT), RULE.at()))));
        trace.accept(
                new TraceEvent.Tree("Parse", new TreeNode("NP", List.of("sg"), CAT.origin(), RULE, List.of(leaf)), ""));
        trace.accept(new TraceEvent.Tree(
                "Parse", new TreeNode("VP", List.of(), CAT.origin(), null, List.of(leaf)), "it is lighter"));
        trace.accept(new TraceEvent.Link(
                THE,
                "refers to",
                List.of(
                        new TraceEvent.Link.Target(CAT, true, 2.5, "first noun"),
                        new TraceEvent.Link.Target(BANK, false, 1.0, "")),
                null));
        return next;
    }

    @Test
    void textShowsTreesAndLinksAndTheRestAsDetails() {
        String link = "  - \"the\" refers to \"cat\"\n      \"cat\" scores 2.5: first noun\n      \"bank\" scores 1\n";

        assertThat(TraceText.of(trace, List.of(), false))
                .contains("  - Parse:\n      NP sg, by rule 7\n        cat n.sg\n" + link)
                .doesNotContain("VP", "(-1 N)");
        assertThat(TraceText.of(trace, List.of(), true))
                .contains("      yes: (-1 N), at \"cat\"\n", "  - Parse that lost because it is lighter:\n      VP\n");
    }

    @Test
    void jsonHasItAll() throws IOException {
        JsonNode stage = new ObjectMapper()
                .readTree(TraceJson.of("a-b", trace, List.of()))
                .at("/stages/1");

        assertThat(stage.at("/rules/0/tests/0")).hasToString("""
                {"text":"(-1 N)","held":true,"condition":true,"file":"a.rules","line":12,"words":[{"word":"cat","from":[0]}]}""");
        assertThat(stage.at("/trees/0/roots/0/rule/number").asInt()).isEqualTo(7);
        assertThat(stage.at("/trees/0/roots/0/children/0")).hasToString("""
                {"label":"cat","features":["n","sg"],"from":[0],"children":[]}""");
        assertThat(stage.at("/trees/1/why").asText()).isEqualTo("it is lighter");
        assertThat(stage.at("/links/0/targets/0")).hasToString("""
                {"chosen":true,"word":"cat","from":[0],"score":2.5,"why":"first noun"}""");
    }

    @Test
    void thePageHasItAllAsText() {
        assertThat(TraceHtml.of("a-b", trace, List.of(), TagGlossary.USUAL))
                .contains(
                        "Yes: (-1 N), at &quot;cat&quot;",
                        "<bdi>NP</bdi>",
                        "Parse that lost because it is lighter",
                        "scores 2.5: first noun")
                .doesNotContain("<b>");
    }
}
