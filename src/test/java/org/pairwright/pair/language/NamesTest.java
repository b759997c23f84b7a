package org.pairwright.pair.language;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.source.SourceLocation;

class NamesTest {
    @Test
    void leadsFromAUseToItsDefinitionPastAHalfTypedTag() {
        Sample sample = Sample.inAction("<let><clip pos=\"\n<call-macro n=\"ag‸ree\"/>");
        Mention definition = sample.unit().definitionOf(nameAt(sample)).orElseThrow();
        assertThat(sample.index().locate(definition.span().start()))
                .isEqualTo(new SourceLocation(Path.of("a.t1x"), 12, 19));
    }

    @Test
    void listsUsesWithTheirOwnersAndNotThoseInComments() {
        Sample sample = Sample.of("a.t1x", Sample.RULES.replace("<def-cat n=\"noun\"", "‸<def-cat n=\"noun\""));
        assertThat(sample.unit().usesOf(nameAt(sample)))
                .extracting(use -> use.at().line() + " " + use.owner())
                .containsExactly("19 noun adj");
    }

    @Test
    void renamesOneKindOfNameOnly() {
        assertThat(rename("<append n=\"num‸ber\"/><chunk case=\"number\"/>", "nbr"))
                .contains("<def-var n=\"nbr\"", "<var n=\"nbr\"/>", "<append n=\"nbr\"/><chunk case=\"nbr\"/>")
                .contains("<def-attr n=\"number\">", "part=\"number\"");
    }

    @Test
    void escapesTheNewNameForItsQuotes() {
        assertThat(rename("<pattern-item n=\"a‸dj\"/>", "l'a&b"))
                .contains("<def-cat n=\"l'a&amp;b\">", "n='l&apos;a&amp;b'");
    }

    @Test
    void refusesANameThatIsTakenEmptyOrBuiltIn() {
        assertThatThrownBy(() -> rename("<pattern-item n=\"a‸dj\"/>", "noun"))
                .hasMessageContaining("Line 3 already defines the category \"noun\".");
        assertThatThrownBy(() -> rename("<pattern-item n=\"a‸dj\"/>", " ")).hasMessageContaining("empty");
        assertThatThrownBy(() -> rename("<clip part=\"num‸ber\"/>", "lem")).hasMessageContaining("built-in");
        assertThatThrownBy(() -> rename("<clip part=\"le‸m\"/>", "lemma")).hasMessageContaining("built in");
    }

    @Test
    void findsTheRuleAroundTheCaret() {
        Sample sample = Sample.inAction("<out>‸");
        assertThat(sample.index().ruleAt(sample.caret())).contains(new SourceLocation(Path.of("a.t1x"), 18, 5));
        assertThat(sample.index().ruleAt(30)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            a.metadix | <dictionary><sdef n="‸old"/><par n="p" sa="old"/></dictionary>
            a.metalrx | <metalrx><def-macro name="old"/><macro name="‸old"/></metalrx>
            """)
    void renamesWhatOnlyAPreprocessorReads(String file, String text) {
        Sample sample = Sample.of(file, text);
        assertThat(sample.after(sample.unit().rename(nameAt(sample), "new").get(sample.index())))
                .isEqualTo(sample.index().text().replace("old", "new"));
    }

    private static Mention nameAt(Sample sample) {
        return sample.index().mentionAt(sample.caret()).orElseThrow();
    }

    private static String rename(String action, String name) {
        Sample sample = Sample.inAction(action);
        return sample.after(sample.unit().rename(nameAt(sample), name).get(sample.index()));
    }
}
