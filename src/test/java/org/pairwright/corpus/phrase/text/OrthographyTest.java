package org.pairwright.corpus.phrase.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.testing.Dice;

class OrthographyTest {
    private static final Orthography UNTAUGHT = Orthography.learn(List.of());

    @ParameterizedTest
    @CsvSource(delimiter = '→', quoteCharacter = '`', textBlock = """
            ¿Cuánto? 1.500,50 €, (sí)... → ¿ Cuánto ? 1.500,50 € , ( sí ) ...
            jusqu'à l’œil, avez-vous → jusqu' à l’ œil , avez-vous
            It's Parliament's 'view' → It 's Parliament 's ' view '
            n'eo ket ar c'hafe dec'h → n' eo ket ar c'hafe dec'h
            dona'm el col·legi d'art → dona 'm el col·legi d' art
            the U.S. at europa.eu.Then -no- → the U.S . at europa.eu . Then - no -
            हिन्दी 😀𝒜b → हिन्दी 😀 𝒜b
            """)
    void splitsWords(String line, String tokens) {
        assertThat(String.join(" ", Tokens.of(line))).isEqualTo(tokens);
    }

    @Property(tries = 300, seed = "1")
    void losesNothingButSpaces(@ForAll long seed) {
        Dice dice = new Dice(seed);
        String line = dice.some(
                0,
                12,
                "",
                () -> dice.pick(
                        "c", "h", "s", "Qu", "İ", "1", "'", "’", ".", ",", "-", " ", "\u00A0", "😀", "𝒜", "\u0301",
                        "\uD835"));
        assertThat(String.join("", Tokens.of(line))).isEqualTo(line.replaceAll("[ \u00A0]", ""));
        Orthography learnt = Orthography.learn(List.of(line, line));
        assertThat(learnt.pieces(learnt.words(line), line)).hasSameSizeAs(Tokens.of(line));
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "¿Dónde está? ¡Aquí (por fin), dijo «él»!",
                "He said \"no\" and 'maybe', but it's 5% of the States' $3.50.",
                "L'eau qu'il boit et/ou vend...",
                ""
            })
    void joinsByCommonUsageWithNoCorpus(String line) {
        assertThat(UNTAUGHT.text(UNTAUGHT.words(line), line)).isEqualTo(line);
    }

    @Test
    void learnsALanguagesOwnSpacesAndApostrophe(@TempDir Path folder) {
        Orthography.learn(Collections.nCopies(2, "Il dit « l’eau » : pourquoi\u202F? Il a 5 %."))
                .write(folder.resolve("french"));
        assertThat(Orthography.read(folder.resolve("french")).text(UNTAUGHT.words("« d'où » vient 3%?"), "Why"))
                .isEqualTo("« D’où » vient 3 %\u202F?");
    }

    @Test
    void keepsOnlyTheCapitalsThatBelongToWords() {
        Orthography english =
                Orthography.learn(Collections.nCopies(2, "So the US told us of Paris etc. and the rest."));
        assertThat(String.join(" ", english.words("\"The rest. Paris? Zork! US")))
                .isEqualTo("\" the rest . Paris ? Zork ! US");
        assertThat(String.join(" ", english.words("THE REST OF PARIS"))).isEqualTo("the rest of Paris");
        assertThat(english.phraseWords("The Paris")).containsExactly("the", "Paris");

        List<String> words = List.of("the", "rest", "etc", ".", "and", "more", ".", "so");
        assertThat(english.text(words, "El resto")).isEqualTo("The rest etc. and more. So");
        assertThat(english.text(words, "el resto")).startsWith("the rest");
        assertThat(english.text(words, "EL RESTO DE")).startsWith("THE REST");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '→', textBlock = """
            我在2005年买了DVD，你呢？ → 我 在 2005 年 买 了 DVD ， 你 呢 ？
            コーヒーを飲む。 → コ ー ヒ ー を 飲 む 。
            ฉันกินข้าว → ฉั น กิ น ข้ า ว
            我们 喜欢 猫 → 我们 喜欢 猫
            """)
    void textWithoutSpacesIsCutIntoLettersUnlessItComesSegmented(String line, String words, @TempDir Path folder) {
        Orthography.learn(List.of(line)).write(folder.resolve("spelling"));
        Orthography learnt = Orthography.read(folder.resolve("spelling"));
        assertThat(String.join(" ", learnt.words(line))).isEqualTo(words);
        assertThat(learnt.text(learnt.words(line), "Why")).isEqualTo(line);
    }

    @Test
    void readsBothSpellingsOfAnAccentAlike() {
        assertThat(UNTAUGHT.words("l’e\u0301te\u0301")).containsExactly("l'", "été");
    }
}
