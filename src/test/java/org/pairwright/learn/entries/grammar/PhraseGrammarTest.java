package org.pairwright.learn.entries.grammar;

import static java.nio.charset.StandardCharsets.UTF_16;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.pairwright.learn.entries.grammar.Role.AGREES;
import static org.pairwright.learn.entries.grammar.Role.FIXED;
import static org.pairwright.learn.entries.grammar.Role.HEAD;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.pairwright.source.InputException;

class PhraseGrammarTest {
    @TempDir
    Path pair;

    @Test
    void theHeadIsWhereTheLanguageHasIt() {
        PhraseGrammar grammar = PhraseGrammar.standard();
        assertThat(parse(grammar, "n n", "n", true)).contains(List.of(AGREES, HEAD));
        assertThat(parse(grammar, "n n", "n", false)).contains(List.of(HEAD, AGREES));
        assertThat(parse(grammar, "n vblex.pp.m pr+det n", "n", false)).contains(List.of(HEAD, AGREES, FIXED, FIXED));
        assertThat(parse(grammar, "n vblex.inf", "n", false)).isEmpty();
        assertThat(parse(grammar, "det n", "n", true)).isEmpty();
    }

    @Test
    void aFunctionWordIsNoNounInsideAPhrase() {
        assertThat(parse(PhraseGrammar.standard(), "n/det n", "n", true)).isEmpty();
    }

    @Test
    void aPairsOwnGrammarIsUsedHoweverItWasSaved() throws IOException {
        Path file = PhraseGrammar.editableCopy(pair);
        Files.writeString(file, (Files.readString(file) + "n=det [n]  # ours\n").replace("\n", "\r\n"), UTF_16);

        assertThat(PhraseGrammar.editableCopy(pair)).isEqualTo(file);
        assertThat(parse(PhraseGrammar.of(pair), "det n", "n", true)).contains(List.of(FIXED, HEAD));
    }

    @Test
    void everyBadLineIsNamed() throws IOException {
        Files.write(pair.resolve(PhraseGrammar.FILE_NAME), List.of("version 2", "n = [n] [n]", "n = [n", "noun n"));

        assertThatThrownBy(() -> PhraseGrammar.of(pair))
                .isInstanceOf(InputException.class)
                .hasMessageContainingAll("grammar:1:1", "version \"2\"", ":2:1", "two heads", ":3:1", "\"[n\"", ":4:1");
    }

    /** A word's readings have slashes between them. */
    private static Optional<List<Role>> parse(
            PhraseGrammar grammar, String words, String category, boolean isHeadLast) {
        long[] classes = Stream.of(words.split(" ", 0))
                .mapToLong(word -> grammar.classesInPhrase(Stream.of(word.split("/", 0))
                        .map(tags -> List.of(tags.split("\\.", 0)))
                        .toList()))
                .toArray();
        return grammar.parse(classes, category, isHeadLast);
    }
}
