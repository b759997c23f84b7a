package org.pairwright.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;
import org.pairwright.testing.Native;

class MetaRulesTest {
    private static final String MACROS = """
            <metalrx>
            <def-macros><def-macro name="after">
              <rule weight="{{p3}}"><match lemma="{{p1}}"/><match><select lemma="{{p2}}s"/></match></rule>
            </def-macro></def-macros>
            <def-seqs><def-seq n="any"><match/></def-seq></def-seqs>
            <rules>
            <macro name="after" p1="río" p2="bank" p3="2"/>
            <rule><seq n="any"/></rule>
            </rules></metalrx>""";
    private static final String REPEATS = """
            <metalrx>
            <def-seqs><def-seq n="adj"><or><match tags="adj"/><match tags="pp"/></or></def-seq></def-seqs>
            <rules>
            <rule weight="2"><match lemma="a"/><repeat from="0" upto="2"><seq n="adj"/></repeat><match/></rule>
            <rule><repeat from="2" upto="3"><match lemma="b"/></repeat><seq n="missing"/></rule>
            <rule><match lemma="c"/><repeat><match/></repeat></rule>
            <rule><or><match/><repeat upto="1"><match lemma="d"/></repeat></or></rule>
            <prule p1="e"/>
            </rules></metalrx>""";

    @TempDir
    Path folder;

    @Test
    void macrosExpandAsTheScriptDoes() throws IOException {
        assertThat(outline(MetaMacros.expand(parse(MACROS)))).isEqualTo(byScript("apertium-metalrx", MACROS));
    }

    @Test
    void repeatsExpandAsTheScriptDoes() throws IOException {
        assertThat(outline(MetaRepeats.expand(parse(REPEATS)))).isEqualTo(byScript("apertium-metalrx-to-lrx", REPEATS));
    }

    @Test
    void ruleFromAMacroComesLastAndIsPlacedAtTheCall() {
        XmlElement made = MetaMacros.expand(parse(MACROS))
                .children("rules")
                .get(0)
                .children()
                .get(1);

        assertThat(outline(made)).isEqualTo("rule{weight=2}[match{lemma=río}[], match{}[select{lemma=banks}[]]]");
        assertThat(made.at().line()).isEqualTo(7);
        assertThat(made.children().get(0).at().line()).isEqualTo(3);
    }

    @Test
    void unrolledRulesKeepTheirLine() {
        assertThat(MetaRepeats.expand(parse(REPEATS)).children())
                .extracting(rule -> rule.at().line())
                .containsExactly(4, 4, 4, 5, 5, 5, 6, 7);
    }

    @Test
    void mistakesAreReportedAtTheirLine() {
        assertThatThrownBy(() -> MetaMacros.expand(parse(MACROS.replace("\"after\" p1", "\"aftr\" p1"))))
                .hasMessageContainingAll("rules.metalrx:7:", "Did you mean \"after\"?");
        assertThatThrownBy(() -> MetaRepeats.expand(parse(REPEATS.replace("<seq n=\"missing\"/>", "<repeat/>"))))
                .hasMessageContainingAll("rules.metalrx:5:", "one <repeat>");
        assertThatThrownBy(() -> MetaRepeats.expand(parse(REPEATS.replace("upto=\"3\"", "upto=\"99999999999\""))))
                .hasMessageContainingAll("rules.metalrx:5:", "expand to more");
    }

    @Test
    void argumentsThatDoubleOneAnotherAreRefused() {
        String doubling = IntStream.range(1, 40)
                .mapToObj(n -> "p%d='{{p%d}}{{p%2$d}}' ".formatted(n, n + 1))
                .collect(Collectors.joining());

        assertThatThrownBy(() -> MetaMacros.expand(parse(MACROS.replaceFirst("p1=.*\"", doubling))))
                .hasMessageContainingAll("rules.metalrx:3:", "expand to more");
    }

    private String byScript(String script, String text) throws IOException {
        Path made = folder.resolve("rules.lrx");
        Native.run("", script, Files.writeString(folder.resolve("rules.metalrx"), text), made);
        return outline(Xml.read(made));
    }

    private static XmlElement parse(String text) {
        return Xml.parse(TextFile.of(Path.of("rules.metalrx"), text));
    }

    private static String outline(XmlElement element) {
        return element.name()
                + new TreeMap<>(element.attributes())
                + element.children().stream().map(MetaRulesTest::outline).toList();
    }
}
