package org.pairwright.engine.fst.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.BinaryOutput;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.engine.fst.Transducer;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.testing.Dice;

class TrimmerTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6})
    void trimmingInTwoKeepsTheSameAnalyses(int seed) {
        Dice dice = new Dice(seed);
        CompiledDictionary analyser = compile(dice.some(
                200,
                200,
                "",
                () -> entry(letters(dice), form(dice) + dice.pick("", "", "<g><b/>a</g>", "<j/>" + form(dice)))));
        CompiledDictionary bilingual = compile(dice.some(
                12, 12, "", () -> entry(letters(dice) + dice.pick("", "", "<g><b/>a</g>") + tag(dice), form(dice))));
        Transducer section = analyser.sections().get("m@standard");
        Translatable words =
                Translatable.of(bilingual.sections().get("m@standard"), bilingual.alphabet(), analyser.alphabet());

        Transducer whole = Trimmer.trim(section, analyser.alphabet(), words);

        assertThat(whole.arcCount()).isBetween(1, section.arcCount() - 1);
        assertThat(bytes(Trimmer.trimInTwo(section, analyser.alphabet(), words)))
                .isEqualTo(bytes(whole));
    }

    private static String letters(Dice dice) {
        return dice.some(1, 2, "", () -> dice.pick("a", "b", "c"));
    }

    private static String tag(Dice dice) {
        return dice.pick("<s n='n'/>", "<s n='v'/>");
    }

    private static String form(Dice dice) {
        return letters(dice) + dice.some(1, 2, "", () -> tag(dice));
    }

    private static String entry(String left, String right) {
        return "<e><p><l>" + left + "</l><r>" + right + "</r></p></e>";
    }

    private static CompiledDictionary compile(String entries) {
        String text = "<dictionary><sdefs><sdef n='n'/><sdef n='v'/></sdefs><section id='m' type='standard'>" + entries
                + "</section></dictionary>";
        return DixCompiler.compile(
                        Xml.parse(TextFile.of(Path.of("a.dix"), text)), DixOptions.of(DixDirection.LEFT_TO_RIGHT))
                .dictionary();
    }

    private static byte[] bytes(Transducer transducer) {
        BinaryOutput out = new BinaryOutput();
        transducer.write(out);
        return out.toBytes();
    }
}
