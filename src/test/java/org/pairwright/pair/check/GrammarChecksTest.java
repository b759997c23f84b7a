package org.pairwright.pair.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

@Tag("slow")
class GrammarChecksTest {
    private static final String HEAD =
            "LIST N = n ; LIST Adj = adj ;\nSET Nominal = N OR Adj ;\nSECTION\nREMOVE (pl) IF (1 Nominal) ;\n";

    @TempDir
    private static Path folder;

    private static SmallPair pair;

    @BeforeAll
    static void writePair() {
        pair = new SmallPair(
                folder,
                "cg-proc g.bin | lt-proc -b bil.bin | cg-proc late.bin",
                "g.bin: g.rlx\n\tcg-comp g.rlx g.bin\nlate.bin: late.rlx\n\tcg-comp late.rlx late.bin\n");
        pair.write("late.rlx", "SECTION\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SELECT Nomnal ;                       | No set "Nomnal"           | SELECT Nominal ;
            SELCT N ;                             | No statement begins       | SELECT N ;
            SELECT N IF (1 Adj)                   | does not end in           | SELECT N IF (1 Adj) ;
            SELECT N IF (-1 (det OR adj)) ;       | "OR" is read as a tag     | SELECT N IF (-1 (det) OR (adj)) ;
            SELECT N IF (-1 (adjj)) ;             | gives the tag adjj        | SELECT N IF (-1 (adj)) ;
            SELECT (<n>) ;                        | gives the tag <n>         | SELECT (n) ;
            SELECT N IF (1 (Nominal)) ;           | gives the tag Nominal     | SELECT N IF (1 Nominal) ;
            SELECT (tower) ;                      | gives the tag tower       | SELECT ("tower") ;
            SELECT ("towers") ;                   | gives the lemma "towers"  | SELECT ("<towers>") ;
            SELECT (spare) ;                      | gives the tag spare       |
            SELECT (n adj) ;                      | has both n and adj        |
            SELECT (v prn) ;                      | has both v and prn        |
            SELECT ("tower" "old") ;              | has both "tower" and      |
            SELECT N IF (1 N) (NOT 1 Nominal) ;   | must be N, and must not   |
            SELECT N IF (1 Adj LINK NOT -1 N) ;   | its target must be N      |
            "<a>" SELECT N IF (0 ("<b>")) ;       | must be both              |
            SELECT N IF (-1 (>>>)) (-2 Adj) ;     | before the start          |
            REMOVE Nominal IF (0C N) ;            | nothing to choose         |
            SELECT N - Nominal ;                  | no reading is in          |
            APPEND (n sg) Adj ;                   | lacks its lemma           |
            ADDCOHORT ("old" adj) AFTER N ;       | lacks its form            |
            REMOVE (pl) (1 Nominal) ;             | repeats the one on line 4 | ``
            LIST Spare = n ;                      | "Spare" is never used     | ``
            """)
    void aSlipIsToldAtItsLineAndMended(String line, String problem, @Nullable String mended) {
        pair.assertOnly("g.rlx", HEAD, line, "\n", problem, mended);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "SELECT (n pl) IF (-1 (\"Old\") OR (\"it\" prn) OR (\"*new\") OR (\"take# off\") OR (\"<any>\")) ;",
                "SELECT (@x n) IF (1 (\"made\")) ;\nMAP (@x) N ;\nSUBSTITUTE (\"old\") (\"made\") Adj ;",
                "ADD (VSTR:x-$1) (\"(.*)\"r) ;\nSELECT (x-old) ;",
                "SELECT N IF (1 Nominal) (NOT 1 N) (NOT 0C N) (NOT 0/1 N) (*1 Adj LINK NOT 0 N) ;",
                "REMOVE UNSAFE N IF (0C N) ;\nSELECT $$Nominal IF (0C Nominal) ;",
                "SELECT N IF (-1 (>>>)) (-2< Adj) ;\nSECTION\nREMOVE (pl) IF (1 Nominal) ;"
            })
    void whatMayWorkIsLeftAlone(String rules) {
        assertThat(pair.check("g.rlx", HEAD + rules)).isEmpty();
    }

    @Test
    void aRuleWithoutTestsLeavesNothingForALaterOne() {
        pair.assertOnly("g.rlx", HEAD + "SELECT N ;\n", "REMOVE N IF (1 Adj) ;", "\n", "line 5 has no tests", null);
    }

    @Test
    void aListThatRunsOnIsToldWhereItShouldEnd() {
        pair.assertOnly(
                "g.rlx", "", "DELIMITERS = \"<.>\"", "\nLIST N = n ;\n", "does not end here", "DELIMITERS = \"<.>\" ;");
    }

    @Test
    void aLaterGrammarMayUseWhatEarlierStagesGive() {
        pair.write("g.rlx", "ADD (seen) (n) ;\n");
        assertThat(pair.check("late.rlx", "SELECT (\"torre\" f) IF (1 (seen)) ;\nSELECT (unseen) ;\n"))
                .extracting(CheckFinding::line)
                .containsExactly(2);
        pair.write("late.rlx", "SECTION\n");
    }

    @Test
    void aSharedGrammarIsHeldAgainstTheAnalyserBeforeTrimming(@TempDir Path parent) throws IOException {
        String rules = "SELECT (\"take\") ;\nSELECT (\"taek\") ;\n";
        for (String grammar : List.of("g.rlx", "../g.rlx")) {
            SmallPair trimmed = new SmallPair(
                    Files.createDirectories(parent.resolve("pair")),
                    "cg-proc g.bin",
                    "t.bin: a.bin bil.bin\n\tlt-trim a.bin bil.bin t.bin\ng.bin: " + grammar + "\n\tcg-comp " + grammar
                            + " g.bin\n");
            trimmed.write(
                    "modes.xml",
                    Files.readString(parent.resolve("pair/modes.xml")).replace("a.bin", "t.bin"));
            assertThat(trimmed.check(grammar, rules))
                    .extracting(CheckFinding::line)
                    .isEqualTo(grammar.startsWith("..") ? List.of(2) : List.of(1, 2));
        }
    }

    @Test
    void manyUnusedSetsGetOneWarning() {
        String sets =
                IntStream.range(0, 30).mapToObj(i -> "LIST S" + i + " = n ;\n").collect(Collectors.joining());
        assertThat(pair.check("g.rlx", sets))
                .singleElement()
                .extracting(each -> each.diagnostic().problem())
                .isEqualTo("The set \"S29\" is never used, and nor are S0, S1, S2, S3, S4 and 24 more.");
    }
}
