package org.pairwright.engine.cg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.pairwright.engine.stage.ApertiumRelease.V3_8;
import static org.pairwright.engine.stage.ApertiumRelease.V3_9;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.ProgramCall;
import org.pairwright.engine.stage.StageCall;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.InputException;
import org.pairwright.testing.Stages;

/** The expected streams are what the native programs of both releases print. */
class GrammarStageTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SELECT (n) IF (-1 (det)) ; | ^a/a<det>$ ^b/b<v>/b<n>$ | ^a/a<det>$ ^b/b<n>$
            REMOVE (n) ; | ^b/b<n><f>/b<n><m>$ | ^b/b<n><f>/b<n><m>$
            REMOVE ("do") IF (1 (inf)) ; | ^x<v>/do<v>/<v>$ ^y<inf>/z<inf>$ | ^x<v>/<v>$ ^y<inf>/z<inf>$
            LIST G = m f ; SELECT $$G IF (1 $$G) ; | ^a/a<m>/a<f>$ ^b/b<f>$ | ^a/a<f>$ ^b/b<f>$
            ADD (x) (*) (NOT 1C (a)) ; | ^a/a$ ^b/b<a>/b<c>$ ^b/b<c>/b<a>$ | ^a/a$ ^b/b<a><x>/b<c><x>$ ^b/b<c><x>/b<a><x>$
            ADD (y) (a) (1/1 (e)) ; | ^p/k<a>$ ^p/p+k<e>+k$ | ^p/k<a><y>$ ^p/p+k<e>+k$
            ADD (x) (a) (1 (e)) ; ADD (y) (a) (1/1 (e)) ; | ^p/k<a>$ ^p/p+k<e>+k$ | ^p/k<a>$ ^p/p+k<e>+k$
            SECTION⏎ADD (x) (a) - (b) ; SUBSTITUTE (b) (c) (a) ;⏎SECTION⏎ADD (y) (q) ; | ^a/a<a><b>$ | ^a/a<a><c>$
            SECTION⏎ADD (x) (a) - (b) ; SUBSTITUTE (b) (a) (b) ;⏎SECTION⏎ADD (y) (q) ; | ^a/a<a><b>$ | ^a/a<a><a><x>$
            MAP (@s @o) (n) ; MAP (@x) (n) ; | ^a/a<n>$ | ^a/a<n><@s>/a<n><@o>$
            APPEND ("%u$1y"v n) ("<(.*)ies>"r) ; | ^flies/fly<v>$ | ^flies/fly<v>/Fly<n>$
            ADD (<V:4>) (*) ; ADD (big) (<V>3>) ; ADD (small) (<V<3>) ; | ^a/a$ | ^a/a<<V:4>><big>$
            ADD (x) ("STRASSE"i) ; ADD (y) ("[[:lower:]]+"r) ; | ^a/straße$ | ^a/straße<x><y>$
            ADD (x) (*) (0 (VAR:k=v)) ; | [<STREAMCMD:SETVAR:j,k=v>]^a/a$ | [<STREAMCMD:SETVAR:j,k=v>]^a/a<x>$
            ADD (x) (*) (0 (META:/q/r)) ; | ^a/a$[q]^b/b$[[q]]^c/c$ | ^a/a<x>$[q]^b/b$[[q]]^c/c$
            REMCOHORT ("b") ; | ^a/a$ 1 [[t]]^b/b$[[/]] 2 ^c/c$ | ^a/a$ 1 [[/]] 2 ^c/c$
            SETPARENT ("a") TO (1 (*)) ; ADD (x) (*) (c (*)) ; | ^a/a$ ^b/b$ | ^a/a<#1→2>$ ^b/b<x><#2→2>$
            ADD (x) (*) (p ("b")) ; | ^a/a<#1→2><n>$ ^b/b<#2→0>$ | ^a/a<n><x><#1→2>$ ^b/b<#2→0>$
            ADD (x) (*) (r:q ("b")) ; | ^a/a<ID:1><R:q:2>$ ^b/b<ID:2>$ | ^a/a<ID:1><R:q:2><x>$ ^b/b<ID:2>$
            PARENTHESES = ("<(>" "<)>") ; ADD (x) ("a") (1 ("b")) ; | ^a/a$^(/($^c/c$^)/)$^b/b$ | ^a/a<x>$^(/($^c/c$^)/)$^b/b$
            SELECT (z) ; | ^a/a<n>+b<v># c/a<n>+b# c<v>$ ^\\/\\@/x<@m><n>$ | ^a/a<n>+b# c<v>$ ^\\/@/x<n><@m>$
            """)
    void bothReleasesAgree(String rules, String input, String expected) {
        for (ApertiumRelease release : ApertiumRelease.values()) {
            assertThat(Stages.run(Grammars.stage(rules.replace('⏎', '\n'), release), input))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SELECT (z) ; | ^b<n>$ | ^b<n>/$ | ^b<n>$
            IFF (d) (-1 (e)) ; | ^a/a<d>/b<d>$ ^c/c/e<d>$ | ^a/a<d>/b<d>$ ^c/c$ | ^a/a<d>/b<d>$ ^c/c/e<d>$
            MERGECOHORTS ("<$1 $2>"v "x" *) ("<(.*)>"r n) WITH (1 ("<(.*)>"r n)) ; | ^a/a<n>$ ^b/b<n>$ ^c/c<n>$ | ` ^a b c/x<n>$` | ^a b/x<n>$ ^c/c<n>$
            """)
    void releasesDiffer(String rules, String input, String older, String newer) {
        assertThat(Stages.run(Grammars.stage(rules, V3_8), input)).isEqualTo(older);
        assertThat(Stages.run(Grammars.stage(rules, V3_9), input)).isEqualTo(newer);
    }

    @Test
    void withRunsItsRulesOnTheWordsThatItsTestsFound() {
        GrammarStage stage = Grammars.stage("WITH (det) IF (1* (n)) {\nADD (x) (*) ; ADD (y) _C1_ ;\n} ;", V3_9);
        assertThat(Stages.run(stage, "^a/a<det>$ ^b/b<adj>$ ^c/c<n>$ ^d/d<n>$"))
                .isEqualTo("^a/a<det><x>$ ^b/b<adj>$ ^c/c<n><y>$ ^d/d<n>$");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            -w | ^Ab/Ab<n>/Cd<v>+e<p>$ ^AB/AB<n>$ ^x/@y$
            -1 | ^Ab/ab<n>$ ^AB/ab<n>$ ^x/@y$
            -n | ^ab<n>/cd<v>+e<p>$ ^ab<n>$ ^@y$
            -1ng | ab ab #y
            """)
    void flagsChangeWhatIsPrinted(String flags, String expected) {
        assertThat(Stages.run(Grammars.stage("", V3_8, flags), "^Ab/ab<n>/cd<v>+e<p>$ ^AB/ab<n>$ ^x/@y$"))
                .isEqualTo(expected);
    }

    @Test
    void flagsThatWeLackAreNotAccepted() {
        assertThat(StageCall.of(new GrammarType(), ProgramCall.of("cg-proc", "-wt", "a.bin"))
                        .builtIn())
                .isEmpty();
    }

    @Test
    void longWindowsEndAtASoftDelimiterOrElseAnywhere() {
        GrammarStage stage = Grammars.stage("SOFT-DELIMITERS = \"<,>\" ; ADD (end) (<<<) ;", V3_8);
        String input = IntStream.range(1, 900)
                .mapToObj(i -> i == 100 || i == 305 ? "^,/,$" : "^a/a$")
                .collect(Collectors.joining());
        String[] words = Stages.run(stage, input).split("\\$", 0);
        assertThat(IntStream.rangeClosed(1, words.length).filter(i -> words[i - 1].contains("end")))
                .containsExactly(305, 804, 899);
    }

    @Test
    void aFlushEndsTheWindowAndItsVariables() {
        GrammarStage stage = Grammars.stage("ADD (x) (*) (0 (VAR:k)) ; ADD (y) (<<<) ;", V3_8);
        assertThat(Stages.run(stage, "[<STREAMCMD:SETVAR:k>]^a/a$\0^b/b$"))
                .isEqualTo("[<STREAMCMD:SETVAR:k>]^a/a<x><y>$\0^b/b<y>$");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "ADDCOHORT:again (\"<s>\" \"s\" n) AFTER (n) ;",
                "COPY:again REPEAT (x) (n) ;",
                "SUBSTITUTE:again REPEAT (\".*\"r) (\"$1$1\"v) (\"([^<].*)\"r n) ;",
                "SUBSTITUTE:again ITERATE (n) (v) (n) ; SUBSTITUTE (v) (n) (v) ;",
                "MOVE:again (n) AFTER (1 (*)) ;",
                "SELECT:again (n) (T:t) ; TEMPLATE t = (5 (x)) OR (T:t) ;",
                "WITH (n) {\tAPPEND:again REPEAT (\"a\" n) (*) ; } ;"
            })
    void aGrammarThatLoopsNamesTheRule(String rules) {
        GrammarStage stage =
                Grammars.stage("SECTION\n" + rules + " ADD (z) (*) - (z) ; UNMAP (q) ; ADD (m) (v) ;", V3_9);
        assertThatThrownBy(() -> Stages.run(stage, "^a/a<n>/a<v>$ ^b/b<n>$"))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("a.rlx:3:", ":again on line 3", "does not come to an end");
    }

    @Test
    void anExpressionThatTakesForeverIsNamed() {
        GrammarStage stage = Grammars.stage("SELECT (\"(a*)*(a*)*\\\\1b.\"r) ;", V3_9);
        assertThatThrownBy(() -> Stages.run(stage, "^a/" + "a".repeat(400) + "$"))
                .hasMessageContainingAll("(a*)*", "too long");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^a/a$ $ | a $ that ends no word
            [[b]] ^a/a$ | word-bound blank
            ^a/a<>$ | empty tag
            ^a/\\<a\\>$ | never ends
            """)
    void inputOnWhichNativeStopsIsRefused(String input, String cause) {
        assertThatThrownBy(() -> Stages.run(Grammars.stage("", V3_8), input))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(cause);
    }

    @Test
    void wordsKeepTheirOrigins() {
        GrammarStage stage = Grammars.stage(
                "MERGECOHORTS (\"<m>\" \"m\") (\"a\") WITH (1 (*)) ; ADDCOHORT (\"<n>\" \"n\") AFTER (\"c\") ;", V3_9);
        TokenList out = new TokenList();
        TokenSink sink = stage.start(out, TraceSink.OFF);
        List<String> forms = List.of("a/a", "b/b", "c/c");
        forms.forEach(form -> sink.word(form, Origin.of(forms.indexOf(form))));
        sink.end();
        assertThat(out.tokens())
                .extracting(Token::text, token -> token.origin().words())
                .containsExactly(tuple("m/m", List.of(0, 1)), tuple("c/c", List.of(2)), tuple("n/n", List.of(2)));
    }

    @Test
    void threadsShareAGrammarAndRunsShareNothing() throws InterruptedException {
        RandomGrammar random =
                new RandomGrammar(3, Set.of(RandomGrammar.Feature.SETS, RandomGrammar.Feature.SUB_READINGS), V3_9);
        LoadedGrammar grammar = LoadedGrammar.of(Grammars.compile(String.join("\n", random.statements()), V3_9));
        List<String> inputs =
                Stream.generate(() -> String.join("", random.text())).limit(40).toList();
        List<String> alone = inputs.stream()
                .map(input -> Stages.run(Grammars.stage(grammar, V3_9, List.of()), input))
                .toList();
        GrammarStage shared = Grammars.stage(grammar, V3_9, List.of());
        List<List<String>> results = Collections.synchronizedList(new ArrayList<>());
        Runnable all = () -> results.add(
                inputs.stream().map(input -> Stages.run(shared, input)).toList());
        List<Thread> threads = Stream.generate(() -> new Thread(all)).limit(4).toList();
        threads.forEach(Thread::start);
        for (Thread thread : threads) {
            thread.join();
        }
        assertThat(results).hasSize(4).containsOnly(alone);
    }
}
