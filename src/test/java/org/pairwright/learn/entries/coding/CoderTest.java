package org.pairwright.learn.entries.coding;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.pair.DemoPair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.edit.Additions;
import org.pairwright.pair.edit.NewWord;
import org.pairwright.pair.edit.WordContext;
import org.pairwright.pair.edit.WordForm;
import org.pairwright.testing.Folders;

/** What an entry comes to in the demo's dictionaries, before anything is written. */
class CoderTest {
    @TempDir
    static Path scratch;

    private static Pair pair;
    private static LoadedPair demo;

    @BeforeAll
    static void loadTheDemo() {
        pair = Pair.open(Folders.demo(scratch));
        demo = new LoadedPair(pair.snapshot(DemoPair.MODE, RunOptions.DEFAULT));
    }

    @AfterAll
    static void close() {
        pair.close();
    }

    @Test
    void twoNewWordsInflectLikeThoseThatEndAlikeAndTakeThePairsTags() {
        Additions fridge = code("nevera", "fridge", "n");

        assertThat(fridge.analysed().orElseThrow().forms())
                .containsExactlyInAnyOrder(
                        new WordForm("nevera", "nevera<n><f><sg>"), new WordForm("neveras", "nevera<n><f><pl>"));
        assertThat(fridge.translations()).containsExactly(new Additions.Translation("nevera<n><f>", "fridge<n>"));
        assertThat(spellings(fridge.generated())).containsExactlyInAnyOrder("fridge", "fridges");
        assertThat(fridge.choice()).isEmpty();
    }

    @Test
    void aTagThatIsGivenOverrulesTheEnding() {
        assertThat(code("nevera", "fridge", "n.m").translations())
                .containsExactly(new Additions.Translation("nevera<n><m>", "fridge<n>"));
    }

    @Test
    void aSecondTranslationReusesKnownWordsAndIsChosen() {
        Additions book = code("carta", "book", "n");

        assertThat(book.analysed()).isEmpty();
        assertThat(book.generated()).isEmpty();
        assertThat(book.choice())
                .contains(new Additions.Choice("carta", "n", List.of("n.*"), "book", WordContext.ANYWHERE, true));
        assertThat(code("casa", "house", "n").isEmpty()).isTrue();
    }

    @ParameterizedTest
    @CsvSource({
        "coche viejo, coches viejos, coche viejo<n><m><pl>",
        "casa de campo, casas de campo, casa de campo<n><f><pl>",
        "coche# casa, coches casa, coche casa<n><m><pl>"
    })
    void aMultiwordHasItsHeadsGenderAndOnlyWhatAgreesInflects(String word, String plural, String reading) {
        assertThat(code(word, "car", "n").analysed().orElseThrow().forms())
                .hasSize(2)
                .contains(new WordForm(plural, reading));
    }

    @Test
    void aCapitalisedTargetGetsALemmaOfItsOwn() {
        assertThat(code("carta", "House", "n").generated().orElseThrow().forms())
                .contains(new WordForm("Houses", "house_1<n><pl>"));
    }

    @Test
    void aWordWithNoModelIsRefused() {
        assertThatThrownBy(() -> code("xyz", "jump", "vblex")).hasMessageContaining("could inflect like");
    }

    private static Additions code(String source, String target, String category) {
        return demo.code(new EntryProposal(source, target, category, "a test")).additions();
    }

    private static List<String> spellings(Optional<NewWord> word) {
        return word.orElseThrow().forms().stream().map(WordForm::surface).toList();
    }
}
