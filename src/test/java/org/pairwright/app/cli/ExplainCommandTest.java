package org.pairwright.app.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Requirements;
import org.pairwright.testing.TrimmedDemo;

class ExplainCommandTest {
    @TempDir
    Path scratch;

    private Path folder;

    @BeforeEach
    void copyTheDemo() {
        folder = Folders.demo(scratch);
    }

    @Test
    void everyFormatOfATraceExplainsTheMarks() throws IOException {
        assertThat(trace("text", "un lobo y un lobo"))
                .containsOnlyOnce(
                        "*lobo: Analysis failed: the source dictionary (apertium-spa-eng.spa.dix) has no “lobo”.");
        assertThat(new ObjectMapper()
                        .readTree(trace("json", "un lobo"))
                        .at("/marks/0/from/0")
                        .asInt())
                .isEqualTo(1);
        edit("spa-eng.dix", "<e lm=\"casa\">", "<e lm=\"casa\" v=\"&lt;b&gt;\" r=\"RL\">");
        assertThat(trace("html", "la casa")).contains("<li>Remove r=&quot;RL&quot;</li>");
    }

    @Test
    void aSwitchedOffEntryIsNamedAndCanBeSwitchedOn() throws IOException {
        String before = Files.readString(file("spa-eng.dix"));
        edit("spa-eng.dix", "<e lm=\"casa\">", "<e r='RL' lm=\"casa\">");

        assertThat(explain("la casa", "casa", "--repair"))
                .contains("@casa", "Line 111 has an entry for it, but r=\"RL\" keeps that out of spa-eng.");
        assertThat(file("spa-eng.dix")).content(UTF_8).isEqualTo(before);
    }

    @Test
    void anEntryWithOtherTagsIsPointedOut() throws IOException {
        edit("spa-eng.dix", "<l>casa<s n=\"n\"/><s n=\"f\"/>", "<l>casa<s n=\"n\"/><s n=\"m\"/>");

        assertThat(explain("la casa", "casa"))
                .contains("It has the lemma only as casa.n.m", "Show that entry, apertium-spa-eng.spa-eng.dix:111");
    }

    @Test
    void aTrimmedWordIsBlamedOnTheBilingualDictionary() throws IOException {
        folder = TrimmedDemo.in(Files.createDirectory(scratch.resolve("trimmed")));
        edit("spa-eng.dix", "<l>cebolla<", "<l>cebollino<");

        assertThat(explain("las cebollas", "cebollas"))
                .contains(
                        "*cebollas: It is in the source dictionary (spa.dix), as cebolla.n.f.pl. But this pair trims");
    }

    @Test
    void aWordCutAtACombiningMarkIsMadeWhole() {
        String decomposed = "la cancio\u0301n";

        assertThat(explain(decomposed, "cancio", "--repair")).contains("combining mark U+0301", "Use composed letters");
        assertThat(Cli.run(decomposed, "translate", "-d", folder, "spa-eng")).isEqualTo("the *cancio\u0301n");
    }

    @Test
    void aTagThatARuleWroteIsBlamedOnThatRule() throws IOException {
        edit(
                "spa-eng.t1x",
                "<lu><clip pos=\"2\" side=\"tl\" part=\"whole\"/></lu>",
                "<lu><clip pos=\"2\" side=\"tl\" part=\"lem\"/><lit-tag v=\"n.du\"/></lu>");

        assertThat(explain("la casa", "casa"))
                .contains(
                        "asked for house.n.du.",
                        "house.n.sg “house”",
                        "has “du” where the dictionary has",
                        "Transfer rule 3 (DET NOUN",
                        "Show rule 3, apertium-spa-eng.spa-eng.t1x:349");
    }

    @Test
    void aTagThatTheEntryLetThroughIsToldFromOneThatItWrote() throws IOException {
        edit("spa-eng.dix", "<l>casa<s n=\"n\"/><s n=\"f\"/>", "<l>casa<s n=\"n\"/>");

        assertThat(explain("la casa", "casa"))
                .contains("That tag is the source word's: the bilingual entry casa.n → house.n let it through.");
    }

    @Test
    void aLemmaThatTheGeneratorLacksIsOfferedForAdding() throws IOException {
        edit("eng.dix", "<i>onion</i>", "<i>leek</i>");

        assertThat(explain("la cebolla", "cebolla")).contains("has no form of “onion”", "- Add “onion”");
    }

    @Test
    void aWordLeadsToItsThreeEntries() {
        assertThat(explain("Casas", "casas"))
                .contains(
                        "Source entry, apertium-spa-eng.spa.dix:2308",
                        "Bilingual entry, apertium-spa-eng.spa-eng.dix:111",
                        "Target entry, apertium-spa-eng.eng.dix:730");
    }

    @Test
    void aMultiwordCanBeSeenAndTriedApart() {
        assertThat(explain("por otra parte", "otra"))
                .contains("swallowed 3 words", "Show the multiword, apertium-spa-eng.spa.dix:")
                .containsPattern("Try word by word: (?!on the other hand)\\w+");
    }

    @Test
    void aCompiledEntryIsCorrectedByOneThatHidesIt() {
        Requirements.installed("apertium-eng-spa/eng-spa.prob");
        folder = scratch.resolve("copy");
        Cli.run("", "init", "-d", folder, "eng-spa");

        assertThat(Cli.run("", "explain", "-d", folder, "eng-spa", "the gears", "gears", "--repair"))
                .contains("Result: Las #tren", "Make the entry write m");
        assertThat(Cli.run("the gears", "translate", "-d", folder, "eng-spa")).isEqualTo("Los trenes");
    }

    private String explain(String sentence, String word, String... more) {
        return Cli.run(
                "",
                Stream.concat(Stream.of("explain", "-d", folder, "spa-eng", sentence, word), Stream.of(more))
                        .toArray());
    }

    private String trace(String format, String sentence) {
        return Cli.run(sentence, "trace", "-d", folder, "--format", format, "spa-eng");
    }

    private void edit(String name, String before, String after) throws IOException {
        Folders.edit(file(name), before, after);
    }

    private Path file(String name) {
        return folder.resolve("apertium-spa-eng." + name);
    }
}
