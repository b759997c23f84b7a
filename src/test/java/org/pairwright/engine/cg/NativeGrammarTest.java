package org.pairwright.engine.cg;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.cg.RandomGrammar.Feature;
import org.pairwright.engine.cg.binary.CompiledGrammar;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.RuleFlag;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.source.InputException;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.Stages;

/**
 * Compares with the {@code cg-comp} and {@code cg-proc} on the path, of either release. {@code -Dgrammar.seeds=N} tries
 * more grammars of each kind.
 */
class NativeGrammarTest {
    private static final int SEEDS = Integer.getInteger("grammar.seeds", 8);

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource(Feature.class)
    void generatedGrammarsGiveTheSameBytes(Feature feature) throws IOException {
        ApertiumRelease release = Grammars.installedRelease();
        int changed = 0;
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomGrammar random = new RandomGrammar(seed, Set.of(feature), release);
            List<String> flags = random.flags();
            String source = String.join("\n", random.statements()) + "\n";
            String input = String.join("", random.text());
            LoadedGrammar grammar = LoadedGrammar.of(Grammars.compile(source, release));
            if (!grammar.grammar().unsupported().isEmpty()) {
                continue;
            }
            String ours;
            try {
                ours = Stages.run(Grammars.stage(grammar, release, flags), input);
            } catch (InputException endless) {
                assertThat(endless).hasMessageContaining("does not come to an end");
                continue;
            }
            Path compiled = Grammars.compiledNatively(Folders.write(folder.resolve("a.rlx"), source));
            Native.Result theirs = Native.attempt(folder, Map.of(), input, command(flags, compiled));
            if (theirs.status() != 0) {
                // 1.5.1 crashes on some rules within WITH.
                assertThat(feature).as(theirs.err()).isEqualTo(Feature.WITH);
                continue;
            }
            GrammarStage fromBinary = Grammars.stage(LoadedGrammar.read(compiled), release, flags);
            assertThat(List.of(ours, Stages.run(fromBinary, input), Stages.run(fromBinary, input, event -> {})))
                    .as("seed %d, flags %s:%n%s%n%s", seed, flags, source, input)
                    .containsOnly(theirs.out());
            changed += ours.equals(input) ? 0 : 1;
        }
        assertThat(changed).isGreaterThan(SEEDS / 3);
    }

    @ParameterizedTest
    @CsvSource({
        "apertium-spa-cat/spa-cat, data/ntrex/text.spa",
        "apertium-por-cat/cat-por, data/ntrex/text.cat",
        "apertium-swe-nor/nob-swe, data/ntrex/text.nob",
        "apertium-br-fr/br-fr, data/breton/test.bre"
    })
    void installedGrammarsGiveTheSameBytes(String prefix, String text) throws IOException {
        Path compiled = Requirements.installed(prefix + ".rlx.bin");
        String lines = Folders.firstLines(Requirements.shared(text), 100);
        String plain = Native.run(lines + LetterCase.upper(lines.substring(0, 1000)), "apertium-destxt");
        String input = Native.run(plain, "lt-proc", "-w", Requirements.installed(prefix + ".automorf.bin"));
        GrammarStage stage = Grammars.stage(LoadedGrammar.read(compiled), Grammars.installedRelease(), List.of("-w"));
        assertThat(Stages.run(stage, input)).isEqualTo(Native.run(input, "cg-proc", "-w", compiled));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "LIST A = z (a b) (c b) \"x\"i \"<y.*>\"r @m <W>5> (* a) ; ADD A (*) ;",
                "LIST A = a ^b ^\"x\"r ; LIST A += c ; SET B = A OR (d) ; LIST B += e ; SELECT B ;",
                "LIST A = a b c ; LIST B = c d ; SELECT A \\ B OR A ∩ B IF (1 A ∆ B) ;",
                "SET A = (a b) ; SET A = (a b) OR (c) ; SELECT A ;",
                "MAP (@a @b @c) (a) ; MAP (@b @a @c) (b) ;",
                "SELECT (a b) OR (a) OR (c) ; SELECT (a b) OR (c) ;",
                "LIST-TAGS += a b ; TEMPLATE t = [a, b] ; SELECT SUB:-1:x a IF (NEGATE -1 T:t LINK 1*/1 b CBARRIER a) ;",
                "SELECT (a) IF (1 (b) BARRIER (c)) ; \"<x>\"ri REMOVE:name (VAR:a=b) OR (META:/c/r) (r:q (a)) (llcc (b)) ;",
                "SECTION : UNSAFE ;\nREMOVE (a) ;\nAFTER-SECTIONS\nSETPARENT (a) FROM (1* (b)) (0 (c)) ;"
            })
    void sourceCompilesToWhatCgCompWrites(String source) throws IOException {
        Grammar ours = Grammars.compile(source, Grammars.installedRelease()).orThrow();
        Grammar theirs =
                CompiledGrammar.read(Grammars.compiledNatively(Folders.write(folder.resolve("a.rlx"), source + "\n")));
        assertThat(described(ours)).isNotEmpty().isEqualTo(described(theirs));
    }

    private static List<String> described(Grammar grammar) {
        return grammar.rules().stream()
                .map(rule -> rule.section() + " " + rule.has(RuleFlag.NOITERATE) + " "
                        + Notation.inFull(rule, grammar, 1000))
                .toList();
    }

    private static Object[] command(List<String> flags, Path compiled) {
        return Stream.of(List.of("cg-proc"), flags, List.of(compiled))
                .flatMap(List::stream)
                .toArray();
    }
}
