package org.pairwright.engine.capitals;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pairwright.engine.stage.ApertiumRelease.V3_9;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.testing.Dice;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

/** {@code -Dseeds=N} tries more generated rules. */
class CapitalsTest {
    private static final String SENTENCE_START =
            "<rule c='new sentence'><match tags='sent'/><match select='Aa'/></rule>";
    private static final String NAMES = "<rule weight='2'><match tags='np' select='dix'/></rule>";
    private static final String TEXT =
            "^.<sent>/.$ ^el<det>/el$ ^.<sent>/.$ [[t:b; c:Aa/Aa]]^van Gogh<np>/van Gogh$ ^ir<v>/va$";

    @TempDir
    Path folder;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("seeds", 15));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void generatedRulesRestoreAsNativeDoesFromSourceAndCompiled(int seed) throws IOException {
        RandomCaseRules random = new RandomCaseRules(seed);
        Path source = Files.writeString(folder.resolve("a.crx"), random.file());
        Path compiled = folder.resolve("a.bin");
        Native.run(V3_9, "", "apertium-compile-caps", source, compiled);
        String input = random.stream();
        boolean keeps = seed % 4 == 0;
        String expected = Native.run(V3_9, input, "apertium-restore-caps", keeps ? "-k" : "-z", compiled);

        for (CaseRules rules : List.of(CaseRules.compile(Xml.read(source)), CaseRules.read(compiled))) {
            assertThat(Stages.run(new CaseRestoration(rules, keeps), input)).isEqualTo(expected);
            assertThat(Stages.run(new CaseRestoration(rules, keeps), input, event -> {}))
                    .isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"-z", "-s"})
    void extractsAsNativeDoes(String flag) {
        Dice dice = new Dice(flag.hashCode());
        String input = dice.some(
                400,
                500,
                "",
                () -> dice.pick(" ", " ", "", "[<b>^]", "[[t:b]]", "[[t:i]] ", "[[a]][[b]]", "\0", "\\[")
                        + "^"
                        + dice.some(
                                1,
                                3,
                                "/",
                                () -> dice.pick("a", "A", "Ab", "AB", "aB", "𐐀𐐀", "A\\/B", "*Xy", "")
                                        + dice.pick("", "<n>", "<n>+B<x>", "<1/2>", "<v># DE"))
                        + "$");

        assertThat(Stages.run(new CaseExtraction(flag.equals("-s")), input))
                .isEqualTo(Native.run(V3_9, input, "apertium-extract-caps", flag));
    }

    @Test
    void theTraceNamesTheRulesThatWonAndLost() {
        List<String> told = new ArrayList<>();

        String output = Stages.run(
                stage(SENTENCE_START + NAMES),
                TEXT,
                event -> told.add(
                        event instanceof TraceEvent.RuleLost lost
                                ? lost.rule().readable() + " at " + lost.from() + ": " + lost.why()
                                : ((TraceEvent.RuleApplied) event).rule().readable()));

        assertThat(output).isEqualTo(". El . [[t:b]]van Gogh[[/]] va");
        assertThat(told)
                .containsExactly(
                        "rule 1 (new sentence)",
                        "rule 1 (new sentence) at 2: the rules for the dictionary's case weigh at least as much",
                        "rule 2 (tags=np → dix)");
    }

    @Test
    void saysWhichConditionFailed() {
        CaseRestoration stage = stage("<rule><match tags='np' srcsurf='AA' select='AA'/></rule>");

        assertThat(stage.whyNot(stage.rules().get(0), StreamParser.parse(TEXT, false), origin -> true)
                        .toString())
                .contains("van Gogh", "its source was written as Aa, where srcsurf=AA is wanted");
    }

    @Test
    void anEditReachesOnlyTheRunsWhereAChangedRuleMatches() {
        CaseRestoration before = stage(SENTENCE_START);
        CaseRestoration after = stage(NAMES + SENTENCE_START);

        assertThat(reaches(before, after, TEXT)).isTrue();
        assertThat(reaches(after, before, TEXT)).isTrue();
        assertThat(reaches(before, after, "^.<sent>/.$ ^el<det>/el$")).isFalse();
        assertThat(reaches(after, before, "^.<sent>/.$ ^el<det>/el$")).isFalse();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "<match select='aA'/> | names no case",
                "<match lemma='a' trglem='aa'/> | both lemma and trglem",
                "<repeat from='1'><match/></repeat> | no number for upto",
                "<repeat from='2' upto='1'><match/></repeat> | more than upto",
                "<select/> | cannot stand in a rule",
                "<repeat from='0' upto='1001'><match/></repeat> | more than 1000 words",
                "<repeat from='0' upto='2000000000'/> | more than 100000 items"
            })
    void refusesMistakesAtTheirLine(String item, String message) {
        assertThatThrownBy(() -> stage("\n<rule>" + item + "</rule>"))
                .hasMessageContaining("a.crx:2:")
                .hasMessageContaining(message);
    }

    private static boolean reaches(Stage before, Stage after, String text) {
        Tape input = Tape.of(out -> {
            StreamParser.parse(text, false).forEach(token -> token.sendTo(out));
            out.end();
        });
        record Run(Tape input, Tape output, BitSet rules) implements Reach.Run {}
        return after.reachSince(before).includes(new Run(input, before.run(input, TraceSink.OFF), new BitSet()));
    }

    private static CaseRestoration stage(String rules) {
        String text = "<capitalization><rules>" + rules + "</rules></capitalization>";
        return new CaseRestoration(CaseRules.compile(Xml.parse(TextFile.of(Path.of("a.crx"), text))), false);
    }
}
