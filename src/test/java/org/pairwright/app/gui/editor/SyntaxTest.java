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
import org.junit.jupiter.api.Test;

class SyntaxTest {
    private final Syntax xml = Syntax.of(Path.of("rules.t1x"));

    @Test
    void namesThePartsOfATag() {
        assertThat(pieces(xml, "<e lm=\"a>b\">x", Syntax.State.TEXT))
                .containsExactly(
                        "markup <",
                        "element e",
                        "markup  ",
                        "attribute lm",
                        "markup =",
                        "value \"",
                        "value a>b\"",
                        "markup >",
                        "plain x");
    }

    @Test
    void aCommentRunsOverLinesAndHidesMarkup() {
        List<String> lines = new ArrayList<>(List.of("<a/> <!-- one", "<b n=\"", "two --> <c/>", "<d/>"));
        LineStates states = new LineStates(xml, lines::get);

        assertThat(pieces(xml, lines.get(1), states.atStartOf(1))).containsExactly("comment <b n=\"");
        assertThat(states.atStartOf(3)).isEqualTo(Syntax.State.TEXT);

        lines.set(2, "two <c/>");
        states.edited(2);
        assertThat(states.atStartOf(3)).isEqualTo(Syntax.State.COMMENT);
    }

    @Test
    void aQuotedHashBeginsNoGrammarComment() {
        assertThat(pieces(Syntax.of(Path.of("spa.rlx")), "LIST A = \"#\"; # why", Syntax.State.TEXT))
                .containsExactly("plain LIST A = ", "value \"#\"", "plain ; ", "comment # why");
    }

    @Property(seed = "7", tries = 500)
    void piecesCoverAnyLineExactly(
            @ForAll @Chars({'<', '>', '!', '-', '"', '\'', '/', '=', ' ', 'a', '\\', '#', '?'}) String line,
            @ForAll Syntax.State start) {
        for (Syntax syntax : List.of(xml, new LineSyntax('#'))) {
            assertThat(pieces(syntax, line, start).stream()
                            .map(piece -> piece.substring(piece.indexOf(' ') + 1))
                            .collect(Collectors.joining()))
                    .isEqualTo(line);
        }
    }

    private static List<String> pieces(Syntax syntax, String line, Syntax.State start) {
        List<String> pieces = new ArrayList<>();
        AtomicInteger at = new AtomicInteger();
        syntax.scan(line, start, (style, length) -> {
            int from = at.getAndAdd(length);
            if (length > 0) {
                pieces.add(style + " " + line.substring(from, from + length));
            }
        });
        return pieces;
    }
}
