package org.pairwright.engine.outside;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.pairwright.engine.stream.StreamParser;
import org.pairwright.engine.stream.Token;

class LinksTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            ^a/a<det>$ ^saw/see<v>/saw<n>$           | ^a<det>$ ^see<v>$                   | [[0], [1]]
            ^take<v>$ ^it<prn>$ ^out<adv>$ ^.<sent>$ | ^take# out<v>$ ^it<prn>$ ^.<sent>$  | [[0, 2], [1], [3]]
            ^take<v># out$ ^it<prn>$                 | ^take<v>$ ^it<prn>$ ^out<adv>$      | [[0], [1], [0]]
            ^red<a>/rojo<a>$ ^car<n>/coche<n>$       | ^coche<n>$ ^rojo<a>$                | [[1], [0]]
            ^car<n>/coche<n>$                        | ^el<det>$ ^coche<n>$                | [[], [0]]
            ^the<det>$ ^cat<n>$ ^the<det>$ ^dog<n>$  | ^cat<n>$ ^the<det>$ ^dog<n>$        | [[1], [2], [3]]
            ^one$ ^two$ ^three$                      | ^uno$ ^dos$ ^tres$                  | [[0], [1], [2]]
            ^by<pr>$ ^heart<n>$ ^now<adv>$           | ^memorised<adv>$ ^now<adv>$         | [[0, 1], [2]]
            nothing                                  | ^new$                               | [[]]
            """)
    void linksWordsByWhatTheyShare(String input, String output, String links) {
        assertThat(WordLinks.between(forms(input), forms(output))).hasToString(links);
    }

    @Test
    void cutsRunningTextIntoItsWords() {
        String input = "[<p>]^ice<n>/ice cream$ ^a<det>/a/an$^,<cm>/,$ ^@odd/@odd$^.<sent>/.$[\n]";
        Traced cut = new Traced(SurfaceLinks.cut(Traced.numbered(input), "[<p>]Ice cream an, #odd.[\n]"), List.of());

        assertThat(cut.links()).containsExactly("Ice cream[0]", "an[1]", ",[2]", "#odd[3]", ".[4]");
    }

    @Test
    void cuttingKeepsEveryCharacter() {
        Random random = new Random(7);
        List<String> bits = List.of("a", "b", " ", "[", "]", "\\", "😀", "\0", ".");
        for (int round = 0; round < 500; round++) {
            String printed = random.ints(12, 0, bits.size()).mapToObj(bits::get).collect(Collectors.joining());
            List<Token> cut = SurfaceLinks.cut(Traced.numbered("^a$ ^b/a b$^.$[x]^😀$"), printed);

            assertThat(new Traced(cut, List.of()).text()).isEqualTo(printed);
        }
    }

    private static List<String> forms(String stream) {
        return WordLinks.forms(StreamParser.parse(stream, false));
    }
}
