package org.pairwright.engine.dictionary.dix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.build.DictionaryOperations;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.InputException;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** Generated dictionaries, built by us and by lttoolbox. {@code -Ddix.seeds=1000} tries more of them. */
@Tag("slow")
@ParameterizedClass
@EnumSource(ApertiumRelease.class)
class NativeToolsTest {
    @Parameter
    ApertiumRelease release;

    private static final EquivalentCharacters EQUIVALENTS = EquivalentCharacters.read(Dix.parse(RandomDix.ACX));

    private Oracle oracle;

    static IntStream seeds() {
        // Seed 46 defines again a paradigm that begins with a loop.
        return IntStream.concat(IntStream.range(0, Integer.getInteger("dix.seeds", 10)), IntStream.of(46));
    }

    @BeforeEach
    void prepare(@TempDir Path folder) throws IOException {
        oracle = new Oracle(folder, release);
        oracle.write("a.acx", RandomDix.ACX);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void compilesLikeLtComp(int seed) throws IOException {
        XmlElement source = Xml.read(oracle.write("a.dix", new RandomDix(seed).dictionary()));
        Map<String, DixOptions> commands = Map.of(
                "lr a.dix a.bin a.acx", Dix.FORWARDS.withEquivalents(EQUIVALENTS),
                "rl a.dix a.bin a.acx", Dix.BACKWARDS.withEquivalents(EQUIVALENTS),
                "-m -v y -a x -r x lr a.dix a.bin", options(DixDirection.LEFT_TO_RIGHT, "y", "x", "", "x"),
                "-m -a z -l x rl a.dix a.bin", options(DixDirection.RIGHT_TO_LEFT, "", "z", "x", ""));
        for (Map.Entry<String, DixOptions> command : commands.entrySet()) {
            CompiledDictionary theirs = oracle.build("a.bin", "lt-comp " + command.getKey());
            oracle.assertSameBehaviour(Dix.compile(source, command.getValue()), theirs);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void compilesSeparableMultiwordsLikeLtComp(int seed) throws IOException {
        CompiledDictionary ours =
                Dix.compile(Xml.read(oracle.write("a.dix", new RandomDix(seed).separable())), Dix.FORWARDS);
        CompiledDictionary theirs = oracle.build("a.bin", "lt-comp lr a.dix a.bin");

        if (release == ApertiumRelease.V3_8) {
            assertThat(ours.toBytes()).isEqualTo(theirs.toBytes());
        } else { // It declares one more tag, whether or not an entry uses it.
            oracle.assertSameBehaviour(ours, theirs);
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void trimsLikeLtTrim(int seed) throws IOException {
        RandomDix random = new RandomDix(seed);
        CompiledDictionary analyser = compileBothWays("a", random.analyser());
        CompiledDictionary bilingual = compileBothWays("b", random.bilingual());
        Set<String> matched = seed % 4 == 0 ? Set.of("main@standard") : Set.of();
        String command = "lt-trim " + (matched.isEmpty() ? "" : "-s main@standard") + " a.bin b.bin c.bin";
        CompiledDictionary ours;
        try {
            ours = DictionaryOperations.trim(analyser, bilingual, matched, warning -> {});
        } catch (InputException e) {
            assertThatThrownBy(() -> oracle.build("c.bin", command)).hasMessageContaining("empty transducer");
            return;
        }
        CompiledDictionary theirs = oracle.build("c.bin", command);
        assertThat(Dix.pairs(ours)).isEqualTo(Dix.pairs(theirs));
        oracle.assertSameBehaviour(ours, theirs);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void appendsAndAppliesEquivalentsToTheSameBytes(int seed) throws IOException {
        RandomDix random = new RandomDix(seed);
        compileBothWays("a", random.dictionary());
        compileBothWays("b", random.dictionary().replace("'pl'", "'du'"));
        CompiledDictionary first = CompiledDictionary.read(oracle.folder().resolve("a.bin"));
        CompiledDictionary second = CompiledDictionary.read(oracle.folder().resolve("b.bin"));
        boolean keep = seed % 2 == 0;
        assertThat(DictionaryOperations.append(first, second, keep, warning -> {})
                        .toBytes())
                .isEqualTo(oracle.build("c.bin", "lt-append " + (keep ? "-k" : "") + " a.bin b.bin c.bin")
                        .toBytes());
        assertThat(DictionaryOperations.withEquivalents(first, EQUIVALENTS).toBytes())
                .isEqualTo(
                        oracle.build("c.bin", "lt-apply-acx a.bin a.acx c.bin").toBytes());
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void ltRestrictTakesOurUnrestrictedDictionary(int seed) throws IOException {
        Path source = oracle.write("a.dix", new RandomDix(seed).dictionary());
        Files.write(
                source.resolveSibling("ours.bin"),
                Dix.compile(Xml.read(source), DixOptions.of(DixDirection.UNRESTRICTED))
                        .toBytes());
        oracle.build("theirs.bin", "lt-comp u a.dix theirs.bin");

        oracle.assertSameBehaviour(
                oracle.build("b.bin", "lt-restrict -v y -a x -r x lr ours.bin b.bin"),
                oracle.build("b.bin", "lt-restrict -v y -a x -r x lr theirs.bin b.bin"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"-a", "-i -a", "", "-i"})
    void composesLikeLtCompose(String flags) throws IOException {
        CompiledDictionary first = compileBothWays("a", new RandomDix(flags.length()).analyser());
        CompiledDictionary second = compileBothWays("b", """
                <dictionary><sdefs><sdef n="n"/><sdef n="new"/><sdef n="ANY_TAG"/></sdefs><section id="m" type="standard">
                  <e><p><l>a</l><r>cc</r></p></e><e><p><l>b</l><r></r></p><re>[abc]*</re></e>
                  <e><re>[abc]+</re><p><l><s n="ANY_TAG"/><s n="ANY_TAG"/></l><r><s n="new"/></r></p></e>
                </section></dictionary>""");

        CompiledDictionary ours = DictionaryOperations.compose(first, second, flags.contains("i"), flags.contains("a"));
        CompiledDictionary theirs = oracle.build("c.bin", "lt-compose " + flags + " a.bin b.bin c.bin");

        assertThat(Dix.pairs(ours)).isNotEmpty().isEqualTo(Dix.pairs(theirs));
        if (!flags.contains("i")) { // lt-proc refuses a dictionary whose input side can be empty
            oracle.assertSameBehaviour(ours, theirs);
        }
    }

    private CompiledDictionary compileBothWays(String name, String xml) throws IOException {
        oracle.write(name + ".dix", xml);
        oracle.build(name + ".bin", "lt-comp lr " + name + ".dix " + name + ".bin");
        return Dix.compile(Dix.parse(xml), Dix.FORWARDS);
    }

    private static DixOptions options(DixDirection direction, String variant, String alt, String left, String right) {
        return new DixOptions(direction, variant, alt, left, right, true, false, EquivalentCharacters.NONE);
    }
}
