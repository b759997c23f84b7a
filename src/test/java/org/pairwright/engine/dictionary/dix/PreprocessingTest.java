package org.pairwright.engine.dictionary.dix;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pairwright.engine.dictionary.dix.Dix.BACKWARDS;
import static org.pairwright.engine.dictionary.dix.Dix.FORWARDS;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.fst.build.EquivalentCharacters;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;

@Tag("slow")
class PreprocessingTest {
    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void choosesVariantsLikeTheScripts(int seed) throws IOException {
        // The filter turns <ig> into loose text, which lt-comp refuses.
        String xml = new RandomDix(seed).dictionary().replace("ig>", "i>");
        Path file = Files.writeString(folder.resolve("a.dix"), xml);
        XmlElement source = Xml.read(file);
        for (DixVariants.Side side : DixVariants.Side.values()) {
            String name = side.name().toLowerCase(Locale.ROOT);
            assertCompilesAlike(
                    DixVariants.filter(source, "x", side), Native.run("", "apertium-filter-dix", "x", name, file));
        }
        assertCompilesAlike(DixVariants.chooseVariant(source, "y"), Native.run("", "apertium-genvdix", "y", file));
        assertCompilesAlike(DixVariants.chooseLeftVariant(source, "y"), Native.run("", "apertium-genvldix", "y", file));
        assertCompilesAlike(
                DixVariants.chooseRightVariant(source, "x"), Native.run("", "apertium-genvrdix", "x", file));
    }

    @Test
    void keepsDefaultSensesLikeTheScript() throws IOException {
        StringBuilder xml = new StringBuilder("<dictionary><section id='main' type='standard'>");
        for (String forwards : List.of("", " slr=''", " slr='a'", " slr='a D'")) {
            for (String backwards : List.of("", " srl='b'", " srl='b D'")) {
                for (String other : List.of("", " r='LR'", " r='RL'", " i='yes'")) {
                    String word = "w" + xml.length();
                    xml.append("<e" + forwards + backwards + other + "><i>" + word + "</i></e>");
                }
            }
        }
        Path file = Files.writeString(folder.resolve("a.dix"), xml + "</section></dictionary>");
        Native.run("", "apertium-translate-to-default-equivalent", file, folder.resolve("b.dix"));
        assertCompilesAlike(DixVariants.keepDefaultSenses(Xml.read(file)), Files.readString(folder.resolve("b.dix")));
    }

    @ParameterizedTest
    @CsvSource({"pt, br, LEFT, rl", "es-pt, pt, RIGHT, lr", "post-pt, br, RIGHT, lr"})
    void buildsARealPairToTheSameBytes(String name, String variant, DixVariants.Side side, String direction)
            throws IOException {
        Path file = Requirements.shared("pairs/es-pt/apertium-es-pt." + name + ".dix");
        Oracle oracle = new Oracle(folder, ApertiumRelease.V3_8);
        oracle.write(
                "a.dix",
                Native.run("", "apertium-filter-dix", variant, side.name().toLowerCase(Locale.ROOT), file));
        oracle.build("a.bin", "lt-comp " + direction + " a.dix a.bin");
        XmlElement filtered = DixVariants.filter(Xml.read(file), variant, side);
        assertThat(folder.resolve("a.bin"))
                .hasBinaryContent(Dix.compile(filtered, direction.equals("lr") ? FORWARDS : BACKWARDS)
                        .toBytes());
    }

    @Test
    void fillsInTheParametersOfParadigms() {
        XmlElement source = Dix.of(
                "<pardef n='p'><e><p><l><prm/>s</l><r><s n='n'/><sa/></r></p></e></pardef>",
                "<e><i>a</i><par n='p' prm='x'/></e><e v='z' alt='z'><i>b</i><par n='p'/></e>");
        assertThat(Dix.pairs(Metadix.expand(source), FORWARDS)).containsExactly("axs:a<n>x", "bs:b<n>");
        XmlElement tagged = Dix.of(
                "<pardef n='p'><e><p><l/><r><s n='n'/><sa/></r></p></e></pardef>",
                "<e><i>a</i><par n='p' sa='pl'/></e>");
        assertThat(Dix.pairs(Metadix.expand(tagged), FORWARDS)).containsExactly("a:a<n><pl>");
    }

    @Test
    void blamesTheLineThatTheLinguistWrote() {
        XmlElement source =
                Dix.of("<pardef n='p'><e><i><sa/></i></e></pardef>", "<e v='x'><i>a</i><par n='p' sa='du'/></e>");
        XmlElement prepared = Metadix.expand(DixVariants.chooseVariant(source, "x"));
        assertThatThrownBy(() -> Dix.compile(prepared, FORWARDS))
                .hasMessageStartingWith("test.dix:2:30: error: The tag \"du\" is not declared.");
    }

    @Test
    void putsPrefixesBeforeSingleWords() {
        XmlElement source = Dix.of(
                "<pardef n='prefixes_n'><e><i>ex</i></e></pardef><pardef n='prefixes_n_r'><e><i>exr</i></e></pardef>"
                        + "<pardef n='oar__n'><e><i/></e></pardef>",
                "<e><i>rey</i><par n='oar__n'/></e><e><i>a<s n='n'/></i></e><e><i>b<s n='v'/></i></e>"
                        + "<e><i>c<b/>d</i><par n='oar__n'/></e>");
        assertThat(Dix.pairs(PrefixParadigms.insert(source, false), FORWARDS))
                .containsExactlyInAnyOrder("exrey:exrey", "exa<n>:exa<n>", "b<v>:b<v>", "c d:c d");
        assertThat(Dix.pairs(PrefixParadigms.insert(source, true), FORWARDS))
                .containsExactlyInAnyOrder("exrrey:exrrey", "exa<n>:exa<n>", "b<v>:b<v>", "c d:c d");
    }

    private static void assertCompilesAlike(XmlElement ours, String theirs) {
        for (DixDirection direction : DixDirection.values()) {
            DixOptions options = new DixOptions(direction, "", "", "", "", true, false, EquivalentCharacters.NONE);
            assertThat(Dix.compile(ours, options).toBytes())
                    .isEqualTo(Dix.compile(Dix.parse(theirs), options).toBytes());
        }
    }
}
