package org.pairwright.app.gui.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.pairwright.pair.SourceLanguages;
import org.pairwright.pair.language.LineSyntax;

class SyntaxTest {
    private final LineSyntax xml = syntaxOf("rules.t1x");

    @Test
    void namesThePartsOfATag() {
        assertThat(pieces(xml, "<e lm=\"a>b\">x", 0))
                .containsExactly(
                        "PUNCTUATION <",
                        "KEYWORD e",
                        "PUNCTUATION  ",
                        "NAME lm",
                        "PUNCTUATION =",
                        "VALUE \"a>b\"",
                        "PUNCTUATION >",
                        "PLAIN x");
    }

    @Test
    void aCommentRunsOverLinesAndHidesMarkup() {
        List<String> lines = new ArrayList<>(List.of("<a/> <!-- one", "<b n=\"", "two --> <c/>", "<d/>"));
        LineStates states = new LineStates(xml, lines::get);
        assertThat(pieces(xml, lines.get(1), states.atStartOf(1))).containsExactly("COMMENT <b n=\"");
        assertThat(states.atStartOf(3)).isZero();

        lines.set(2, "two <c/>");
        states.edited(2);
        assertThat(pieces(xml, lines.get(3), states.atStartOf(3))).containsExactly("COMMENT <d/>");
    }

    @Test
    void aQuotedHashBeginsNoGrammarComment() {
        assertThat(pieces(syntaxOf("spa.rlx"), "LIST LISTED = \"#\" \"%\"; # why", 0))
                .containsExactly(
                        "KEYWORD LIST",
                        "PLAIN  LISTED ",
                        "PUNCTUATION =",
                        "PLAIN  ",
                        "VALUE \"#\"",
                        "PLAIN  ",
                        "VALUE \"%\"",
                        "PUNCTUATION ;",
                        "PLAIN  ",
                        "COMMENT # why");
    }

    @Test
    void eachLanguageHasItsOwnEscapeAndAnUnknownFileIsPlain() {
        assertThat(pieces(syntaxOf("a.lexd"), "cat<n>:\\# # why", 0))
                .containsExactly("PLAIN cat<n>:\\# ", "COMMENT # why");
        assertThat(pieces(syntaxOf("a.lexc"), "%!:%\" # ; ! why", 0))
                .containsExactly("PLAIN %!:%\" # ; ", "COMMENT ! why");
        assertThat(pieces(syntaxOf("NOTES"), "a <b> \"c\" # d", 0)).containsExactly("PLAIN a <b> \"c\" # d");
    }

    @Property(seed = "7", tries = 500)
    void piecesCoverAnyLineExactly(
            @ForAll @Chars({'<', '>', '!', '-', '"', '\'', '/', '=', ' ', 'a', '\\', '#', '?'}) String line,
            @ForAll @IntRange(max = 5) int start) {
        for (LineSyntax syntax : List.of(xml, syntaxOf("a.rlx"))) {
            assertThat(pieces(syntax, line, start).stream()
                            .map(piece -> piece.substring(piece.indexOf(' ') + 1))
                            .collect(Collectors.joining()))
                    .isEqualTo(line);
        }
    }

    private static LineSyntax syntaxOf(String file) {
        return SourceLanguages.of(Path.of(file), "").syntax();
    }

    private static List<String> pieces(LineSyntax syntax, String line, int state) {
        List<String> pieces = new ArrayList<>();
        AtomicInteger at = new AtomicInteger();
        syntax.scan(line, state, (style, length) -> {
            int from = at.getAndAdd(length);
            if (length > 0) {
                pieces.add(style + " " + line.substring(from, from + length));
            }
        });
        return pieces;
    }
}
