package org.pairwright.engine.cg.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.cg.Grammars;
import org.pairwright.engine.cg.RandomGrammar;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.stage.ApertiumRelease;

class IncrementalCompilerTest {
    private static final ApertiumRelease RELEASE = ApertiumRelease.V3_9;

    private final IncrementalCompiler compiler = new IncrementalCompiler();

    @Test
    void theOtherRulesAreKeptThroughHalfTypedStates() {
        String text = "LIST N = n ;\nSELECT N ;\nREMOVE %s ;\nSELECT (x) ;\n";
        Rule first = compare(text.formatted("(v)")).orThrow().rules().get(0);
        assertThat(compare(text.formatted("(v) IF (")).grammar()).isNull();
        assertThat(compare(text.formatted("(v) IF (1 M)")).grammar()).isNull();

        assertThat(compare(text.formatted("(v) IF (1 N)")).orThrow().rules().get(0))
                .isSameAs(first);
    }

    @Test
    void aMistakeStaysWhileAnotherRuleIsEdited() {
        compare("SELECT (n) ;\nREMOVE (v) ;\n");
        compare("SELECT N ;\nREMOVE (v) ;\n");

        assertThat(compare("SELECT N ;\nREMOVE (x) ;\n").grammar()).isNull();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT %s ;⏎LIST Later = n ; | (n) | Later
            LIST A = a ;⏎SELECT %s ;⏎LIST A += b ; | (n) | A
            LIST A = a ;⏎SELECT %s ;⏎UNDEF-SETS = A ; | (n) | A
            ADD %s (*) ;⏎ADD (b a c) (*) ; | (a b c) | (x)
            ADD %s (*) ;⏎ADD (b a c) (*) ; | (x) | (a b c)
            SELECT %s ; REMOVE (v) ; | (n) | (noun)
            SELECT %s ;⏎REMOVE (v) ; | (n) | (n)⏎
            SELECT (n) IF %s ; | (1 (a) BARRIER (b)) | (1 (a))
            SELECT (n) IF %s ; | (1 (a)) | (1 T:none)
            """)
    void aRulesPlaceCounts(String text, String before, String after) {
        for (String part : List.of(before, after, before)) {
            compare(text.formatted(part).replace('⏎', '\n') + "\n");
        }
    }

    @Test
    void anyRuleInThePlaceOfAnotherCompilesAsInTheWhole() {
        for (RandomGrammar.Feature feature : RandomGrammar.Feature.values()) {
            List<String> lines = new ArrayList<>(new RandomGrammar(1, Set.of(feature), RELEASE).statements());
            for (int seed = 2; seed < 20; seed++) {
                compare(String.join("\n", lines) + "\n");
                List<String> others = new RandomGrammar(seed, Set.of(feature), RELEASE).statements();
                lines.set(lines.size() - 1 - seed % 3, others.get(others.size() - 1));
            }
        }
    }

    private Compilation compare(String text) {
        Compilation result = compiler.compile(Grammars.FILE, file -> text, RELEASE);
        Compilation whole = Grammars.compile(text, RELEASE);
        assertThat(result.diagnostics()).as(text).isEqualTo(whole.diagnostics());
        assertThat(described(result.grammar())).as(text).isEqualTo(described(whole.grammar()));
        return result;
    }

    private static List<String> described(Grammar grammar) {
        return grammar == null
                ? List.of()
                : grammar.rules().stream()
                        .map(rule -> rule.number() + " " + rule.at() + rule.section() + rule.flags()
                                + Notation.inFull(rule, grammar, 5000) + grammar.unsupported())
                        .toList();
    }
}
