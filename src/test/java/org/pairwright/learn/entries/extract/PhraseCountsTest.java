package org.pairwright.learn.entries.extract;

import static org.assertj.core.api.Assertions.assertThat;

import it.unimi.dsi.fastutil.longs.Long2IntOpenHashMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.pairwright.learn.entries.coding.EntryProposal;
import org.pairwright.learn.entries.extract.Extracted.Kind;
import org.pairwright.learn.entries.extract.PhraseOccurrence.Phrases;

/** How occurrences of phrase pairs become ranked candidates. */
class PhraseCountsTest {
    private static final long STEM = 1;

    private final PhraseCounts counts = new PhraseCounts(ExtractionOptions.DEFAULT, 8, "a test");

    @Test
    void onceIsEnoughOnlyForACognate() {
        see(1, "telescopio", "telescope");
        see(1, "linterna", "torch");

        assertThat(entries(2)).containsExactly("telescopio = telescope (n)");
    }

    @Test
    void aTranslationThatIsRareAmongItsSourcesOccurrencesIsDropped() {
        see(50, "linterna", "torch");
        see(2, "linterna", "lamp");

        assertThat(entries(52)).containsExactly("linterna = torch (n)");
        assertThat(entries(1000)).isEmpty();
    }

    @Test
    void thePairsOwnTranslationTakesNoRunnerUpsPlace() {
        List<String> targets = List.of("torch", "lamp", "light", "beam", "flare");
        targets.forEach(target -> see(9 - targets.indexOf(target), "linterna", target));

        assertThat(ranked(35, entry -> false).get(0).translations()).hasSize(3);
        assertThat(ranked(35, entry -> entry.target().equals("torch")).get(0).translations())
                .extracting(each -> each.proposal().target())
                .containsExactly("torch", "lamp", "light", "beam");
    }

    @Test
    void aNounTakesTheGenderThatItsArticlesMostlyShow() {
        Phrases map = new Phrases("chart", "mapa");
        see(3, map, map, "m", false);
        see(1, map, map, "f", false);

        assertThat(entries(4)).containsExactly("chart = mapa (n.m)");
    }

    @Test
    void aNounThatMostlyChangesItsNumberIsListedSo() {
        Phrases plain = new Phrases("state aid", "ayuda estatal");
        see(1, plain, plain, "", false);
        see(2, plain, new Phrases("state aid", "ayudas estatales"), "", false);
        assertThat(entries(3)).containsExactly("state aid = ayuda estatal (n)");

        see(2, plain, new Phrases("state aid", "ayudas estatales"), "", false);
        assertThat(entries(5)).containsExactly("state aid = ayudas estatales (n)");
    }

    @Test
    void aPhraseThatIsMostlyPartOfALongerOneIsAFragmentAndMustBeFrequent() {
        Phrases part = new Phrases("human right", "derecho humano");
        see(5, part, part, "", true);
        assertThat(entries(5)).isEmpty();

        see(4, part, part, "", true);
        assertThat(ranked(9, entry -> false)).extracting(Extracted::kind).containsExactly(Kind.FRAGMENT);
    }

    private void see(int times, String source, String target) {
        see(times, new Phrases(source, target), new Phrases(source, target), "", false);
    }

    private void see(int times, Phrases plain, Phrases inflected, String gender, boolean isCutShort) {
        PhraseOccurrence.Rivalry rivalry =
                new PhraseOccurrence.Rivalry(Kind.PHRASE, plain.source().split(" ", -1).length, plain.source(), "");
        Collections.nCopies(
                        times,
                        new PhraseOccurrence(
                                rivalry,
                                plain,
                                inflected,
                                "n",
                                gender,
                                true,
                                isCutShort,
                                new PhraseOccurrence.Stems(STEM, 0),
                                PhraseOccurrence.Setting.SURE))
                .forEach(counts::add);
    }

    private List<Extracted> ranked(int occurrences, Predicate<EntryProposal> isPresent) {
        return counts.ranked(
                new Long2IntOpenHashMap(Map.of(STEM, occurrences)),
                isPresent,
                seen -> List.of(new Extracted.Translation(seen.entry(), seen.frequency(), "")));
    }

    private List<String> entries(int occurrences) {
        return ranked(occurrences, entry -> false).stream()
                .flatMap(source -> source.translations().stream())
                .map(each -> each.proposal().readable())
                .toList();
    }
}
