package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.TrimmedDemo;

@Tag("slow")
class AddCommandTest {
    @TempDir
    Path scratch;

    private Path folder;
    private String mode = "spa-eng";

    @BeforeEach
    void copyTheDemo() {
        folder = Folders.demo(scratch);
    }

    @Test
    void aWordGoesBesideItsNeighboursAndNoOtherByteChanges() throws IOException {
        Path source = file("spa.dix");
        Files.writeString(source, Files.readString(source).replace("\n", "\r\n"));
        String before = Files.readString(source);

        add("word", "catedral", "cathedral", "--source-like", "ciudad");

        String neighbour = "    <e lm=\"casa\"><i>casa</i><par n=\"casa__n\"/></e>\r\n";
        assertThat(source)
                .content(UTF_8)
                .isEqualTo(before.replace(
                        neighbour, neighbour + "    <e lm=\"catedral\"><i>catedral</i><par n=\"ciudad__n\"/></e>\r\n"));
        assertThat(translate("las catedrales")).isEqualTo("the cathedrals");
    }

    @Test
    void aVerbAndAMultiwordInflect() {
        add("word", "saltar", "jump", "verb");
        add("word", "hoja# de papel", "sheet# of paper", "n.f");

        assertThat(translate("Ana saltó")).isEqualTo("Ana jumped");
        assertThat(translate("las hojas de papel")).isEqualTo("the sheets of paper");
    }

    @Test
    void whatExistsIsLeftAloneAndADryRunWritesNothing() throws IOException {
        String before = Files.readString(file("spa-eng.dix"));

        assertThat(add("word", "casa", "house", "n")).contains("have these entries already");
        assertThat(add("word", "vivienda", "house", "n", "--dry-run"))
                .contains("<l>vivienda<")
                .doesNotContain("eng.dix:\n  <e lm=\"house\"");
        assertThat(file("spa-eng.dix")).content(UTF_8).isEqualTo(before);
    }

    @Test
    void aSecondTranslationLeavesTodaysChoice() {
        assertThat(add("word", "casa", "abode", "n")).contains("<select lemma=\"house\"/>");
        add("word", "estación", "depot", "n");

        assertThat(translate("la casa\nla estación\nla estación seca"))
                .isEqualTo("the house\nthe station\nthe dry season");
    }

    @Test
    void aRuleOutweighsThoseThatChoseBeforeAndOnlyInItsContext() {
        add("rule", "una estación seca", "estación", "station", "--lemma", "una", "--category", "seca");

        assertThat(translate("una estación seca\nla estación seca")).isEqualTo("a dry station\nthe dry season");
    }

    @Test
    void aRuleWithNoContextLeavesTheOtherContextsAlone() {
        add("rule", "la estación", "estación", "depot");

        assertThat(translate("la estación\nla estación seca")).isEqualTo("the depot\nthe dry season");
    }

    @Test
    void aContextMayReachOverAnUnknownWord() {
        add("rule", "Estación xyz casa", "Estación", "season", "--lemma", "casa");

        assertThat(translate("estación abc casa\nestación abc libro"))
                .isEqualTo("season *abc house\nstation *abc book");
    }

    @Test
    void looseAccentsAreJoinedToTheirLetters() {
        add("word", "pingu\u0308ino", "penguin", "n");
        add("form", "casa\u0301", "casa.n.f.sg");
        add("rule", "la estacio\u0301n blanca", "estacio\u0301n", "cafe\u0301", "--lemma", "blanca");
        assertThat(translate("pingüinos\ncasá\nla estación blanca")).isEqualTo("penguins\nhouse\nthe white café");
    }

    @Test
    void aSingleReadingIsAdded() {
        add("form", "ksa", "casa.n.f.sg");

        assertThat(translate("la ksa")).isEqualTo("the house");
        assertThat(add("form", "--target", "home", "house<n><sg>")).contains("spells that form already");
    }

    @Test
    void aSharedPackageIsWrittenOnlyWhenAllowedAndItsWordsAreReused() throws IOException {
        Path parent = Files.createDirectory(scratch.resolve("trimmed"));
        folder = TrimmedDemo.in(parent);
        Folders.edit(file("spa-eng.dix"), "<l>cebolla<", "<l>cebollino<");
        add("word", "cebollas", "onion");

        assertThat(refusal("word", "lobo", "fox", "n")).contains("outside the pair", "--shared");
        assertThat(parent.resolve("apertium-spa/spa.dix")).content(UTF_8).doesNotContain("lobo");
        add("word", "lobo", "fox", "n", "--shared");
        assertThat(translate("cebollas\nun lobo")).isEqualTo("onions\na fox");
    }

    @Test
    void badInputIsRefusedInWords() {
        assertThat(refusal("word", "a<b>", "c", "n")).contains("is not a word");
        assertThat(refusal("word", "lobo", "wolf", "beast")).contains("no category \"beast\"");
        assertThat(refusal("word", "lobo", "wolf", "n", "--source-like", "xyz")).contains("has no \"xyz\"");
        assertThat(refusal("word", "lobo", "wolf", "n", "--variant", "br")).contains("no variant \"br\"");
        assertThat(refusal("form", "lobo", "lobo")).contains("is not a reading");
        assertThat(refusal("rule", "la casa", "libro", "book")).contains("no word \"libro\"");
        assertThat(refusal("rule", "un lobo", "lobo", "wolf")).contains("Add the word first");
    }

    @Test
    void aCompiledPairListsTheFormsAndBuildsNatively() {
        Requirements.installed("apertium-eng-spa/eng-spa.prob");
        folder = scratch.resolve("copy");
        mode = "eng-spa";
        Cli.run("", "init", "-d", folder, mode);
        add("word", "paramedics", "paramédico");
        add("rule", "a fruit bat", "bat", "quiróptero", "--lemma", "fruit");

        String text = "the paramedic\nthe paramedics\ntwo fruit bats\nthe bat\n";
        assertThat(translate(text))
                .startsWith("El paramédico\nLos paramédicos\nDos quirópteros de fruta\n")
                .containsOnlyOnce("quiróptero");
        Native.runIn(folder, "", "make");
        assertSameAsNative(text);
    }

    @Test
    void anOldPairGetsItsSelectionStageInEveryModeAndStillBuildsNatively() throws IOException {
        folder = Folders.copy(Requirements.shared("pairs/es-pt"), scratch.resolve("es-pt"));
        mode = "pt-es";
        add("rule", "a janela do carro", "janela", "luneta", "--lemma", "carro");

        assertThat(translate("a janela do carro\na janela da casa"))
                .isEqualTo("la luneta del coche\nla ventana de la casa");
        assertThat(Cli.run("a janela da casa", "translate", "-d", folder, "pt-es-transfer"))
                .contains("^ventana<")
                .doesNotContain("luneta");
        assertThat(folder.resolve("apertium-es-pt.es-pt.dix"))
                .content(UTF_8)
                .contains("<e r=\"RL\"><p><l>luneta<s n=\"n\"/></l><r>janela<s n=\"n\"/></r></p></e>");
        // Automake's own lines aside, the file is a plain Makefile.
        Files.writeString(
                folder.resolve("Makefile"),
                Files.readString(folder.resolve("Makefile.am"))
                        .replace(
                                "@ap_include@",
                                "pt-es: $(filter pt-es.%,$(TARGETS_COMMON))\n\tapertium-gen-modes modes.xml"));
        Native.runIn(folder, "", "make", "-j2", "pt-es");
        assertSameAsNative("as janelas do carro\na janela da casa\n");
    }

    private void assertSameAsNative(String text) {
        assertThat(Native.runIn(folder, text, "apertium", "-d", ".", mode))
                .isEqualTo(Cli.run(text, "translate", "-d", folder, mode));
    }

    private String add(String what, String... arguments) {
        return Cli.run("", command(what, arguments));
    }

    private String refusal(String what, String... arguments) {
        Native.Result result = Cli.attempt("", command(what, arguments));
        assertThat(result.status()).isEqualTo(1);
        return result.err();
    }

    private Object[] command(String what, String... arguments) {
        return Stream.concat(Stream.of("add", what, "-d", folder, mode), Stream.of(arguments))
                .toArray();
    }

    private String translate(String lines) {
        return Cli.run(lines, "translate", "-d", folder, "--lines", mode).strip();
    }

    private Path file(String name) {
        return folder.resolve("apertium-spa-eng." + name);
    }
}
