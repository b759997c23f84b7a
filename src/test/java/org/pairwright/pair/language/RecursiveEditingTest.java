package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.source.TextEdit;

class RecursiveEditingTest {
    private static final String RULES = """
            number = sg pl ; ! of nouns
            n: _.number ;
            NP: _.number ;
            NP -> %n { 1 } |
                  "two" n %n { 2[number=1.number] _ 1 } ;
            """;

    @ParameterizedTest
    @CsvSource(delimiter = '#', textBlock = """
            NP -> N‸                    # NP
            NP -> n { 1[nu‸             # number
            NP -> n ?(1.‸               # number
            NP -> n ?(1.number = p‸     # pl
            NP -> n { 1[number=s‸] } ;  # sg
            NP -> n ?(1.number/t‸       # tl
            NP -> n { 1(N‸              # NP
            NP -> n { 1‸                #
            ! NP -> N‸                  #
            """)
    void whatIsOfferedFollowsThePlace(String typed, @Nullable String first) {
        SourceIndex index = index(RULES + typed.replace("‸", ""));
        assertThat(
                        index
                                .complete(RULES.length() + typed.indexOf('‸'), false, unitOf(index), PairWords.NONE)
                                .items()
                                .stream()
                                .map(Completion::label)
                                .findFirst())
                .isEqualTo(Optional.ofNullable(first));
    }

    @Test
    void eachAlternativeIsARuleOfTheOutline() {
        assertThat(index(RULES).outline().groups().get(0).items())
                .extracting(item -> item.number() + " " + item.at().line() + " " + item.title() + " / " + item.detail())
                .containsExactly("1 4 NP → %n / { 1 }", "2 5 NP → n %n / two");
    }

    @Test
    void renamingAnAttributeReachesOrdersAndRules() {
        SourceIndex index = index(RULES);
        assertThat(TextEdit.apply(
                        RULES,
                        unitOf(index)
                                .rename(index.mentionAt(0).orElseThrow(), "nbr")
                                .getOrDefault(index, List.of())))
                .isEqualTo(RULES.replace("number", "nbr"));
    }

    @Test
    void aLineIsColouredByItself() {
        assertThat(Sample.coloured(index("").language().syntax(), "NP -> 2: %n p3 { 1 _ $a } ; ! why"))
                .isEqualTo("KEYWORD ->, VALUE 2:, NAME %, NAME 1, NAME _, NAME $a, COMMENT ! why");
    }

    @Test
    void everyCutOfAFileCanBeEdited() {
        for (int end = 0; end <= RULES.length(); end++) {
            SourceIndex index = index(RULES.substring(0, end));
            assertThat(index.complete(end, true, unitOf(index), PairWords.NONE).typedFrom())
                    .isBetween(0, end);
            assertThat(index.language().check(unitOf(index), FileUsage.UNKNOWN)).allMatch(found -> found.at() != null);
            assertThat(index.snippetsNear(end).items()).isNotEmpty();
        }
    }

    private static SourceIndex index(String text) {
        return SourceLanguages.of(Path.of("r.rtx"), text).index(Path.of("r.rtx"), text);
    }

    private static SourceUnit unitOf(SourceIndex index) {
        return new SourceUnit(index, List.of(), file -> index.text());
    }
}
