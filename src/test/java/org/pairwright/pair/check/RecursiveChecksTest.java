package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class RecursiveChecksTest {
    private static final String HEAD =
            "number = sg pl ;\nn: _.number ; adj: _ ; NP: _.number ;\nNP -> %n { 1 } | %adj adj { 1 _ 2 } ;\n";

    @TempDir
    private static Path folder;

    private static SmallPair pair;

    @BeforeAll
    static void writePair() {
        pair = new SmallPair(folder, "lt-proc -b bil.bin | rtx-proc r.bin", "r.bin: r.rtx\n\trtx-comp r.rtx r.bin\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '#', quoteCharacter = '`', textBlock = """
            NP -> adj %n { 2 _ 3 } ;              # no position 3           #
            NP -> adj %n ?(2.numbr = sg) { 2 } ;  # No attribute "numbr"    # NP -> adj %n ?(2.number = sg) { 2 } ;
            NP -> %n adj | adj n { 2 _ 1 } ;      # has no output           #
            NP -> adj %n { 2 1 } ;                # glued                   # NP -> adj %n { 2 _ 1 } ;
            NP -> adj %n { 2 _ 1 _ } ;            # two spaces              #
            NP -> adj %n { 2 _ 2 } ;              # twice, and item 1 never #
            NP -> adj %n { 1[number=pl] _ 2 } ;   # has no effect           #
            NP -> adj %n { 2[number=lp] } ;       # not a value of number   # NP -> adj %n { 2[number=pl] } ;
            NP -> adj %n.pll { 2 } ;              # gives the tag pll       # NP -> adj %n.pl { 2 } ;
            NP -> adj %n.f { 2 } ;                # gives the tag f         #
            NP -> adj %n.adj { 2 } ;              # straight after n        #
            NP -> adj %towers@n { 2 } ;           # the lemma "towers"      # NP -> adj %tower@n { 2 } ;
            NP -> adj %NP.def { 2 } ;             # with the value def      #
            NP -> %n { 1 } ;                       # rule 1, on line 3       #
            NP -> %NP { 1 } ;                     # back to NP              #
            NP -> adj %n ?($%seen = x) { 2 } ;    # No rule sets $%seen     #
            adj: _.number ;                       # already defined         #
            gender = m f ;                        # never used              # ``
            """)
    void aSlipIsToldAtItsLineAndMended(String line, String problem, @Nullable String mended) {
        pair.assertOnly("r.rtx", HEAD, line, "\n", problem, mended);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "NP -> 2: %n ?(1.number = pl) { 1[number=du] } | adj %NP.pl { 2 + 1 } | * %n.*.sg { 1 _ 2 } ;",
                "NP -> %NP adj [$%seen=x] { 1 ,@cm _ 2 } | Old@adj %NP ?($%seen = x) { 1[number=\"\"] _ 2 } ;"
            })
    void whatMayWorkIsLeftAlone(String rules) {
        assertThat(pair.check("r.rtx", HEAD + rules.replace(",@", "\",\"@"))).isEmpty();
    }

    @Test
    void rulesInXmlAreCheckedByTheSameCompiler() {
        pair.assertOnly(
                "r.rtx",
                """
                <transfer><section-def-cats><def-cat n='noun'><cat-item tags='n.*'/></def-cat></section-def-cats>
                <section-rules><rule firstChunk='NP' weight='2'><pattern><pattern-item n='noun'/>
                """,
                "<pattern-item n='nuon'/>",
                "</pattern><action><out><chunk><target><lit-tag v='NP'/></target></chunk></out></action></rule></section-rules></transfer>",
                "No category \"nuon\"",
                "<pattern-item n='noun'/>");
    }
}
