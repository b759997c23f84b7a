package org.pairwright.engine.cg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Tape;
import org.pairwright.engine.trace.Reach;
import org.pairwright.source.InputException;
import org.pairwright.testing.Stages;

class GrammarReachTest {
    private static final int SEEDS = Integer.getInteger("grammar.seeds", 25);

    private record Line(Tape input, Tape output, BitSet rules) implements Reach.Run {
        static Line of(String text) {
            Tape tape = Tape.of(out -> StreamParser.parse(text, false).forEach(token -> token.sendTo(out)));
            return new Line(tape, tape, new BitSet());
        }
    }

    @Test
    void commentsNamesAndLinesReachNothing() {
        assertThat(reach("LIST N = n ; SELECT N IF (1 (v)) ;", "# Nouns\nLIST Noun = n ;\nSELECT:noun Noun (1 (v)) ;"))
                .isSameAs(Reach.NOWHERE);
    }

    @Test
    void anEditReachesTheWordsThatItsTargetMayComeToFit() {
        String before = "SUBSTITUTE (adj) (pp) (adj) ; LIST A = v ; SELECT (\"saw\" pp) IF (1 A) ;";
        Reach reach = reach(before, before.replace("= v", "= v n"));

        assertThat(reach.includes(Line.of("^saw/saw<adj>/see<v>$"))).isTrue();
        assertThat(reach.includes(Line.of("^old/old<adj>/old<n>$"))).isFalse();
    }

    @Test
    void noLineThatChangesIsMissed() {
        int spared = 0;
        for (RandomGrammar.Feature feature : RandomGrammar.Feature.values()) {
            for (int seed = 0; seed < SEEDS; seed++) {
                spared += sparedByDroppingTheLastRule(new RandomGrammar(seed, Set.of(feature), ApertiumRelease.V3_9));
            }
        }
        assertThat(spared).isGreaterThan(SEEDS);
    }

    private static int sparedByDroppingTheLastRule(RandomGrammar random) {
        List<String> statements = random.statements();
        int spared = 0;
        try {
            GrammarStage before = whole(statements);
            GrammarStage after = whole(statements.subList(0, statements.size() - 1));
            Reach reach = after.reachSince(before);
            List<String> text = random.text();
            for (int i = 0; i + 2 <= text.size(); i++) {
                String line = String.join("", text.subList(i, i + 2));
                if (!reach.includes(Line.of(line))) {
                    assertThat(Stages.run(after, line)).as("%s", statements).isEqualTo(Stages.run(before, line));
                    spared++;
                }
            }
        } catch (InputException endlessOrUnsupported) {
            // Neither gives an output to compare.
        }
        return spared;
    }

    private static GrammarStage whole(List<String> statements) {
        return Grammars.stage(
                LoadedGrammar.of(Grammars.compile(String.join("\n", statements) + "\n", ApertiumRelease.V3_9)),
                ApertiumRelease.V3_9,
                List.of());
    }

    private static Reach reach(String before, String after) {
        return Grammars.stage(after, ApertiumRelease.V3_9).reachSince(Grammars.stage(before, ApertiumRelease.V3_9));
    }
}
