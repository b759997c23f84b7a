package org.pairwright.engine.dictionary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stage.Stage;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.TraceSink;
import org.pairwright.testing.Stages;

/** Literal examples of each mode, which need no native program. */
class LookupStagesTest {
    private static final Dictionary ANALYSER = Lookups.dictionary(
            "oar:oar<n><sg>",
            "oars:oar<n><pl>",
            "row:row<n>",
            "row:row<v>",
            "row a boat:row# a boat<v>",
            "a:a<det>",
            "boat:boat<n><compound-only-L>",
            "house:house<n><compound-R>");
    private static final Dictionary BILINGUAL =
            Lookups.dictionary("oar<n>:remo<n><m>", "oar<n><pl>:palamenta<n><f><sg>", "sea<n>:mar<n><m/f>");
    private static final Dictionary GENERATOR = Lookups.dictionary("remo<n><pl>:remos", "de<pr>:~de");
    private static final Dictionary POST_GENERATOR = Lookups.dictionary("~de el :del ", "~y i:e i");

    private final List<String> notices = new ArrayList<>();

    @Test
    void analysisTakesTheLongestEntryAndCopiesCapitals() {
        assertThat(run(ANALYSER, "-a", "Row a[<i>]boat, row a raft OARS.\n"))
                .isEqualTo("^Row a boat/Row# a boat<v>$[<i>], ^row/row<n>/row<v>$ ^a/a<det>$ ^raft/*raft$"
                        + " ^OARS/OAR<n><pl>$.\n");
    }

    @Test
    void compoundsAreSplitUpToTheLimit() {
        assertThat(run(ANALYSER, "-e", "boatboathouse boat\n"))
                .isEqualTo("^boatboathouse/boat<n>+boat<n>+house<n>$ ^boat/*boat$\n");
        assertThat(run(ANALYSER, "-e -M1", "boatboathouse\n")).isEqualTo("^boatboathouse/*boatboathouse$\n");
    }

    @Test
    void needlessBackslashesAreDroppedOutsideSuperblanks() {
        assertThat(run(ANALYSER, "-a", "[\\#]\\%oar\\/\n")).isEqualTo("[\\#]%^oar/oar<n><sg>$\\/\n");
        assertThat(run(POST_GENERATOR, "-p", "[\\#]\\%oar\\/\n")).isEqualTo("[\\#]%oar\\/\n");
    }

    @Test
    void softHyphensAreIgnoredAndByteOrderMarksAndCarriageReturnsPass() {
        assertThat(run(ANALYSER, "-a", "\uFEFFo\u00ADar\r\n")).isEqualTo("\uFEFF^oar/oar<n><sg>$\r\n");
    }

    @Test
    void aWordCutAtACombiningMarkIsPointedOut() {
        assertThat(run(ANALYSER, "-a", "oar\u0303a\n")).isEqualTo("^oar/oar<n><sg>$\u0303^a/a<det>$\n");
        assertThat(notices).singleElement().asString().contains("U+0303");
    }

    @Test
    void textLostAtTheEndIsPointedOut() {
        assertThat(run(ANALYSER, "-z", "row a\0oar")).isEqualTo("^row/row<n>/row<v>$ \0^oar/oar<n><sg>$\0");
        assertThat(notices).singleElement().asString().contains("dropped \"a\"");
    }

    @Test
    void theEntryWithMostTagsTranslatesAndTheRestAreCopied() {
        assertThat(run(BILINGUAL, "-b", "^Oar<n><sg>$ ^oar<n><pl>$ ^keel<n>$ ^*x$"))
                .isEqualTo("^Oar<n><sg>/Remo<n><m><sg>$ ^oar<n><pl>/palamenta<n><f><sg>$ ^keel<n>/@keel<n>$ ^*x/*x$");
    }

    @Test
    void tagsCopiedIntoATagWithASlashArePointedOut() {
        assertThat(run(BILINGUAL, "-b", "^sea<n>$^sea<n><sg>$"))
                .isEqualTo("^sea<n>/mar<n><m/f>$^sea<n><sg>/mar<n><m<sg>/f><sg>$");
        assertThat(notices).singleElement().asString().contains("slash");
    }

    @Test
    void generationMarksWhatFails() {
        String words = "^Remo<n><pl>$ ^remo<pr>$ ^@keel<n>$ ^*x$";
        assertThat(run(GENERATOR, "-g", words)).isEqualTo("Remos #remo \\@keel *x");
        assertThat(run(GENERATOR, "-n", words)).isEqualTo("Remos remo keel x");
    }

    @Test
    void postGenerationContractsAndJoinsWordBoundBlanks() {
        assertThat(run(POST_GENERATOR, "-p", "[[a]]~De[[/]] [[b]]el[[/]] mar ~y[<i>]islas ~y calas\n"))
                .isEqualTo("[[a; b]]Del[[/]] mar e[<i>]islas y calas\n");
    }

    @Test
    void generatedWordsKeepTheirOriginsAndAContractionHasBoth() {
        TokenList output = new TokenList();
        TokenSink post = Lookups.stage(POST_GENERATOR, "-p").start(output, TraceSink.OFF);
        TokenSink generation = Lookups.stage(GENERATOR, "-n").start(post, TraceSink.OFF);
        List<String> forms = List.of("de<pr>", "el", "remo<n><pl>", "~y", "islas");
        for (int i = 0; i < forms.size(); i++) {
            generation.word(forms.get(i), Origin.of(i));
            generation.text(" ");
        }
        generation.end();
        assertThat(output.tokens().stream()
                        .filter(token -> !token.origin().isNone())
                        .map(token -> token.text() + token.origin().words()))
                .containsExactly("del[0, 1]", "remos[2]", "e[3]", "islas[4]");
    }

    @Test
    void aLineIsPassedOnBeforeItEnds() {
        for (Stage stage : List.of(Lookups.stage(ANALYSER, "-a"), Lookups.stage(POST_GENERATOR, "-p"))) {
            StringBuilder output = new StringBuilder();
            TokenSink run = stage.start(new StreamPrinter(output), TraceSink.OFF);
            run.text("row a ~de el oar ".repeat(1000));
            int printed = output.length();
            run.end();
            assertThat(output.length() - printed).isLessThan(30);
        }
    }

    @Test
    void aWordOfManyPiecesStaysWhole() {
        String word = "z".repeat(100_000);
        assertThat(run(ANALYSER, "-a", word + " a\n")).isEqualTo("^" + word + "/*" + word + "$ ^a/a<det>$\n");
    }

    @Test
    void badInputIsRefused() {
        assertThatThrownBy(() -> run(ANALYSER, "-a", "a/b")).hasMessageContaining("without a backslash");
        assertThatThrownBy(() -> run(Lookups.dictionary("a:baaaac"), "-p", "a\n"))
                .hasMessageContaining("never ends");
        assertThatThrownBy(() -> Lookups.options("-g -p", ApertiumRelease.V3_8))
                .hasMessageContaining("more than one kind");
        assertThatThrownBy(() -> Lookups.options("-N0", ApertiumRelease.V3_8))
                .hasMessageContaining("-N has no valid count");
    }

    private String run(Dictionary dictionary, String flags, String input) {
        return Stages.run(Lookups.stage(dictionary, flags), input, event -> notices.add(event.toString()));
    }
}
