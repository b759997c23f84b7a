package org.pairwright.pair.check;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Separable words, anaphora and capitalisation. */
@Tag("slow")
class SmallLanguagesTest {
    private static final String ANAPHORA = """
            <ref><section-parameters><delimiter><parameter-item has-tags='det'/></delimiter>
            <def-parameter n='it'><anaphor><parameter-item has-tags='prn'/></anaphor>
            <antecedent><parameter-item has-tags='n'/></antecedent></def-parameter></section-parameters>
            """;

    @TempDir
    private static Path folder;

    private static SmallPair pair;

    @BeforeAll
    static void writePair() {
        pair = new SmallPair(
                folder,
                "lsx-proc s.bin | lt-proc -b bil.bin | apertium-anaphora r.arx",
                "s.bin: s.lsx\n\tlsx-comp lr s.lsx s.bin\n");
        pair.write("r.arx", ANAPHORA + "</ref>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <i>old<t/>tower<t/><d/></i>                   | run on into the next |
            <i>old<d/>tower<t/><d/></i>                   | has no tags          |
            <i>old<t/><j/>tower<t/><j/></i>               | no longer the end      |
            <i>tower<s n='n'/><d/></i>                    | tags end with n      |
            <i>tower<s n='ajd'/><t/></i>                  | gives the tag ajd    | <i>tower<s n='adj'/><t/></i>
            <p><l>old<s n='n'/></l><r>new<t/></r></p>     | nothing on the other |
            <i>old<t/><d/><w/><s n='n'/><t/><d/></i>      | spreads formatting   |
            """)
    void aSeparableEntryThatGoesWrongIsTold(String entry, String problem, @Nullable String mended) {
        String tags = Stream.of("n", "ajd")
                .filter(tag -> entry.contains("'" + tag + "'"))
                .map(tag -> "<sdefs><sdef n='" + tag + "'/></sdefs>")
                .findFirst()
                .orElse("");
        pair.assertOnly(
                "s.lsx",
                "<dictionary type='separable'>" + tags + "<section id='main' type='standard'>\n",
                "<e>" + entry + "</e>",
                "</section></dictionary>",
                problem,
                mended == null ? null : "<e>" + mended + "</e>");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            has-tags='n.pl'                | <score n='1'/>                | as they are written | has-tags='n pl'
            has-tags='n pll'               | <score n='1'/>                | gives the tag pll   | has-tags='n pl'
            has-tags='n' exclude-tags='n'  | <score n='1'/>                | both needed and     |
            has-tags='n'                   | ''                            | no <score>          |
            has-tags='n'                   | <score n='1' parameter='it'/> | ignores a parameter |
            """)
    void anAnaphoraRuleWithNoEffectIsTold(String item, String score, String problem, @Nullable String mended) {
        pair.write(
                "s.lsx",
                "<dictionary type='separable'><section id='main' type='standard'><e><i>a<t/></i></e></section></dictionary>");
        String line = "<section-def-cats><def-cat n='a'><cat-item " + item
                + "/></def-cat></section-def-cats><section-markables><markable n='m'>"
                + "<pattern><pattern-item n='a'/></pattern>" + score + "</markable></section-markables>";
        pair.assertOnly("r.arx", ANAPHORA, line, "</ref>", problem, mended == null ? null : line.replace(item, mended));
    }

    @Test
    void anUndefinedCategoryOfAnaphoraIsAnError() {
        Sources.assertOnly(
                ANAPHORA
                        + "<section-markables><markable n='m'><pattern><pattern-item n='noun'/></pattern><score n='1'/></markable></section-markables></ref>",
                "4 error No category \"noun\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            <match select='AAa'/>                | 2 error select="AAa" is not allowed
            <repeat from='2' upto='1'><match select='aa'/></repeat> | 2 error from is negative
            <match lemma='I'/>                   | 2 warning This rule chooses nothing
            <match trglem='York' select='dix'/>  | 2 warning trglem looks only at case
            """)
    void aCapitalisationRuleIsChecked(String items, String finding) {
        Sources.assertOnly("<capitalization><rules>\n<rule>" + items + "</rule></rules></capitalization>", finding);
    }
}
