package org.pairwright.engine.separable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

@Tag("slow")
class SeparableAgainstNativeTest {
    @TempDir
    Path folder;

    static LongStream seeds() {
        return LongStream.range(0, Long.getLong("seeds", 36));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void generatedEntriesRewriteAsNativeDoesFromSourceAndCompiled(long seed) throws IOException {
        boolean isNew = seed % 3 != 0;
        ApertiumRelease release = isNew ? ApertiumRelease.V3_9 : ApertiumRelease.V3_8;
        SeparableOptions options = new SeparableOptions(seed % 2 == 0, false, seed % 3 == 2, isNew);
        GeneratedEntries generated = new GeneratedEntries(seed, options.hasReadings());
        Path source = Files.writeString(folder.resolve("a.lsx"), generated.file());
        Path binary = folder.resolve("a.bin");
        String direction = seed % 5 == 0 ? "rl" : "lr";
        Native.run(release, "", "lsx-comp", "-vx", direction, source, binary);
        String input = generated.stream();
        String flags = "-z" + (options.dictionaryCase() ? "w" : "") + (options.hasReadings() ? "p" : "");
        String expected = Native.run(release, input, "lsx-proc", flags, binary);

        for (SeparableDictionary dictionary :
                List.of(compile(source, "-vx", direction), new SeparableDictionary(CompiledDictionary.read(binary)))) {
            Stage stage = new SeparableStage(dictionary, options);
            assertThat(Stages.run(stage, input)).isEqualTo(expected);
            assertThat(Stages.run(stage, input, event -> {})).isEqualTo(expected);
        }
    }

    @ParameterizedTest
    @EnumSource(ApertiumRelease.class)
    void repeatingTriesEntriesOnWhatOthersWrote(ApertiumRelease release) throws IOException {
        Path source = Files.writeString(folder.resolve("a.lsx"), """
                <dictionary type="separable"><alphabet/><sdefs><sdef n="n"/></sdefs><section id="a" type="standard">
                <e><p><l>sea<t/><d/></l><r/></p><p><l>horse</l><r>seahorse</r></p><i><t/><d/></i></e>
                <e><p><l>seahorse</l><r>reef</r></p><i><t/><d/><w/><t/><d/></i><p><l>farm<t/><d/></l><r/></p></e>
                </section></dictionary>""");
        Path binary = folder.resolve("a.bin");
        Native.run(release, "", "lsx-comp", "lr", source, binary);
        String input = "^Sea<n>$[<b>][[t:i:1]]^horse<n>$ [[t:b:2]]^pen<n>$  ^farm<n>$ ^sea<n>$ ^horse<n>$\n";
        Stage stage = new SeparableStage(
                compile(source, "lr"), new SeparableOptions(false, true, false, release == ApertiumRelease.V3_9));

        assertThat(Stages.run(stage, input, event -> {}))
                .contains("^Reef<n>$")
                .isEqualTo(Native.run(release, input, "lsx-proc", "-r", binary));
    }

    @Test
    void anEntryThatRewritesItsOwnOutputForEverIsAnError() throws IOException {
        Stage stage = new SeparableStage(oneEntry("<i>a<t/><d/></i>"), new SeparableOptions(false, true, false, true));

        assertThatThrownBy(() -> Stages.run(stage, "^a<n>$ ^b<n>$")).hasMessageContaining("for ever, at \"a<n>\"");
    }

    @Test
    void boundlessAmbiguityIsRefused() throws IOException {
        Stage stage = new SeparableStage(
                oneEntry("<i><w/></i><p><l><w/></l><r/></p>".repeat(6) + "<i><d/></i>"),
                new SeparableOptions(false, false, false, true));

        assertThatThrownBy(() -> Stages.run(stage, "^" + "a".repeat(60) + "$"))
                .hasMessageContaining("in more than 262144 ways");
    }

    @Test
    void theTraceTellsWhenACopiedWordTakesOtherFormatting() throws IOException {
        SeparableDictionary dictionary = oneEntry("<p><l>a</l><r>c</r></p><i><t/><d/>b<t/><d/></i>");
        for (boolean keepsFormatting : List.of(false, true)) {
            List<TraceEvent> events = new ArrayList<>();
            Stages.run(
                    new SeparableStage(dictionary, new SeparableOptions(false, false, false, keepsFormatting)),
                    "[[b]]^a<n>$ ^b<n>$",
                    events::add);

            assertThat(events).filteredOn(TraceEvent.Notice.class::isInstance).hasSize(keepsFormatting ? 0 : 1);
        }
    }

    private SeparableDictionary oneEntry(String content) throws IOException {
        return compile(
                Files.writeString(
                        folder.resolve("one.lsx"),
                        "<dictionary type='separable'><section id='a' type='standard'><e>" + content
                                + "</e></section></dictionary>"),
                "lr");
    }

    private static SeparableDictionary compile(Path source, String... arguments) {
        DixOptions options = DixOptions.parse(List.of(arguments));
        XmlElement root = Xml.read(source);
        return new SeparableDictionary(DixCompiler.compile(root, options).dictionary(), root, options);
    }
}
