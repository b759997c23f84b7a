package org.pairwright.engine.cg.source;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.cg.Grammars;
import org.pairwright.engine.cg.LoadedGrammar;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.TextFile;
import org.pairwright.testing.Folders;
import org.pairwright.testing.Native;

class GrammarCompilerTest {
    /** A source, where its first finding is, what that says, and whether cg-comp finds it too. */
    private static final String FINDINGS = """
            LIST Noun = n ; SELECT Nuon ; | 1:24: error | Did you mean "Noun"? | true
            SELECT (n) IF (-1 (det OR adj)) ; | 1:24: warning | read as a tag | true
            SELECT (T:x) ; | 1:9: warning | not as a template | true
            LIST A = a ;⏎LIST A = b ; | 2:6: error | already defined, at a.rlx:1:6 | true
            LIST A += a ; | 1:6: error | to add to | true
            LIST A = ; | 1:1: error | nothing after | true
            LIST A=a ; | 1:10: error | Expected "=" | true
            SET A = (a) (b) ; | 1:13: error | join its sets | true
            SELECT () ; | 1:8: error | empty | true
            SELECT (a (b)) ; | 1:11: error | cannot start with | true
            SELECT ("a) ; | 1:9: error | quotes are not closed | true
            SELECT (a) (1 (b) (c)) ; | 1:19: error | Expected ")" | true
            SELECT (a) (1(b)) ; | 1:13: error | position and a space | true
            SELECT (a) (1q (b)) ; | 1:13: error | not a position | true
            SELECT (a) (O (b)) ; | 1:13: error | Did you mean 0? | true
            SELECT (a) (1p (b)) ; | 1:13: error | offset and a dependency | true
            SELECT (a) (llp (b)) ; | 1:13: error | ancestors | true
            SELECT (a) (1 (b) AND 1 (c)) ; | 1:19: error | LINK 0 | true
            SELECT (a) (NONE c (b) LINK 1 (c)) ; | 1:13: error | NONE test | true
            SELECT (a) (1 (b) BARRIER (c)) ; | 1:13: warning | does not scan | true
            SELECT (a) (1** (b)) ; | 1:13: warning | same as * | true
            SELECT (a) (NOT 1** (b) LINK 1 (c)) ; | 1:13: warning | NEGATE | true
            SELECT (a)⏎SELECT (b) ; | 1:11: warning | does not end in | true
            SELECT: (a) ; | 1:7: warning | no name | true
            SELECT SAFE UNSAFE (a) ; | 1:13: error | exclude each other | true
            SELEKT (a) ; | 1:1: error | Did you mean "SELECT"? | true
            SELECT (a) (T:x) ; | 1:15: error | no template "x" | true
            TEMPLATE t = 1 (a) ; TEMPLATE t = 1 (b) ; | 1:31: error | already defined | true
            SELECT ("a(b"r) ; | 1:9: error | regular expression | true
            SELECT ("a}"r) ; | 1:9: error | regular expression | true
            ADD ("a"v) (a) ; | 1:6: error | no variable | true
            ADD ("$1"vr) (a) ; | 1:6: error | VSTR: | true
            ADD (a) + (b) (c) ; | 1:5: error | does not list tags | true
            ADD SUB:* (a) (b) ; | 1:1: error | SUB:* | true
            ADDCOHORT ("<a>" "a") (b) ; | 1:23: error | BEFORE or AFTER | true
            SETPARENT (a) ; | 1:15: error | TO or FROM | true
            JUMP (x) (a) ; | 1:1: error | no anchor | true
            ANCHOR x ; ANCHOR x ; SELECT (a) ; | 1:19: error | already an anchor | true
            SECTION SELECT (a) ; | 1:16: error | new line | true
            DELIMITERS = a ; DELIMITERS = b ; | 1:18: error | already given | true
            MAPPING-PREFIX = @ ; MAPPING-PREFIX = & ; | 1:39: error | already @ | true
            SUBREADINGS = UP ; | 1:15: error | LTR or RTL | true
            OPTIONS += no-inline-set ; | 1:12: error | no-inline-sets | true
            OPTIONS += no-inline-sets ; SELECT (a) ; | 1:36: error | forbids | true
            STRICT-TAGS += a ; SELECT (b) ; | 1:28: error | STRICT-TAGS | true
            UNDEF-SETS = X ; SELECT (a) ; | 1:14: warning | No set | true
            PARENTHESES = (a) ; | 1:15: error | pairs | true
            "<a>"⏎SELECT (b) ; | 1:1: warning | no rule on its line | false
            SET A = (a) ; LIST A = b ; SELECT A ; | 1:20: warning | stays in force | false
            SELECT (a b) OR (a) OR (c) ; SELECT (a b) OR (c) ; | 1:37: warning | mistakes this set | false
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = FINDINGS)
    void aMistakeIsReportedAtItsPlaceWithARemedy(String source, String place, String words) {
        Diagnostic first = Grammars.compile(source.replace('⏎', '\n'), ApertiumRelease.V3_9)
                .diagnostics()
                .get(0);
        assertThat(first.format()).startsWith("a.rlx:" + place + ": ").contains(words);
        assertThat(first.remedy()).isNotEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = FINDINGS)
    void cgCompJudgesTheSame(String source, String place, String words, boolean reported) throws IOException {
        Path file = Folders.write(folder.resolve("a.rlx"), source.replace('⏎', '\n') + "\n");
        Native.Result theirs = Native.attempt(folder, Map.of(), "", "cg-comp", file, "a.bin");
        assertThat(theirs.status() != 0).as(words).isEqualTo(place.endsWith("error"));
        assertThat(theirs.status() != 0 || theirs.err().contains("Warning")).isEqualTo(reported);
    }

    @Test
    void aBrokenDefinitionRaisesNoMoreMistakes() {
        assertThat(Grammars.compile("SET A = (a) + ;\nSELECT A IF (1 $$A) ;", ApertiumRelease.V3_9)
                        .diagnostics())
                .hasSize(1);
    }

    @Test
    void newSyntaxIsUnderstoodWithAWarningUnderTheOlderRelease() {
        String source = "CMDARGS += -D ;\nWITH (a) (1 (b)) {\nADD NOMAPPED (x) (*) (jC1 (b)) ;\n} ;";
        assertThat(Grammars.compile(source, ApertiumRelease.V3_9).diagnostics()).isEmpty();
        Compilation older = Grammars.compile(source, ApertiumRelease.V3_8);
        assertThat(older.orThrow().rules()).hasSize(2);
        assertThat(older.diagnostics())
                .hasSize(4)
                .allMatch(found -> found.problem().startsWith("Apertium 3.8"));
    }

    @Test
    void includesAreReadThroughTheFunctionAndKeepTheirPlaces() {
        Map<Path, String> drafts = Map.of(
                Path.of("a.rlx"), "INCLUDE STATIC lib/sets.cg3 ;\nINCLUDE lib/rules.cg3 ;\nREMOVE V ;",
                Path.of("lib/sets.cg3"), "LIST V = v ;\nSELECT V ;",
                Path.of("lib/rules.cg3"), "\n\n SELECT (n) ;");
        Compilation result = GrammarCompiler.compile(Grammars.FILE, drafts::get, ApertiumRelease.V3_8);
        assertThat(result.orThrow().rules())
                .extracting(Rule::at)
                .containsExactly(
                        new SourceLocation(Path.of("lib/rules.cg3"), 3, 2), new SourceLocation(Grammars.FILE, 3, 1));
        assertThat(result.files()).extracting(SyntaxTree::file).containsExactlyInAnyOrderElementsOf(drafts.keySet());
    }

    @Test
    void anIncludeThatIsMissingOrCircularIsReportedWhereItStands() throws IOException {
        Path file = Folders.write(folder.resolve("a.rlx"), "\uFEFFINCLUDE none.cg3 ;\r\nINCLUDE ./a.rlx ;\r\n");
        assertThat(GrammarCompiler.compile(file, path -> TextFile.read(path).text(), ApertiumRelease.V3_8)
                        .diagnostics())
                .extracting(found -> found.at().line() + " " + found.problem())
                .containsExactly("1 Cannot include none.cg3. The file does not exist.", "2 The file includes itself.");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            EXTERNAL ONCE prog (a) ; | EXTERNAL rules
            JUMP (END) (a) ; | JUMP rules
            COPYCOHORT (x) (a) TO (1 (b)) ; | COPYCOHORT rules
            REMCOHORT IGNORED (a) ; | REMCOHORT IGNORED
            SELECT (a) (B (b)) ; | bag of tags
            SELECT (a) (1f (b)) ; | position f
            SELECT (/a__b/l) ; | whole reading
            SELECT (<W>MAX-5>) ; | calculations
            SELECT ("[[a-z]--[b]]"r) ; | the regular expression
            LIST A = (a b) c ; SELECT A \\ (c) ; | several tags in one entry
            SUBSTITUTE (a) (b) (b) (1A (a)) ; | use of A
            IFF (a) (1A (b)) ; | use of A
            SELECT (a) (NEGATE 1A (b)) ; | use of A
            PARENTHESES = (a b) ; REMCOHORT (a) ; | together with PARENTHESES
            SET A = (a) - (b) ; SELECT $$A ; | $$ on a set with -
            IFF (a) ; SELECT (b) (1D (a)) ; | together with IFF
            PROTECT (a) ; IFF (b) ; | IFF together with PROTECT
            REMCOHORT (a) ; SWITCH (b) WITH (1 (c)) ; | rules that remove words
            WITH (a) { REMCOHORT (a) ; } ; | within WITH
            SETPARENT (a) TO (1 (b)) ; MERGECOHORTS ("<a>" "a") (a) WITH (1 (b)) ; | together with dependencies
            """)
    void whatIsLeftOutIsNamedAndRefused(String source, String feature) {
        LoadedGrammar grammar = LoadedGrammar.of(Grammars.compile("\n" + source, ApertiumRelease.V3_9));
        assertThat(grammar.grammar().unsupported()).singleElement().satisfies(found -> {
            assertThat(found.feature()).contains(feature);
            assertThat(found.at().line()).isEqualTo(2);
        });
        assertThatThrownBy(() -> Grammars.stage(grammar, ApertiumRelease.V3_9, List.of()))
                .hasMessageContaining(feature);
    }

    @Test
    void whatLiesTooDeepIsRefused() {
        String sets = IntStream.range(0, 5000)
                .mapToObj(i -> "SET S%d = S%d + (a) ;".formatted(i + 1, i))
                .collect(Collectors.joining("\n"));
        for (String source : List.of(
                "LIST S0 = a ;" + sets,
                "SELECT (a) " + "(".repeat(100_000),
                "SELECT (a) (1 (a)" + " LINK 1 (a)".repeat(100_000) + ") ;",
                "WITH (a) {\n".repeat(100_000))) {
            assertThatThrownBy(
                            () -> Grammars.compile(source, ApertiumRelease.V3_9).orThrow())
                    .hasMessageContaining("200");
        }
    }
}
