package org.pairwright.engine.cg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TestOutcome;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Stages;

class GrammarTraceTest {
    private static final String THE_SAW = "^the/the<det>$ ^old/old<adj>/old<n>$ ^saw/see<v>/saw<n>/saw<x>$^./.<sent>$";

    @TempDir
    Path folder;

    private final List<TraceEvent> events = new ArrayList<>();

    @Test
    void aRuleIsQuotedAsWrittenWithTheWordsThatSatisfiedItsTests() {
        trace(stage("""
                LIST N = n ; LIST Noun = n ; LIST Det = det ;
                SELECT:noun Noun # after a determiner
                    IF (-1* Det LINK 1 (adj)) (NOT 1 N) (NOT -1* ("#")) ;"""));

        TraceEvent.RuleApplied use = events(TraceEvent.RuleApplied.class).get(0);
        assertThat(use.rule().withPlace())
                .isEqualTo("rule 1 (SELECT:noun Noun IF (-1* Det LINK 1 (adj)) (NOT 1 N) (NOT -1* (\"#\"))), a.rlx:3");
        assertThat(use.from()).isEqualTo(2);
        assertThat(use.tests())
                .map(TestOutcome::withOutcome)
                .containsExactly(
                        "Yes: (-1* Det LINK 1 (adj)), at \"the\", \"old\"",
                        "Yes: (NOT 1 N), at \".\"",
                        "Yes: (NOT -1* (\"#\"))");
    }

    @Test
    void eachReadingThatGoesNamesItsRule() {
        trace(stage("MAP (@s) (v) ; REMOVE (v) ; SUBSTITUTE (adj) (pp) (adj) ; IFF (x) (1 (v)) ;", "-1"));

        assertThat(events(TraceEvent.Dropped.class))
                .map(dropped -> dropped.word() + " " + dropped.reading() + ": " + dropped.why())
                .containsExactly(
                        "2 see<v><@s>: rule 2 (REMOVE (v)) took it away",
                        "1 old<adj>: rule 3 (SUBSTITUTE (adj) (pp) (adj)) changed it to old.pp",
                        "2 saw<x>: rule 4 (IFF (x) (1 (v))) took it away",
                        "1 old<n>: the rules left several readings, and the stage passes on only the first");
        assertThat(events(TraceEvent.RuleApplied.class).get(3).tests())
                .map(TestOutcome::withOutcome)
                .containsExactly("No: (1 (v)), at \".\"");
    }

    @Test
    void aDependencyIsALink() {
        trace(stage("SETPARENT (det) TO (1* (v)) ;"));

        assertThat(events(TraceEvent.Link.class))
                .map(TraceEvent.Link::readable)
                .containsExactly("\"the\" depends on \"saw\", by rule 1 (SETPARENT (det) TO (1* (v)))");
        assertThat(events(TraceEvent.RuleApplied.class).get(0).tests())
                .map(TestOutcome::readable)
                .containsExactly("(1* (v)), at \"saw\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            SELECT (v) ; | It was applied to "saw".
            SELECT (q) ; | No word here has a reading that fits its target (q).
            ` "<a>" SELECT (v) ;` | No word here has the form "<a>".
            SELECT (v) IF (1 (sent)) (-1 (det)) ; | At "saw", the test (-1 (det)) failed: "old" (old.adj, old.n) does not fit.
            SELECT (v) IF (-1C (n)) ; | At "saw", the test (-1C (n)) failed: only some readings of "old" (old.adj, old.n) fit, and C asks for all.
            SELECT (v) IF (1 (*) LINK 1 (n)) ; | At "saw", the test (1 (*) LINK 1 (n)) failed in its part (1 (n)): there is no word there.
            SELECT (v) IF (-1* (det) BARRIER (n)) ; | At "saw", the test (-1* (det) BARRIER (n)) failed: the scan stopped at "old" (old.adj, old.n).
            SELECT (v) IF (NOT 1 (sent)) ; | At "saw", the test (NOT 1 (sent)) failed: "." (..sent) fits, and must not.
            REMOVE (v) ; SELECT (v) ; | At "saw", no reading fits its target (v) any more, after rule 1 (REMOVE (v)) had acted on the word.
            REMOVE (det) ; | At "the", there is only one reading, and so nothing to choose.
            NULL-SECTION SELECT (v) ; | It was not tried here: it is in the NULL-SECTION, or within a WITH that did not apply.
            """, quoteCharacter = '`')
    void theLastRuleSaysWhyNot(String rules, String expected) {
        GrammarStage stage = stage(rules.replace("NULL-SECTION ", "NULL-SECTION\n"));
        List<RuleRef> all = stage.rules();

        assertThat(stage.whyNot(all.get(all.size() - 1), StreamParser.parse(THE_SAW, false), origin -> true))
                .map(RuleAnswer::text)
                .containsExactly(expected);
    }

    @Test
    void compiledRulesLeadToTheSourceBesideThemWhileItSaysTheSame() throws IOException {
        Path more = Folders.write(folder.resolve("more.cg3"), "LIST V = v ;\nREMOVE V ;\n");
        Path source = Folders.write(folder.resolve("a.rlx"), "INCLUDE more.cg3 ;\n\nSELECT (n) IF (-1 (det)) ;\n");
        Path compiled = Grammars.compiledNatively(source);
        assertThat(rulesOf(compiled))
                .containsExactly("rule 1 (REMOVE V), more.cg3:2", "rule 2 (SELECT (n) IF (-1 (det))), a.rlx:3");

        Files.writeString(more, "LIST V = other ;\nREMOVE V ;\n");
        assertThat(rulesOf(compiled).get(0)).isEqualTo("rule 1 (line 2: REMOVE (v))");
        Files.delete(source);
        assertThat(rulesOf(compiled).get(1)).isEqualTo("rule 2 (line 3: SELECT (n) IF (-1 (det)))");
    }

    private static List<String> rulesOf(Path compiled) {
        return Grammars.stage(LoadedGrammar.read(compiled), ApertiumRelease.V3_8, List.of()).rules().stream()
                .map(RuleRef::withPlace)
                .toList();
    }

    private static GrammarStage stage(String rules, String... flags) {
        return Grammars.stage(rules, ApertiumRelease.V3_9, flags);
    }

    private void trace(GrammarStage stage) {
        Stages.run(stage, THE_SAW, new TraceSink() {
            @Override
            public void accept(TraceEvent event) {
                events.add(event);
            }

            @Override
            public boolean wantsTests() {
                return true;
            }
        });
    }

    private <T> List<T> events(Class<T> kind) {
        return events.stream().filter(kind::isInstance).map(kind::cast).toList();
    }
}
