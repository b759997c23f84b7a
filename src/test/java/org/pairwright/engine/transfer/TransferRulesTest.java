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

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Stages;

class TransferRulesTest {
    private static final String COPY = out(word(clip(1, "whole")));

    @Test
    void allErrorsAreReportedAtTheirOwnLines() {
        assertThatThrownBy(() -> transfer(rule("nuon", COPY), rule("adj", out(word(clip(1, "nubmer"))))))
                .isInstanceOfSatisfying(
                        InputException.class,
                        failure -> assertThat(lines(failure.diagnostics()))
                                .containsExactly(
                                        "3: No category \"nuon\". Did you mean \"noun\"?",
                                        "4: No attribute \"nubmer\". Did you mean \"number\"?"));
    }

    @Test
    void slipsThatApertiumCompilesLoadWithWarnings() {
        String macro = "<def-macro n='mark' npar='1'><let>" + clip(1, "lem") + "<lit v='marked'/></let></def-macro>";
        TransferRules rules = TransferRules.compile(
                file(
                        "transfer",
                        macro,
                        rule("det", "<call-macro n='makr'><with-param pos='1'/></call-macro>" + COPY),
                        rule(
                                "adj",
                                "<call-macro n='mark'><with-param pos='1'/><with-param pos='1'/></call-macro>" + COPY),
                        rule("plural", "<let><var n='kpet'/>" + clip(1, "lem") + "</let>" + COPY),
                        rule("noun", out(word(clip(2, "whole"))))),
                TransferDialect.of(ApertiumRelease.V3_8));

        assertThat(lines(rules.warnings()))
                .satisfiesExactly(
                        line -> assertThat(line)
                                .startsWith("3: No macro \"makr\".")
                                .endsWith("Did you mean \"mark\"?"),
                        line -> assertThat(line).startsWith("4: Macro \"mark\" takes 1 word but is given 2"),
                        line -> assertThat(line).isEqualTo("5: No variable \"kpet\". Did you mean \"kept\"?"),
                        line -> assertThat(line).startsWith("6: There is no position 2: the pattern has 1 word."));
        assertThat(Stages.run(stage(rules), "^a<det>/a$ ^b<adj>/b$ ^c<n><pl>/c$ ^d<n><sg>/d$"))
                .isEqualTo("^a$ ^b$ ^c$ ");
    }

    @Test
    void aCategoryItemWithACapitalNeverMatches() {
        TransferRules rules = TransferRules.compile(
                RuleFiles.parse("<transfer><section-def-cats><def-cat n='town'>\n"
                        + "<cat-item lemma='Brest' tags='np'/></def-cat></section-def-cats><section-rules>"
                        + rule("town", "") + "</section-rules></transfer>"),
                TransferDialect.of(ApertiumRelease.V3_8));

        assertThat(lines(rules.warnings()))
                .singleElement()
                .asString()
                .startsWith("2: This item never matches")
                .contains("\"brest\"");
        assertThat(Stages.run(stage(rules), "^Brest<np>/Brest<np>$")).isEqualTo("^Brest<np>$");
        assertThat(rules.hiddenRules())
                .singleElement()
                .satisfies(hidden -> assertThat(hidden.by()).isEmpty());
    }

    @Test
    void hiddenRulesAreFoundWithTheRulesThatHideThem() {
        TransferRules rules = transfer(
                rule("adj noun", COPY),
                rule("adj plural", COPY),
                rule("adj noun", COPY),
                rule("plural", COPY),
                rule("noun", COPY),
                rule("det noun", "<reject-current-rule/>"),
                rule("det plural", COPY));

        assertThat(rules.hiddenRules())
                .map(hidden -> hidden.rule().number() + " by "
                        + hidden.by().stream().map(RuleRef::number).toList())
                .containsExactly("2 by [1]", "3 by [1]");
        assertThat(rules.hiddenRules().get(0).warning().format())
                .startsWith("rules.t1x:4:1: warning: Rule 2 can never fire");
    }

    @Test
    void aRuleIsHiddenExactlyWhenNoWordsMakeItFire() {
        List<String> tags = List.of("a", "b", "a.x", "a.*", "*", "b.*");
        List<String> words = Stream.of("p", "q", "z")
                .flatMap(lemma -> Stream.of("<a>", "<b>", "<a><x>", "<a><y>", "<b><y>", "<y>")
                        .map(lemma::concat))
                .map(form -> "^" + form + "/w$")
                .toList();
        Random random = new Random(13);
        for (int round = 0; round < 60; round++) {
            StringBuilder xml = new StringBuilder("<transfer><section-def-cats>");
            for (int category = 0; category < 5; category++) {
                xml.append("<def-cat n='c" + category + "'>");
                for (int items = random.nextInt(3); items >= 0; items--) {
                    xml.append("<cat-item lemma='%s' tags='%s'/>"
                            .formatted(List.of("", "p", "q").get(random.nextInt(3)), tags.get(random.nextInt(6))));
                }
                xml.append("</def-cat>");
            }
            xml.append("</section-def-cats><section-rules>");
            for (int i = 0; i < 12; i++) {
                xml.append(rule(
                        "c" + random.nextInt(5) + " c" + random.nextInt(5),
                        random.nextInt(4) == 0 ? "<reject-current-rule/>" : ""));
            }
            TransferRules rules = TransferRules.compile(
                    RuleFiles.parse(xml + "</section-rules></transfer>"), TransferDialect.of(ApertiumRelease.V3_8));
            Set<RuleRef> idle = new HashSet<>(rules.rules());
            Stage stage = stage(rules);
            for (String first : words) {
                for (String second : words) {
                    TokenSink run = stage.start(new TokenList(), event -> {
                        if (event instanceof TraceEvent.RuleMatched match
                                && RuleUse.of(match, List.of()).ran()) {
                            idle.remove(match.rule());
                        }
                    });
                    StreamParser.parse(first + " " + second, false).forEach(token -> token.sendTo(run));
                    run.end();
                }
            }
            assertThat(rules.hiddenRules())
                    .as(xml.toString())
                    .map(HiddenRule::rule)
                    .containsExactlyInAnyOrderElementsOf(idle);
        }
    }

    @Test
    void anotherKindOfFileIsRefused() {
        assertThatThrownBy(() -> TransferRules.compile(
                        RuleFiles.parse("<dictionary/>"), TransferDialect.of(ApertiumRelease.V3_8)))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("<dictionary> does not begin a file of transfer rules");
    }

    @Test
    void theVariantFilterKeepsOneVariantAtItsPlace() {
        XmlElement root = file(
                "transfer",
                "",
                rule("adj", out(word("<lit v='south'/>"))).replace("<rule>", "<rule v='south'>"),
                rule("adj", out(word("<lit v='north'/>"))).replace("<rule>", "<rule v='north'>"),
                rule("noun", COPY));

        TransferRules rules = TransferRules.compile(
                VariantFilter.apply(root, List.of("north"), ApertiumRelease.V3_8),
                TransferDialect.of(ApertiumRelease.V3_8));

        assertThat(rules.rules())
                .map(rule -> Objects.requireNonNull(rule.at()).line())
                .containsExactly(4, 5);
        assertThat(Stages.run(stage(rules), "^a<adj>/a$")).isEqualTo("^north$");
    }

    private static List<String> lines(List<Diagnostic> findings) {
        return findings.stream()
                .map(finding -> Objects.requireNonNull(finding.at()).line() + ": " + finding.message())
                .toList();
    }
}
