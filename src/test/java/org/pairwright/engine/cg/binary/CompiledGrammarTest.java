package org.pairwright.engine.cg.binary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.engine.cg.Grammars;
import org.pairwright.engine.cg.model.Grammar;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.Unsupported;
import org.pairwright.source.InputException;
import org.pairwright.testing.Folders;

class CompiledGrammarTest {
    @TempDir
    Path folder;

    private byte[] compiled(String source) throws IOException {
        return Files.readAllBytes(Grammars.compiledNatively(Folders.write(folder.resolve("a.rlx"), source + "\n")));
    }

    private static Grammar read(byte[] bytes) {
        return CompiledGrammar.read(Path.of("a.bin"), bytes);
    }

    @Test
    void aRuleKeepsItsLineAndName() throws IOException {
        Grammar grammar = read(compiled("LIST Det = det ;\n\nSELECT:noun (n) IF (-1C Det) ;"));
        Rule rule = grammar.rules().get(0);
        assertThat(rule.title()).isEqualTo("SELECT:noun on line 3");
        assertThat(rule.at()).isNull();
        assertThat(Notation.of(rule, grammar, 80)).isEqualTo("SELECT:noun (n) IF (-1C (det))");
    }

    @Test
    void aFileCutAnywhereIsRefused() throws IOException {
        byte[] whole = compiled("SELECT (\"a.*\"r) IF (1* (b) LINK 1 (c)) ;");
        for (int length = 0; length < whole.length; length++) {
            byte[] cut = Arrays.copyOf(whole, length);
            assertThatThrownBy(() -> read(cut))
                    .isInstanceOf(InputException.class)
                    .hasMessageContainingAll("a.bin", "cg-comp");
        }
    }

    @Test
    void whatWeCannotRunIsNamed() throws IOException {
        byte[] bytes = compiled("SELECT (a) ;\nEXTERNAL ONCE prog (a) ;");
        assertThat(read(bytes).unsupported())
                .extracting(Unsupported::feature)
                .containsExactly("EXTERNAL rules, as in EXTERNAL on line 2");
        ByteBuffer.wrap(bytes).putInt(4, 20_000);
        assertThat(read(bytes).unsupported())
                .extracting(Unsupported::feature)
                .containsExactly("grammars compiled in revision 20000");
    }
}
