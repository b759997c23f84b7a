package org.pairwright.learn.hybrid.options;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.Test;
import org.pairwright.corpus.phrase.text.Orthography;
import org.pairwright.engine.pipeline.RunOptions;
import org.pairwright.learn.hybrid.PhraseOrigin;
import org.pairwright.learn.hybrid.Strategy;
import org.pairwright.learn.hybrid.rules.RulePair;
import org.pairwright.pair.Pair;
import org.pairwright.pair.modes.InstalledModes;
import org.pairwright.testing.Requirements;

class PairPhrasesTest {
    private static final Orthography NO_TEXT = Orthography.learn(List.of());
    private static final Pair INSTALLED = Pair.installed(InstalledModes.find());
    /** The running example of Sánchez-Cartagena and others (2011). */
    private static final String EXAMPLE = "Por otra parte mis amigos americanos han decidido venir";

    @AfterAll
    static void close() {
        INSTALLED.close();
    }

    @Test
    void everySpanThatARuleMatchesGivesAPhraseOverlappingAndShorterOnesToo() {
        assertThat(readable("spa-eng", EXAMPLE, PhraseOrigin.RULE))
                .contains(
                        "por otra parte = on the other hand",
                        "mis amigos americanos = my American friends",
                        "mis amigos = my friends",
                        "amigos americanos = American friends",
                        "han decidido = they have decided",
                        "han decidido venir = they have decided to come")
                .noneMatch(phrase -> phrase.startsWith("americanos han"));
    }

    @Test
    void linksFollowTheTraceAndLeaveMultiwordsUnaligned() {
        List<PairPhrase> phrases = phrases("spa-eng", EXAMPLE, Strategy.Level.RULES);
        assertThat(phrases)
                .filteredOn(phrase -> phrase.text().equals("my American friends"))
                .singleElement()
                .satisfies(phrase -> assertThat(phrase.singleLinks()).hasToString("0-0 1-2 2-1"));
        assertThat(phrases)
                .filteredOn(phrase -> phrase.text().equals("on the other hand"))
                .isNotEmpty()
                .allMatch(phrase -> phrase.singleLinks().size() == 0);
    }

    @Test
    void theDictionaryGivesEveryReadingInEveryFormThatAgreementCouldNeed() {
        assertThat(readable("eng-spa", "red houses", PhraseOrigin.DICTIONARY))
                .contains("red = rojo", "red = roja", "red = rojos", "red = rojas", "houses = casas")
                .doesNotContain("houses = casa");
        assertThat(phrases("eng-spa", "red houses", Strategy.Level.DICTIONARY))
                .allMatch(phrase -> phrase.to() == phrase.from() + 1);
    }

    @Test
    void unknownWordsAndReservedCharactersGiveNoMarkedPhrase() {
        assertThat(phrases("spa-eng", "la Xyzzy [roja] ^a/b$ <3 @casa \\ #casa ~", Strategy.Level.RULES))
                .extracting(PairPhrase::text)
                .contains("red", "house")
                .noneMatch(text -> text.contains("*") || text.contains("\uFFFF"));
    }

    @Test
    void aModeWithConstraintGrammarGivesPhrases() {
        Requirements.installed("apertium-br-fr/br-fr.rlx.bin");
        assertThat(readable("br-fr", "Ur yezh keltiek eo.", PhraseOrigin.RULE))
                .contains("ur yezh keltiek = une langue celtique", "yezh keltiek = langue celtique");
    }

    private static List<String> readable(String mode, String line, PhraseOrigin origin) {
        Sentence sentence = sentence(pair(mode), line);
        return phrases(mode, line, Strategy.Level.RULES).stream()
                .filter(phrase -> phrase.evidence().origin() == origin)
                .map(phrase -> sentence.text(phrase.from(), phrase.to()) + " = " + phrase.text())
                .toList();
    }

    private static List<PairPhrase> phrases(String mode, String line, Strategy.Level level) {
        RulePair pair = pair(mode);
        return new PairPhrases(pair, NO_TEXT).upTo(level, sentence(pair, line));
    }

    private static Sentence sentence(RulePair pair, String line) {
        return Sentence.of(line, NO_TEXT, pair::isCommonWord);
    }

    private static RulePair pair(String mode) {
        Requirements.installed("apertium-eng-spa/eng-spa.prob");
        return RulePair.of(INSTALLED.load(mode, RunOptions.DEFAULT).pipeline());
    }
}
