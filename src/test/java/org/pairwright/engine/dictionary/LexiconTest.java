package org.pairwright.engine.dictionary;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.stage.Lexicon;

class LexiconTest {
    private final Lexicon generator = Lookups.dictionary(
                    "mar<n><sg>:mar", "mar<n><pl>:mares", "mar<adv>:la mar", "marea<n><sg>:marea", "y/o<cnj>:~y/o")
            .lexicon();

    @Test
    void answersAboutOneForm() {
        assertThat(generator.surfaces("Mar<n><pl>")).containsExactly("Mares");
        assertThat(generator.surfaces("mar<n>")).isEmpty();
        assertThat(generator.translations("marea<n><sg><x>")).containsExactly("marea<x>");
        Lexicon analyser = Lookups.dictionary("la mar:mar<adv>").lexicon();
        assertThat(analyser.analyses("La mar")).containsExactly("Mar<adv>");
        assertThat(analyser.analyses("la")).isEmpty();
    }

    @Test
    void listsTheFormsOfALemmaAndNotOfLongerOnes() {
        assertThat(generator.entriesOf("mar", 10))
                .extracting(Lexicon.Entry::output)
                .containsExactlyInAnyOrder("mar", "mares", "la mar");
        assertThat(generator.entriesOf("mar<n>", 10))
                .extracting(Lexicon.Entry::input)
                .containsExactlyInAnyOrder("mar<n><sg>", "mar<n><pl>");
        assertThat(generator.entriesOf("mar", 2)).hasSize(2);
    }

    @Test
    void listsAllEntriesAsStreamText() {
        assertThat(generator.entries()).hasSize(5).contains(new Lexicon.Entry("y\\/o<cnj>", "~y\\/o"));
    }

    @Test
    void leavesOutEntriesWithLoops() {
        Dictionary dictionary =
                Lookups.compile("<e><re>x(yz)+</re></e><e><re>[0-9]+</re></e><e><re>a[bc]</re></e>", List.of());
        assertThat(dictionary.lexicon().entries().map(Lexicon.Entry::input)).containsExactlyInAnyOrder("ab", "ac");
    }
}
