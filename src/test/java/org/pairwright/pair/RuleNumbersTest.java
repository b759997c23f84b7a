package org.pairwright.pair;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.testing.Cli;
import org.pairwright.testing.Folders;

/** A rule has one number, whatever variants and macros make of its file. */
class RuleNumbersTest {
    private static final String RULE = "<rule%s><pattern><pattern-item n=\"n\"/></pattern>"
            + "<action><out><lu><clip pos=\"1\" side=\"tl\" part=\"whole\"/></lu></out></action></rule>\n";

    @TempDir
    Path folder;

    @BeforeEach
    void writePair() throws IOException {
        Folders.write(folder.resolve("modes.xml"), """
                <modes><mode name="m"><pipeline>
                  <program name="lt-proc"><file name="a.dix"/></program>
                  <program name="apertium-pretransfer -n"/>
                  <program name="lt-proc -b"><file name="b.dix"/></program>
                  <program name="lrx-proc"><file name="s.bin"/></program>
                  <program name="apertium-transfer -b"><file name="new.t1x"/><file name="t.bin"/></program>
                </pipeline></mode></modes>""");
        Folders.write(folder.resolve("Makefile"), """
                new.t1x: all.t1x
                \tapertium-filter-rules new $< > $@
                s.bin: all.metalrx
                \tapertium-filter-rules new $< > 1.lrx
                \tapertium-metalrx 1.lrx 2.lrx
                \tlrx-comp 2.lrx $@
                """);
        String dictionary =
                "<dictionary><sdefs><sdef n=\"n\"/></sdefs><section id=\"m\" type=\"standard\">%s</section></dictionary>";
        String entry = "<e><p><l>%s</l><r>%s<s n=\"n\"/></r></p></e>";
        Folders.write(folder.resolve("a.dix"), dictionary.formatted(entry.formatted("oar", "oar")));
        Folders.write(
                folder.resolve("b.dix"),
                dictionary.formatted(
                        entry.formatted("oar<s n=\"n\"/>", "remo") + entry.formatted("oar<s n=\"n\"/>", "pala")));
        Folders.write(
                folder.resolve("all.t1x"),
                "<transfer><section-def-cats><def-cat n=\"n\"><cat-item tags=\"n\"/></def-cat></section-def-cats><section-rules>\n"
                        + RULE.formatted(" v=\"old\"").repeat(2) + RULE.formatted(" v=\"new\"")
                        + RULE.formatted(" v=\"new\"")
                        + "</section-rules></transfer>");
        Folders.write(folder.resolve("all.metalrx"), """
                <metalrx><def-macros><def-macro name="prefer">
                  <rule><match lemma="never"><select lemma="{{p1}}"/></match></rule>
                  <rule weight="2"><match lemma="oar"><select lemma="{{p1}}"/></match></rule>
                </def-macro></def-macros><rules>
                <rule v="old"><match lemma="oar"><select lemma="pala"/></match></rule>
                <macro name="prefer" p1="remo"/>
                <rule><match lemma="oar"><select lemma="pala"/></match></rule>
                </rules></metalrx>""");
    }

    @Test
    void aTransferRuleIsNumberedAmongThoseOfAllVariants() throws IOException {
        assertThat(outline("all.t1x")).containsExactly("1@2", "2@3", "3@4", "4@5");
        assertThat(trace()).contains("rule 3 (n) applied to \"oar\", all.t1x:4");
        assertThat(trace("--why-not", "t1x:5")).contains("rule 4 (n), all.t1x:5", "rule 3 is as long");
        assertThat(trace("--steps", "t1x:4")).contains("rule 3 (n)", "out ");
        assertThat(trace("--format", "json")).contains("\"number\" : 3", "\"number\" : 4");
        assertThat(trace("--format", "html")).contains("rule 3 (n) applied");
        assertThat(Cli.attempt("", "check", folder.resolve("all.t1x")).out())
                .contains(":5:1: warning: Rule 4 can never fire: all that it matches goes to rule 3");
    }

    @Test
    void allThatASelectionMacroMakesHasTheNumberOfItsCall() throws IOException {
        assertThat(outline("all.metalrx")).containsExactly("0@2", "0@3", "1@5", "2@6", "3@7");
        assertThat(trace()).containsPattern("rule 2 .* applied to \"oar\", all.metalrx:6");
        assertThat(trace("--why-not", "metalrx:6")).contains("rule 2 ", "It was applied");
        assertThat(trace("--why-not", "metalrx:7")).contains("rule 3 ", "outweighed: rule 2 selected");
    }

    private String trace(String... options) {
        return Cli.run(
                "oar",
                Stream.concat(Stream.of("trace", "-d", folder, "m"), Stream.of(options))
                        .toArray());
    }

    private List<String> outline(String name) throws IOException {
        Path file = folder.resolve(name);
        return SourceLanguages.ofSource(file)
                .orElseThrow()
                .index(file, Files.readString(file))
                .outline()
                .groups()
                .get(0)
                .items()
                .stream()
                .map(item -> item.number() + "@" + item.at().line())
                .toList();
    }
}
