package org.pairwright.engine.fst.build;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.pairwright.engine.dictionary.dix.DixCompiler;
import org.pairwright.engine.dictionary.dix.DixDirection;
import org.pairwright.engine.dictionary.dix.DixOptions;
import org.pairwright.engine.fst.CompiledDictionary;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.testing.Dice;

class TrimmerTest {
    /** The expression for an e-mail address has such a plus. */
    @Test
    void aPlusInARegularExpressionDoesNotSquareTheWork() {
        Dice dice = new Dice(1);
        String anyWord = "<e><re>[abcd\\+]+</re><i><s n='n'/></i></e>";
        String words = dice.some(
                3000,
                3000,
                "",
                () -> "<e><i>" + dice.some(12, 12, "", () -> dice.pick("a", "b", "c", "d")) + "<s n='n'/></i></e>");
        CompiledDictionary analyser = compile(anyWord);

        CompiledDictionary trimmed =
                DictionaryOperations.trim(analyser, compile(words + anyWord), Set.of(), warning -> {});

        assertThat(trimmed.toBytes()).isEqualTo(analyser.toBytes());
    }

    private static CompiledDictionary compile(String entries) {
        String text = "<dictionary><sdefs><sdef n='n'/></sdefs><section id='m' type='standard'>" + entries
                + "</section></dictionary>";
        return DixCompiler.compile(
                        Xml.parse(TextFile.of(Path.of("a.dix"), text)), DixOptions.of(DixDirection.LEFT_TO_RIGHT))
                .dictionary();
    }
}
