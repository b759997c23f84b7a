package org.pairwright.engine.selection;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.InputException;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

class RuleCompilerTest {
    @Test
    void allErrorsComeWithTheirLines() {
        assertThatThrownBy(() -> compile("""
                        <lrx><def-seqs><def-seq n="noun"><match tags="n.*"/></def-seq></def-seqs>
                        <rule><seq n="nuon"/></rule>
                        <rule><mach/></rule>
                        <rule><repeat from="3" upto="1"/></rule>
                        <rule><match lemma="a" suffix="b"/></rule>
                        <rule><match plemma="1"/></rule>
                        <def-macro n="m" npar="1"/><macro n="m"/>
                        <rule><repeat from="1"/></rule>
                        </lrx>"""))
                .hasMessageContainingAll("Did you mean \"noun\"?", "Did you mean \"match\"?")
                .isInstanceOfSatisfying(
                        InputException.class,
                        refused -> assertThat(lines(refused.diagnostics())).containsExactly(2, 3, 4, 5, 6, 7, 8));
    }

    @Test
    void slipsThatNativeAcceptsLoadWithWarnings() {
        SelectionRules rules = compile("""
                <rules>
                <rule weight="1,5"><match/></rule>
                <rule><match surface="a"/></rule>
                <rule><match><select lemma="a"/><select lemma="b"/></match></rule>
                <rule><match><select lemma="a/b"/></match></rule>
                <rule><or><begin/></or><match/></rule>
                <rule><match lemma="𐐨"/></rule>
                </rules>""");

        assertThat(rules.size()).isEqualTo(6);
        assertThat(lines(rules.warnings())).containsExactly(2, 3, 4, 5, 6, 7);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "<def-macro n='m'><macro n='m'/></def-macro><macro n='m'/>",
                "<def-macro n='m' nodes='1'><rule><param n='1'/></rule></def-macro>"
                        + "<macro n='m'><with-param><param n='1'/></with-param></macro>",
                "<rule><repeat from='0' upto='2000000000'><match/></repeat></rule>",
                "<rule><repeat from='0' upto='9999'><repeat from='0' upto='9999'/></repeat></rule>"
            })
    void endlessExpansionIsRefused(String rules) {
        assertThatThrownBy(() -> compile("<lrx>" + rules + "</lrx>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining("rules.lrx:1:");
    }

    @ParameterizedTest
    @CsvSource({"<seq n='s'/><seq n='s'/>, expand to more", "<seq n='s'/>, nested more"})
    void sequenceThatKeepsGrowingIsRefused(String body, String problem) {
        String growth = ("<def-seq n='s'>" + body + "</def-seq>").repeat(5000);

        assertThatThrownBy(() -> compile("<lrx><def-seq n='s'><match/></def-seq>" + growth + "</lrx>"))
                .isInstanceOf(InputException.class)
                .hasMessageContaining(problem);
    }

    @Test
    void anotherKindOfFileIsRefused() {
        assertThatThrownBy(() -> compile("<dictionary/>")).hasMessageContaining("Begin with <lrx> or <rules>.");
    }

    private static List<Integer> lines(List<Diagnostic> diagnostics) {
        return diagnostics.stream()
                .map(diagnostic -> Objects.requireNonNull(diagnostic.at()).line())
                .toList();
    }

    private static SelectionRules compile(String text) {
        return SelectionRules.compile(Xml.parse(TextFile.of(Path.of("rules.lrx"), text)));
    }
}
