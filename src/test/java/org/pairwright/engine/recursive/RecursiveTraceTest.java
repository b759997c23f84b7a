package org.pairwright.engine.recursive;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;

class RecursiveTraceTest {
    private static final String RULES = """
            number = (ND sg) sg pl; n: _.number; adj: _.number; det: _; N: _.number; NP: _.number; DP: _;
            N -> %n { %1 } ;
            NP -> 2: adj %N { 2 _ 1[number=2.number] }
                | 1: adj %N { 1 _ 2 }
                | %NP N ?(2.number = pl) [$%last=2.lem] { 1 _ 2 } ;
            DP -> det NP { 1 _ 2 } ;
            """;
    private static final String THE = "^the<det>/el<det>$ ";
    private static final String RED = "^red<adj>/rojo<adj>$ ";
    private static final String CARS = "^car<n><pl>/coche<n><pl>$ ";
    private static final String CAR = "^car<n><sg>/coche<n><sg>$ ";

    @Test
    void theParseStandsBesideItsOutput() {
        TraceEvent.Tree tree = trace(RtxRules.stage(RULES), THE + RED + CARS)
                .all(TraceEvent.Tree.class)
                .get(0);

        assertThat(bracketed(tree.roots())).isEqualTo("DP(the det[0] NP pl(red adj[1] N pl(car n.pl[2])))");
        assertThat(bracketed(tree.output())).isEqualTo("DP(el det[0] NP pl(N pl(coche n.pl[2]) rojo adj.pl[1]))");
        assertThat(tree.output().get(0).reorders()).isFalse();
        assertThat(tree.output().get(0).children().get(1).reorders()).isTrue();
    }

    @Test
    void rulesAreToldFromTheInsideOutWithThoseThatLost() {
        Recorded trace = trace(RtxRules.stage(RULES), RED + CARS + CAR);

        assertThat(trace.all(TraceEvent.RuleApplied.class))
                .map(use -> use.rule().number() + ":" + use.from() + "-" + use.to())
                .containsExactly("1:1-2", "2:0-2", "1:2-3");
        assertThat(trace.all(TraceEvent.RuleLost.class))
                .map(TraceEvent.RuleLost::why)
                .containsExactly("rule 2 (NP → adj %N) is heavier, or as heavy and earlier", "its condition failed");
        assertThat(trace.all(TraceEvent.RuleLost.class).get(1).tests())
                .map(TestOutcome::withOutcome)
                .containsExactly("No: 2.number = pl, where N.number is sg, at \"coche\"");
    }

    @Test
    void aParseThatLostSaysWhy() {
        String rules = "n: _; A: _; B: _; C: _; A -> n {1}; B -> 1: A A {1 _ 2}; C -> 3: n n {2 _ 1};";

        assertThat(trace(RtxRules.stage(rules), CAR + CAR).all(TraceEvent.Tree.class))
                .map(tree -> tree.roots().get(0).label() + ": " + tree.caption())
                .containsExactly("C: Parse", "B: Parse that lost because its rules weigh 1, and the winner's 3");
    }

    @Test
    void aParseThatLostShowsOnlyWhereItDiffers() {
        String rules =
                "n: _; adj: _; det: _; A: _; B: _; D: _; X: _; D -> det {1}; A -> adj {1}; B -> adj n {2 _ 1}; X -> D B det {1} | A n det {1};";

        assertThat(trace(RtxRules.stage(rules), THE + RED + CAR).all(TraceEvent.Tree.class))
                .filteredOn(TraceEvent.Tree::lost)
                .map(tree -> bracketed(tree.roots()))
                .containsExactly("A(red adj[1]) car n.sg[2]");
    }

    @Test
    void aRuleThatTheParserGaveUpIsANotice() {
        String rules = "n: _; adj: _; N: _; NP: _; X: _;\nN -> n {1};\n";
        String longer = "X -> n n adj {1 _ 2 _ 3};";

        assertThat(notices(RtxRules.stage(rules + longer), CAR + CAR))
                .singleElement()
                .asString()
                .contains("rules.rtx:2", "No rule took \"car\", though rule 1 (N → n) fits");
        assertThat(notices(RtxRules.stage(rules + longer, ApertiumRelease.V3_9), CAR + CAR))
                .isEmpty();
        assertThat(notices(
                        RtxRules.stage(rules + "NP -> N {1}; X -> N N adj {1 _ 2 _ 3};", ApertiumRelease.V3_9),
                        CAR + CAR))
                .singleElement()
                .asString()
                .contains("rules.rtx:3", "Nothing was made by rule 2 (NP → N), though it fits \"car\"");
    }

    @Test
    void theKnownWordsThatNoRuleTookAreNamedOnce() {
        assertThat(notices(RtxRules.stage(RULES), THE + "^*zz/*zz$ " + CAR + "^.<sent>/.<sent>$ " + RED + THE))
                .singleElement()
                .asString()
                .contains("No rule took \"the\", \"red\".");
    }

    @Test
    void aRuleSaysWhyItDidNotFire() {
        assertThat(whyNot(5, THE + CAR))
                .containsExactly(
                        "At \"the car\", item 2 (NP) fits nothing that begins at \"car\", where the parser had car n.sg; N sg.");
        assertThat(whyNot(5, CAR + THE)).containsExactly("At \"the\", the text has no word left for item 2 (NP).");
        assertThat(whyNot(4, RED + CAR + CAR))
                .containsExactly(
                        "It matched \"red car car\", but lost because its condition failed: 2.number = pl, where N.number is sg.");
        assertThat(whyNot(2, RED + CAR)).containsExactly("It was applied to \"red car\".");
    }

    @Test
    void stepsFollowOnePhraseOfSeveralThatBeginAlike() {
        RecursiveStage stage = RtxRules.stage(RULES);

        List<RuleStep> steps =
                stage.steps(stage.rules().get(3), 0, 4, numbered(RED + CAR + CARS + "^oar<n><pl>/pala<n><pl>$"));

        assertThat(steps)
                .map(RuleStep::text)
                .containsExactly(
                        "match coche.NP.sg pala.N.pl",
                        "2.number = pl, where N.number is pl",
                        "last := \"pala\"",
                        "make \"^coche<NP><sg>$\"",
                        "write coche.NP.sg",
                        "out \"^coche<NP><sg>$\"",
                        "out \" \"",
                        "out \"^pala<N><pl>$\"");
        assertThat(steps.get(0).variables())
                .map(variable ->
                        variable.value() + " at " + variable.setter().at().line())
                .containsExactly("coche at 5");
    }

    private static List<String> whyNot(int rule, String input) {
        RecursiveStage stage = RtxRules.stage(RULES);
        return stage.whyNot(stage.rules().get(rule - 1), numbered(input), origin -> true).stream()
                .map(RuleAnswer::text)
                .toList();
    }

    private static List<String> notices(RecursiveStage stage, String input) {
        return trace(stage, input).all(TraceEvent.Notice.class).stream()
                .map(notice -> notice.diagnostic().format())
                .toList();
    }

    private static Recorded trace(RecursiveStage stage, String input) {
        Recorded trace = new Recorded();
        TokenSink run = stage.start(new TokenList(), trace);
        numbered(input).forEach(token -> token.sendTo(run));
        run.end();
        return trace;
    }

    private static List<Token> numbered(String input) {
        List<Token> tokens = new ArrayList<>();
        int words = 0;
        for (Token token : StreamParser.parse(input, false)) {
            tokens.add(token.isWord() ? new Token(token.kind(), token.text(), Origin.of(words++)) : token);
        }
        return tokens;
    }

    private static String bracketed(List<TreeNode> nodes) {
        return nodes.stream()
                .map(node -> node.readable()
                        + (node.children().isEmpty() ? node.origin().words() : "(" + bracketed(node.children()) + ")"))
                .collect(Collectors.joining(" "));
    }
}
