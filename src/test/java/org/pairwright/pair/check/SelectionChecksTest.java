package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;
import static org.pairwright.pair.check.Sources.assertOnly;
import static org.pairwright.pair.check.Sources.check;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SelectionChecksTest {
    private static final String RULE = "<rule%s><match lemma=\"a\"><select lemma=\"b\"/></match></rule>\n";

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <rule><seq n="gone"/></rule>                       | 2 error No sequence "gone"
            <macro n="gone"/>                                  | 2 error No macro "gone"
            <macro name="gone" p1="a"/>                        | 2 error No macro has name="gone"
            <rule><mach><select lemma="a"/></mach></rule>      | 2 error There is no <mach>
            <rule><match lema="a"><remove/></match></rule>     | 2 error <match> takes no attribute "lema"
            <rule><match lemma="a"/></rule>                    | 2 warning This rule chooses nothing
            <rule><match><select/><remove/></match></rule>     | 2 warning Apertium does nothing
            """)
    void aMistakeIsReportedOnceAtItsLine(String rule, String expected) {
        assertOnly("<lrx><rules>\n" + rule + "</rules></lrx>", expected);
    }

    @Test
    void rulesRepeatOnlyWithinAVariant() {
        assertOnly(
                "<rules>" + RULE.formatted("") + RULE.formatted(" c=\"again\"") + "</rules>",
                "2 warning This rule repeats");
        assertThat(check("<rules>" + RULE.formatted(" v=\"x\"") + RULE.formatted(" v=\"y\"") + "</rules>"))
                .isEmpty();
    }

    @Test
    void aMetalrxIsCheckedAsExpanded() {
        assertThat(check("""
                <metalrx>
                  <def-macros><def-macro name="pick"><rule weight="{{p2}}">
                    <match lemma="{{p1}}"><select lemma="b"/></match><seq n="any"/>
                  </rule></def-macro></def-macros>
                  <def-seqs><def-seq n="any"><match/></def-seq></def-seqs>
                  <rules><macro name="pick" p1="a" p2="2"/></rules>
                </metalrx>""")).isEmpty();
    }
}
