package org.pairwright.engine.selection;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.testing.Stages;

class SelectionStageTest {
    private static final Path FILE = Path.of("rules.lrx");
    private static final String BANK = "^bank<n>/banco<n>/orilla<n>$";
    private static final String RIVER = "^river<n>/río<n>$ ";
    private static final String WIDE = "^wide<adj>/ancho<adj>$ ";
    private static final String RULES = """
            <rules>
            <rule c="usual sense"><match lemma="bank"><select lemma="banco"/></match></rule>
            <rule weight="0.6"><or><match lemma="river"/><match lemma="lake"/></or>
              <repeat from="0" upto="2"><match tags="adj"/></repeat>
              <match lemma="bank"><select lemma="orilla"/></match></rule>
            <rule weight="0.6"><match lemma="bank"><select lemma="orilla"/></match><match suffix="ide"/></rule>
            </rules>""";

    private final List<TraceEvent> events = new ArrayList<>();

    @Test
    void weightsOfMatchingRulesAddUp() {
        assertThat(select(RULES, RIVER + BANK)).contains("^bank<n>/banco<n>$");
        assertThat(select(RULES, BANK + WIDE)).contains("^bank<n>/banco<n>$");
        assertThat(select(RULES, RIVER + BANK + WIDE)).isEqualTo(RIVER + "^bank<n>/orilla<n>$" + WIDE);
    }

    @Test
    void repeatKeepsItsBounds() {
        assertThat(select(RULES, RIVER + WIDE.repeat(2) + BANK + WIDE)).contains("^bank<n>/orilla<n>$");
        assertThat(select(RULES, RIVER + WIDE.repeat(3) + BANK + WIDE)).contains("^bank<n>/banco<n>$");
    }

    @Test
    void rulesDoNotCrossANul() {
        assertThat(select(RULES, RIVER + "\0" + BANK + WIDE)).isEqualTo(RIVER + "\0^bank<n>/banco<n>$" + WIDE);
    }

    @Test
    void theLastTranslationIsNeverRemoved() {
        assertThat(select("<rules><rule><match><remove/></match></rule></rules>", BANK))
                .isEqualTo("^bank<n>/orilla<n>$");
    }

    @Test
    void fileSavedOnWindowsReadsTheSame() {
        byte[] saved = ("\uFEFF" + RULES.replace("\n", "\r\n")).getBytes(UTF_8);
        SelectionRules rules = SelectionRules.compile(Xml.parse(TextFile.decode(FILE, saved)));

        assertThat(Stages.run(new SelectionStage(rules, new SelectionOptions(false)), BANK))
                .isEqualTo("^bank<n>/banco<n>$");
    }

    @Test
    void traceNamesWinnersAndLosersWithTheirWords() {
        select(RULES, WIDE + RIVER + BANK + WIDE);

        assertThat(events)
                .containsExactly(
                        new TraceEvent.Dropped(
                                2,
                                "banco<n>",
                                "rules 2 and 3 selected \"orilla\", with weight 1.2",
                                List.of(
                                        rule(2, "(river | lake) (*<adj>)×0–2 bank → orilla", 3),
                                        rule(3, "bank → orilla *ide", 6))),
                        new TraceEvent.RuleApplied(rule(2, "(river | lake) (*<adj>)×0–2 bank → orilla", 3), 1, 3),
                        new TraceEvent.RuleLost(
                                rule(1, "usual sense", 2),
                                2,
                                3,
                                "it was outweighed: rules 2 and 3 selected \"orilla\", with weight 1.2, against 1"),
                        new TraceEvent.RuleApplied(rule(3, "bank → orilla *ide", 6), 2, 4));
    }

    @Test
    void escapedCaretHidesTheNextWordAndIsNoticed() {
        assertThat(select(RULES, "\\^ " + BANK + " " + BANK)).isEqualTo("\\^ " + BANK + " ^bank<n>/banco<n>$");
        assertThat(events.get(0)).isInstanceOf(TraceEvent.Notice.class);
        assertThat(events).endsWith(new TraceEvent.RuleApplied(rule(1, "usual sense", 2), 1, 2));
    }

    @Test
    void wordLeavesWithItsOriginAsSoonAsNoRuleCanReachIt() {
        TokenList out = new TokenList();
        TokenSink run = stage(RULES).start(out, TraceSink.OFF);

        run.word("bank<n>/banco<n>/orilla<n>", Origin.of(4));
        assertThat(out.tokens()).isEmpty();
        run.word("river<n>/río<n>", Origin.of(5));

        assertThat(out.tokens()).containsExactly(new Token(Token.Kind.WORD, "bank<n>/banco<n>", Origin.of(4)));
    }

    private static RuleRef rule(int number, String label, int line) {
        return new RuleRef(number, label, new SourceLocation(FILE, line, 1));
    }

    private String select(String rules, String input) {
        return Stages.run(stage(rules), input, events::add);
    }

    private static Stage stage(String rules) {
        return new SelectionStage(
                SelectionRules.compile(Xml.parse(TextFile.of(FILE, rules))), new SelectionOptions(true));
    }
}
