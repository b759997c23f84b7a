package org.pairwright.engine.cg.source;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.EnumSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.cg.Grammars;
import org.pairwright.engine.cg.RandomGrammar;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.testing.Dice;

class SyntaxTreeTest {
    private static SyntaxTree parse(String text) {
        return SyntaxTree.parse(Grammars.FILE, text);
    }

    private static List<String> tokens(SyntaxTree tree, GrammarTokens.Role... roles) {
        GrammarTokens tokens = tree.tokens();
        return IntStream.range(0, tokens.size())
                .filter(i -> List.of(roles).contains(tokens.role(i)))
                .mapToObj(i -> tree.text().substring(tokens.start(i), tokens.end(i)))
                .toList();
    }

    @Test
    void tokensHaveTheirParts() {
        SyntaxTree tree = parse("""
                LIST N = n "a;#b" (x y) ; # nouns
                TEMPLATE t = [N, N] ;
                "<w>" select:r SUB:1 $$1:N - (z) IF (NOT -1* T:t) ;
                """);
        assertThat(tree.diagnostics()).isEmpty();
        assertThat(tokens(tree, GrammarTokens.Role.TAG)).containsExactly("n", "\"a;#b\"", "x", "y", "\"<w>\"", "z");
        assertThat(tokens(tree, GrammarTokens.Role.SET_DEFINITION, GrammarTokens.Role.SET_USE))
                .containsExactly("N", "N", "N", "N");
        assertThat(tokens(tree, GrammarTokens.Role.TEMPLATE_DEFINITION, GrammarTokens.Role.TEMPLATE_USE))
                .containsExactly("t", "t");
        assertThat(tokens(tree, GrammarTokens.Role.KEYWORD)).containsExactly("LIST", "TEMPLATE", "select", "IF", "NOT");
        assertThat(tokens(
                        tree,
                        GrammarTokens.Role.COMMENT,
                        GrammarTokens.Role.LABEL,
                        GrammarTokens.Role.FLAG,
                        GrammarTokens.Role.POSITION))
                .containsExactly("# nouns", "r", "SUB:1", "-1*");
        int use = tree.tokens().firstEndingAfter(tree.text().indexOf("$$1:N") + 4);
        assertThat(tree.tokens().role(use)).isEqualTo(GrammarTokens.Role.SET_USE);
        assertThat(tree.locate(tree.tokens().start(use))).isEqualTo(new SourceLocation(Grammars.FILE, 3, 26));
    }

    @Test
    void aMistakeBreaksOnlyItsOwnStatement() {
        SyntaxTree tree = parse("""
                SET A = (a) +  ;
                SELECT (a) IF (1 (b)
                REMOVE (c) ;
                LIST B = "open ;
                SECTION
                """);
        assertThat(tree.statements())
                .extracting(statement -> statement.getClass().getSimpleName() + " "
                        + tree.text().substring(statement.start(), statement.end()))
                .containsExactly(
                        "Broken SET A = (a) +  ;",
                        "Broken SELECT (a) IF (1 (b)",
                        "RuleStatement REMOVE (c) ;",
                        "Broken LIST B = \"open ;",
                        "Heading SECTION");
        assertThat(tree.diagnostics()).extracting(found -> found.at().line()).containsExactly(1, 2, 4);
    }

    /** As while it is being typed. */
    @Test
    void anyPieceOfAGrammarParsesIntoTokensThatCoverIt() {
        for (int seed = 0; seed < 300; seed++) {
            Dice dice = new Dice(seed);
            String whole = String.join(
                    "\n",
                    new RandomGrammar(seed, EnumSet.allOf(RandomGrammar.Feature.class), ApertiumRelease.V3_9)
                            .statements());
            int cut = dice.below(whole.length());
            String text = whole.substring(0, cut)
                    + dice.pick("", "(", "\"", "\\", "#", "\0", "{")
                    + whole.substring(cut + dice.below(whole.length() - cut + 1));
            SyntaxTree tree = parse(text);
            int end = 0;
            for (int i = 0; i < tree.tokens().size(); i++) {
                assertThat(text.substring(end, tree.tokens().start(i))).as(text).isBlank();
                end = tree.tokens().end(i);
            }
            assertThat(text.substring(end)).as(text).isBlank();
            Compilation result = GrammarCompiler.compile(tree, file -> "", ApertiumRelease.V3_9);
            assertThat(result.grammar() == null)
                    .isEqualTo(result.diagnostics().stream().anyMatch(Diagnostic::isError));
        }
    }
}
