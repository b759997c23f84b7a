package org.pairwright.engine.transfer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pairwright.engine.transfer.RuleFiles.clip;
import static org.pairwright.engine.transfer.RuleFiles.file;
import static org.pairwright.engine.transfer.RuleFiles.out;
import static org.pairwright.engine.transfer.RuleFiles.rule;
import static org.pairwright.engine.transfer.RuleFiles.stage;
import static org.pairwright.engine.transfer.RuleFiles.transfer;
import static org.pairwright.engine.transfer.RuleFiles.word;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Stages;

class TransferStageTest {
    private static final String SWAP =
            rule("adj noun", out(word(clip(2, "whole")), word(clip(1, "whole"), clip(2, "number"))));

    @Test
    void aRuleReordersWordsAndLeavesBlanksInPlace() {
        assertThat(Stages.run(
                        stage(transfer(SWAP)),
                        "^the<det>/el<det>$ ^red<adj>/rojo<adj>$[<i>]^car<n><pl>/coche<n><pl>$."))
                .isEqualTo("^el<det>$ ^coche<n><pl>$[<i>]^rojo<adj><pl>$.");
    }

    @Test
    void aRejectedMatchGoesToAShorterRule() {
        Stage stage = stage(transfer(
                rule("adj noun", "<reject-current-rule shifting='no'/>"), rule("adj", out(word("<lit v='alone'/>")))));

        assertThat(Stages.run(stage, "^a<adj>/b<adj>$ ^c<n><sg>/d<n><sg>$")).isEqualTo("^alone$ ^d<n><sg>$");
    }

    @Test
    void variablesLastUntilANul() {
        TransferRules rules = transfer(
                rule("adj", "<append n='kept'>" + clip(1, "lem") + "</append>" + out(word("<var n='kept'/>"))));
        Stage stage = new TransferStage(rules, new TransferStage.Options(TransferStage.Input.MONOLINGUAL, true));

        assertThat(Stages.run(stage, "^a<adj>$\n^b<adj>$\0^c<adj>$")).isEqualTo("^a$\n^ab$\0^c$\0");
    }

    @Test
    void aPositionPastThePatternReachesTheWordThatWasLookedAt() {
        Stage stage = stage(transfer(SWAP, rule("adj", out(word(clip(2, "lem"))))));

        assertThat(Stages.run(stage, "^a<adj>/b<adj>$ ^c<det>/d<det>$")).isEqualTo("^d$ ^d<det>$");
    }

    @Test
    void doubledDelimitersFromEarlierRulesAreAbsorbed() {
        assertThat(Stages.run(stage(transfer(SWAP)), "^a<adj>/b<adj>$ ^^c<n><sg>/d<n><sg>$$."))
                .isEqualTo("^b<adj>$ ^d<n><sg>$.");
    }

    @Test
    void theOldFormLooksWordsUpAndCanLeaveCopiedTagsOut() {
        TransferRules rules = transfer(rule("noun", out(word("<clip pos='1' side='tl' part='whole' queue='no'/>"))));
        BilingualDictionary dictionary =
                form -> new BilingualDictionary.Translation(form.replace("cat<n>", "gato<n><m>"), "<pl>".length());
        Stage stage = new TransferStage(
                rules, new TransferStage.Options(new TransferStage.Input.LookedUp(dictionary), false));

        assertThat(Stages.run(stage, "^cat<n><pl>$")).isEqualTo("^gato<n><m>$");
    }

    @Test
    void endlessMacroRecursionIsRefusedAtTheCall() {
        String call = "<call-macro n='again'><with-param pos='1'/></call-macro>";
        Stage stage = stage(TransferRules.compile(
                file("transfer", "<def-macro n='again' npar='1'>" + call + "</def-macro>", rule("adj", call)),
                TransferDialect.of(ApertiumRelease.V3_8)));

        assertThatThrownBy(() -> Stages.run(stage, "^a<adj>/b<adj>$"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("rules.t1x:2:", "\"again\" do not come to an end");
    }

    @Test
    void aVariableThatDoublesWithEachWordIsRefused() {
        Stage stage = stage(transfer(rule("adj", "<append n='kept'><var n='kept'/><lit v='x'/></append>")));

        assertThatThrownBy(() -> Stages.run(stage, "^a<adj>/b<adj>$".repeat(100)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("keeps growing");
    }

    @Test
    void theTraceTellsTheRuleAppliedFromThoseThatLost() {
        Stage stage = stage(
                transfer(rule("adj", ""), SWAP.replace("<rule>", "<rule comment='Swap'>"), rule("adj plural", "")));

        List<TraceEvent> events =
                Traced.run("^x/y$ ^a<adj>/b<adj>$ ^c<n><pl>/d<n><pl>$", stage).events();

        assertThat(events)
                .containsExactly(
                        new TraceEvent.RuleLost(ref(1, "adj"), 1, 2, "rule 2 matches more words"),
                        new TraceEvent.RuleLost(ref(3, "adj plural"), 1, 3, "rule 2 is as long and comes first"),
                        new TraceEvent.RuleApplied(ref(2, "Swap"), 1, 3));
    }

    @Test
    void wordsKeepTheirOriginsThroughAllThreeLevels() {
        String noun = "<chunk name='nom'><tags><tag><lit-tag v='SN'/></tag><tag>" + clip(2, "number") + "</tag></tags>"
                + word("<lit v='el'/>") + "<b/>" + word(clip(2, "lem"), "<lit-tag v='2'/>")
                + "<b/><var n='kept'/></chunk>";
        String keep = "<let><var n='kept'/>" + word(clip(1, "lem"), clip(2, "number")) + "</let>";
        Stage chunker = stage(TransferRules.compile(
                file("transfer default='chunk'", "", rule("adj noun", keep + out(noun))),
                TransferDialect.of(ApertiumRelease.V3_8)));
        String swap = out(
                "<chunk>" + clip(2, "lem") + clip(2, "tags") + clip(2, "chcontent") + "</chunk>",
                "<chunk>" + clip(1, "whole") + "</chunk>");
        Stage interchunk = stage(TransferRules.compile(
                file("interchunk", "", rule("phrase phrase", swap)), TransferDialect.of(ApertiumRelease.V3_8)));
        String inner = out(
                word(clip(1, "whole")),
                word(clip(3, "whole")),
                word("<lit v='de'/>", clip(2, "tags")),
                word(clip(2, "whole")));
        Stage postchunk = stage(TransferRules.compile(
                file("postchunk", "", rule("nominal", inner)), TransferDialect.of(ApertiumRelease.V3_8)));

        Traced run = Traced.run(
                "^a<adj>/A<adj>$ ^b<n><sg>/B<n><sg>$ ^c<adj>/C<adj>$ ^d<n><pl>/D<n><pl>$ ^*e/*e$",
                chunker,
                interchunk,
                postchunk);

        assertThat(run.wordsWithOrigins())
                .containsExactly(
                        "el [2, 3]",
                        "C<pl> [2]",
                        "de<pl> [3]",
                        "D<pl> [3]",
                        "el [0, 1]",
                        "A<sg> [0]",
                        "de<sg> [1]",
                        "B<sg> [1]",
                        "*e [4]");
    }

    @Test
    void aLemmaSetFromAnotherWordBringsItsOrigin() {
        Stage stage = stage(transfer(
                rule("adj noun", "<let>" + clip(1, "lem") + clip(2, "lem") + "</let>" + out(word(clip(1, "whole"))))));

        assertThat(Traced.run("^a<adj>/b<adj>$ ^c<n><sg>/d<n><sg>$", stage).wordsWithOrigins())
                .containsExactly("d<adj> [1]");
    }

    @Test
    void copyingCaseFlattensInnerCapitalsWithANotice() {
        Stage stage = stage(transfer(
                rule("adj", out(word("<get-case-from pos='1'>" + clip(1, "lem") + "</get-case-from>")))));

        Traced run = Traced.run("^x<adj>/de Gaulle<adj>$ ^X<adj>/sud-est<adj>$ ^XY<adj>/l'eau<adj>$", stage);

        assertThat(run.text()).isEqualTo("^de gaulle$ ^Sud-Est$ ^L'EAU$");
        assertThat(run.notices()).singleElement().asString().contains("\"de Gaulle\" into \"de gaulle\"");
    }

    @Test
    void boundBlanksMoveWithTheirWordsAndALostOneGetsANotice() {
        Stage stage = stage(transfer(rule("det adj noun", out(word(clip(3, "whole")), word(clip(2, "whole"))))));

        Traced run =
                Traced.run("[[t:u:1]]^a<det>/b<det>$ [[t:b:2]]^c<adj>/d<adj>$ [[t:i:3]]^e<n><sg>/f<n><sg>$", stage);

        assertThat(run.text()).isEqualTo("[[t:i:3]]^f<n><sg>$ [[t:b:2]]^d<adj>$");
        assertThat(run.notices()).singleElement().asString().contains("[[t:u:1]]", "a<det>");
    }

    @Test
    void aSlashInATagCutsTheWordWithANotice() {
        Traced run = Traced.run("^a<prn><m/f>/b<prn><m/f>$ ^c\\/d<prn>/e<prn>$", stage(transfer(SWAP)));

        assertThat(run.text()).isEqualTo("^f>$ ^e<prn>$");
        assertThat(run.notices()).singleElement().asString().contains("<m/f>");
    }

    @Test
    void pretransferSplitsJoinedWordsAndCutsAtAnEscapedSlashWithANotice() {
        Traced run = Traced.run(
                "[[t:b:1]]^dalo/dar<vblex>+lo<prn># a$ ^y\\/o/y\\/o<cnj>$",
                new Pretransfer(new Pretransfer.Options(true, false, ApertiumRelease.V3_8)));

        assertThat(run.text()).isEqualTo("[[t:b:1]]^dar# a<vblex>$ [[t:b:1]]^lo<prn>$ ^o/y\\/o<cnj>$");
        assertThat(run.wordsWithOrigins()).startsWith("dar# a<vblex> [0]", "lo<prn> [0]");
        assertThat(run.notices()).singleElement().asString().contains("escaped slash");
    }

    private static RuleRef ref(int number, String label) {
        return new RuleRef(number, label, new SourceLocation(Path.of("rules.t1x"), number + 2, 1));
    }
}
