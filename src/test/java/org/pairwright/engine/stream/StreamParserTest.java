package org.pairwright.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StreamParserTest {
    private static List<String> words(List<Token> tokens) {
        return tokens.stream().filter(Token::isWord).map(Token::text).toList();
    }

    @Test
    void findsWordsOutsideEscapesAndBlanks() {
        assertThat(words(StreamParser.parse("\\^no$ [^no$][[a]^no$]]^km\\$/h<n>$ ^open", false)))
                .containsExactly("km\\$/h<n>");
        assertThat(words(StreamParser.parse("^np<SN>{^a<n>$ ^b<n>$}$", true))).containsExactly("np<SN>{^a<n>$ ^b<n>$}");
    }

    @Property(seed = "1", tries = 2000)
    void anyTextInAnyPiecesPrintsBackAndHasTheSameWords(
            @ForAll @Chars({'^', '$', '[', ']', '{', '}', '\\', '\0', 'a', ' '}) String text,
            @ForAll @IntRange(min = 1, max = 5) int piece,
            @ForAll boolean chunks) {
        TokenList tokens = new TokenList();
        StreamParser parser = new StreamParser(tokens, chunks);
        for (int i = 0; i < text.length(); i += piece) {
            parser.feed(text.substring(i, Math.min(text.length(), i + piece)));
        }
        parser.end();
        assertThat(tokens.tokens().stream().map(Token::streamText).collect(Collectors.joining()))
                .isEqualTo(text);
        assertThat(words(tokens.tokens())).isEqualTo(words(StreamParser.parse(text, chunks)));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {
                "saw/see<vblex><past>/saw<n><sg>; saw: see.vblex.past | saw.n.sg",
                "del/de<pr>+el<det>; del: de.pr + el.det",
                "take<vblex><inf># place; take# place.vblex.inf",
                "km\\/h<n><nom/acc>; km/h.n.nom/acc",
                "np<SN>{^a<det>$ ^*b$}; np.SN {a.det, *b}"
            })
    void takesAWordApartForReading(String form, String readable) {
        assertThat(LexicalUnit.parse(form, Origin.NONE).readable()).isEqualTo(readable);
    }
}
