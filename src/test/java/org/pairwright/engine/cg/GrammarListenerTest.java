package org.pairwright.engine.cg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.run.GrammarListener;
import org.pairwright.engine.cg.run.GrammarListener.Firing;
import org.pairwright.engine.cg.run.GrammarListener.Miss;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Origin;
import org.pairwright.testing.Stages;

class GrammarListenerTest {
    private final List<Firing> firings = new ArrayList<>();
    private final List<Miss> misses = new ArrayList<>();

    private Grammar run(String rules, String input) {
        GrammarStage stage = Grammars.stage(rules, ApertiumRelease.V3_9);
        String traced = Grammars.run(stage, input, new GrammarListener() {
            @Override
            public void fired(Firing firing) {
                firings.add(firing);
            }

            @Override
            public boolean asksAbout(Rule rule) {
                return rule.name().equals("why");
            }

            @Override
            public void missed(Miss miss) {
                misses.add(miss);
            }
        });
        assertThat(traced).isEqualTo(Stages.run(stage, input));
        return Grammars.compile(Grammars.HEAD + rules, ApertiumRelease.V3_9).orThrow();
    }

    @Test
    void everyRuleThatFiredIsToldWithWhatItDid() {
        run("""
                SELECT:a/b$c (v) IF (0 ("x")) ;
                  "<y>" REMOVE (n) ;
                SUBSTITUTE (n) (adj) ("z") ;
                SUBSTITUTE (none) (adj) ("z") ;
                ADDCOHORT ("<q>" "q" adv) AFTER ("w") IF (NOT 1 ("q")) ;
                REMCOHORT ("k") ;
                """, "^x/x<n>/x<v>$ ^y/y<n>/y<v>$^./.$ ^z/z<n>$ ^w/w$ ^k/k$");
        assertThat(firings)
                .extracting(
                        firing ->
                                firing.rule().title() + ":" + firing.rule().at().column(),
                        firing -> firing.before().words(),
                        Firing::removed,
                        Firing::added,
                        firing -> firing.others().stream()
                                .map(GrammarListener.Word::form)
                                .toList())
                .containsExactly(
                        tuple("SELECT:a/b$c on line 2:1", List.of(0), List.of("x<n>"), List.of(), List.of()),
                        tuple("REMOVE on line 3:3", List.of(1), List.of("y<n>"), List.of(), List.of()),
                        tuple("SUBSTITUTE on line 4:1", List.of(3), List.of("z<n>"), List.of("z<adj>"), List.of()),
                        tuple("ADDCOHORT on line 6:1", List.of(4), List.of(), List.of(), List.of("q")),
                        tuple("REMCOHORT on line 7:1", List.of(5), List.of("k"), List.of(), List.of()));
        assertThat(firings.get(0).matched()).containsExactly("x<v>");
        assertThat(firings.get(2).before().origin()).isEqualTo(Origin.of(3));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (-1 (det)) (1* (v)) | det:a v:d
            (1** (adj) OR (v) LINK 1 (<<<)) | adj:d <<<:e
            (NOT 1 (v)) (NEGATE -1 (v)) (NOT 9 (x)) | v:c v:- x:-
            (NOT 1* (x)) | x:e
            ((1 (x)) OR (1 (adj) LINK 1 (x)) OR (2 (v)) LINK -2 (n)) | v:d n:b
            (-2 (>>>)) | >>>:>>>
            """)
    void eachTestNamesTheWordThatSatisfiedIt(String tests, String expected) {
        run("SELECT (n) IF " + tests + " ;", "^a/a<det>$ ^b/b<n>/b<p>$ ^c/c<adj>$ ^d/d<v>$ ^e/e$");
        assertThat(firings).hasSize(1);
        assertThat(firings.get(0).witnesses().stream()
                        .map(witness -> witness.link()
                                        .target()
                                        .tags()
                                        .get(0)
                                        .text()
                                        .replace("v", tests.contains("OR (v)") ? "adj" : "v")
                                + ":"
                                + (witness.word() == null ? "-" : witness.word().form()))
                        .collect(Collectors.joining(" ")))
                .isEqualTo(expected);
    }

    @Test
    void aRuleThatIsAskedAboutSaysWhyNotAtEachWord() {
        run(
                "MAP (@x) (m) ; REMOVE:why (n) IF (1 (v)) ;",
                "^a/a<v>/a<p>$ ^b/b<n>$ ^c/c<n>/d<n>$ ^v/v<v>$ ^e/e<n>/e<p>$");
        assertThat(misses)
                .extracting(miss -> miss.word().form() + " " + miss.reason())
                .containsExactly("a TARGET", "b LAST_READING", "c ALL_READINGS", "v TARGET", "e TEST");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            "<z>" SELECT:why (n) ; | WORDFORM
            MAP (@x) (n) ; ADD:why (y) (n) ; | CLOSED_READING
            SUBSTITUTE:why (q) (r) (n) ; | NO_EFFECT
            SETPARENT:why (n) TO (1 (v)) ; | NO_EFFECT
            DELIMIT:why (n) ; | OPTION
            SECTION⏎ADD:why (x) (n) - (b) ; SUBSTITUTE (b) (c) (n) ;⏎SECTION⏎ADD (y) (q) ; | NOT_TRIED_AGAIN
            """)
    void otherReasonsAreTold(String rules, GrammarListener.Reason expected) {
        run(rules.replace('⏎', '\n'), "^a/a<n><b>/a<v>$");
        assertThat(misses).last().extracting(Miss::reason).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            (-1 (det)) (1 (v)) | (1 (v)) | NO_MATCH | c
            (5 (v)) | (5 (v)) | NO_WORD |
            (1C (adj)) | (1C (adj)) | NOT_CAREFUL | c
            (1*C (adj)) | (1*C (adj)) | NOT_CAREFUL | c
            (NOT -1 (det)) | (NOT -1 (det)) | FORBIDDEN_MATCH | a
            (NEGATE 1* (v)) | (NEGATE 1* (v)) | FORBIDDEN_MATCH | d
            (1* (v) BARRIER (adj)) | (1* (v) BARRIER (adj)) | BARRIER | c
            (1* (v) LINK -1 (det)) | (-1 (det)) | NO_MATCH | c
            (1** (adj) LINK 1 (x)) | (1 (x)) | NO_MATCH | d
            (1* (x)) | (1* (x)) | NO_MATCH | d
            """)
    void aFailedTestSaysWhichPartFailedAndWhere(String tests, String link, GrammarListener.Cause cause, String word) {
        Grammar grammar = run("SELECT:why (n) IF " + tests + " ;", "^a/a<det>$ ^b/b<n>/b<p>$ ^c/c<adj>/c<p>$ ^d/d<v>$");
        GrammarListener.Failure failure = misses.get(1).failure();
        assertThat(Notation.of(failure.link(), grammar, 80)).isEqualTo(link);
        assertThat(failure.cause()).isEqualTo(cause);
        assertThat(failure.word() == null ? null : failure.word().form()).isEqualTo(word);
        assertThat(failure.test().at())
                .isIn(grammar.rules().get(0).tests().stream()
                        .map(ContextCondition::at)
                        .toList());
    }
}
