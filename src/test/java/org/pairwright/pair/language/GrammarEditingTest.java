package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.source.TextEdit;
import org.pairwright.source.TextFile;

class GrammarEditingTest {
    private static final String GRAMMAR = """
            LIST Noun = n ; # nouns
            LIST Noun += np ;
            TEMPLATE Near = 1 Noun ;
            SECTION first ;
            SELECT:nouns $$Noun IF # why
                (T:Near) ;
            AFTER-SECTIONS
            ADD (VSTR:{$$Noun}) (own) ;
            """;

    @TempDir
    private Path folder;

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            SELECT No‸             | false | Noun
            SELECT Noun (1 $$N‸) ; | false | Noun
            SELECT Noun (T:N‸      | false | Near
            SELECT (ow‸) ;         | false | own
            LIST X = n ow‸         | false | own
            SELECT Noun IF (‸      | true  | -1
            SELECT Noun IF (‸      | false |
            SELECT Noun (1 Noun LI‸| true  | LINK
            sele‸                  | true  | select a reading
            # SELECT No‸           | true  |
            """)
    void whatIsOfferedFollowsThePlace(String typed, boolean asked, @Nullable String first) {
        SourceIndex index = index(GRAMMAR + typed.replace("‸", ""));
        assertThat(
                        index
                                .complete(GRAMMAR.length() + typed.indexOf('‸'), asked, unitOf(index), PairWords.NONE)
                                .items()
                                .stream()
                                .map(Completion::label)
                                .findFirst())
                .isEqualTo(Optional.ofNullable(first));
    }

    @Test
    void theOutlineHasSectionsRulesAndSets() {
        assertThat(index(GRAMMAR).outline().groups().stream()
                        .flatMap(group -> group.items().stream()
                                .map(item -> group.heading() + " / " + item.title() + " / " + item.detail())))
                .containsExactly(
                        "Section 1: first / SELECT:nouns $$Noun / (T:Near)",
                        "After the sections / ADD (VSTR:{$$Noun}) (own) / ",
                        "Sets / Noun / n",
                        "Templates / Near / 1 Noun");
    }

    @Test
    void rulesHaveTheTracesNumbersAsFarAsTheFileShowsThem() {
        assertThat(index(
                                "DELIMITERS = a ;\nSELECT (a) ;\nWITH (a) { REMOVE (b) ; } ;\nINCLUDE more.rlx ;\nSELECT (c) ;")
                        .outline()
                        .groups()
                        .get(0)
                        .items())
                .extracting(Outline.Item::number)
                .containsExactly(1, 3, 2, 0);
    }

    @Test
    void renamingReachesEveryUseAndTheFilesThatInclude() throws IOException {
        Files.writeString(folder.resolve("outer.rlx"), "INCLUDE g.rlx ;\nREMOVE Noun ;\n");
        SourceIndex index = index(GRAMMAR);
        Mention noun = index.mentionAt(6).orElseThrow();
        assertThat(unitOf(index).rename(noun, "N/Np").entrySet())
                .extracting(edits -> TextEdit.apply(edits.getKey().text(), edits.getValue()))
                .containsExactly(GRAMMAR.replace("Noun", "N/Np"), "INCLUDE g.rlx ;\nREMOVE N/Np ;\n");
        assertThatThrownBy(() -> unitOf(index).rename(noun, "if")).hasMessageContaining("cannot be a name");
    }

    @Test
    void aLineIsColouredByItself() {
        assertThat(Sample.coloured(index("").language().syntax(), "SELECT:a N#1 IF (-1C (\"a#b\"i)) ; # why"))
                .isEqualTo("KEYWORD SELECT, NAME :a, KEYWORD IF, NAME -1C, VALUE \"a#b\", VALUE i, COMMENT # why");
    }

    @Test
    void everyCutOfAGrammarCanBeEdited() {
        for (int end = 0; end <= GRAMMAR.length(); end++) {
            SourceIndex index = index(GRAMMAR.substring(0, end));
            int caret = end;
            assertThat(index.complete(caret, true, unitOf(index), PairWords.NONE)
                            .typedFrom())
                    .isBetween(0, caret);
            assertThat(index.language().check(unitOf(index), FileUsage.UNKNOWN)).allMatch(found -> found.at() != null);
            assertThat(index.snippetsNear(caret).items()).isNotEmpty();
        }
    }

    private SourceIndex index(String text) {
        return SourceLanguages.of(folder.resolve("g.rlx"), text).index(folder.resolve("g.rlx"), text);
    }

    private static SourceUnit unitOf(SourceIndex index) {
        return new SourceUnit(index, List.of(), file -> TextFile.read(file).text());
    }
}
