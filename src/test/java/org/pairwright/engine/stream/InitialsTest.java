package org.pairwright.engine.stream;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class InitialsTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "^Houses/house<n><pl>$ | house | true",
                "^of/of<pr>$ ^course/course<n>$ | ofcourse | true",
                "^1st/1st<adj>$ | ste | true",
                "^o-k<adj>$ | okay | true",
                "^a\\/b<n>$ | abc | true",
                "[^house]^x<n>$ | house | true",
                "^garden<n>$ | g | true",
                "^garden/garden<n>$ ^,/,<cm>$ | house | false",
                "^ho<n><pl>$ | garden | false"
            })
    void rulesOutOnlyWordsThatCannotBeginSo(String stream, String beginning, boolean expected) {
        Tape tape = Tape.of(sink -> StreamParser.parse(stream, false).forEach(token -> token.sendTo(sink)));
        assertThat(Initials.ofWordsBeginning(List.of(beginning)).mayMeet(tape.initials()))
                .isEqualTo(expected);
    }
}
