package org.pairwright.engine.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.StreamPrinter;
import org.pairwright.testing.Native;
import org.pairwright.testing.Stages;

@ParameterizedClass
@EnumSource(ApertiumRelease.class)
class FormatTest {
    @Parameter
    ApertiumRelease release;

    private static String random(long seed, int length, String... pieces) {
        return new Random(seed)
                .ints(length, 0, pieces.length)
                .mapToObj(i -> pieces[i])
                .collect(Collectors.joining());
    }

    private static String deformatted(String text, int piece) {
        StringBuilder stream = new StringBuilder();
        Deformatter deformatter = new Deformatter(new StreamPrinter(stream));
        for (int i = 0; i < text.length(); i += piece) {
            deformatter.feed(text.substring(i, Math.min(text.length(), i + piece)));
        }
        deformatter.end();
        return stream.toString();
    }

    @Test
    void paragraphsGetAFullStopThatIsTakenAwayAgain() {
        String text = "A title\n\n5 $ a~b\n";
        assertThat(deformatted(text, 100)).isEqualTo("A title.[][\n\n]5 \\$ a[~]b.[][\n]");
        assertThat(Reformatter.plain(deformatted(text, 100))).isEqualTo(text);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 3, 1000})
    void deformatsAsNative(int piece) {
        String text = random(
                piece, 4000, "a", "É", "𐐀", ".", " ", " ", "\n", "\r\n", "\r", "\t", "~", "\0", "\uFEFF", "[", "]",
                "\\", "/", "@", "<", ">", "^", "$", "{", "}", "*", "#");
        assertThat(deformatted(text, piece)).isEqualTo(Native.run(release, text, "apertium-destxt"));
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void deformatsWithoutStopsAndByLinesAsNative(boolean byLines) {
        String text = random(1, 2000, "a", " ", " ", "\n", "\n", "\r\n", "\t", "\f", "\u2003", "\u00A0", "~", "[");
        StringBuilder stream = new StringBuilder();
        Deformatter deformatter = new Deformatter(new StreamPrinter(stream), false, byLines);
        text.chars().forEach(c -> deformatter.feed(Character.toString(c)));
        deformatter.end();

        String unstopped = Native.run(text, "apertium-destxt", "-n");
        assertThat(stream)
                .hasToString(
                        byLines
                                ? Native.run(unstopped, "env", "LC_ALL=C.UTF-8", "sed", "s/[[:space:]]*\\[$/[][/")
                                : unstopped);
    }

    @Test
    void reformatsAsNative() {
        String stream =
                random(1, 6000, "a", "𐐀", ".", ".[]", "[", "]", "\\", "\\@", "\\\\", " ", "\n", "^", "$", "/", "\0");
        assertThat(Stages.run((next, trace) -> new Reformatter(next), stream))
                .isEqualTo(Native.run(release, stream, "apertium-retxt"));
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3})
    void movesBoundBlanksAsNative(int seed) {
        String stream = random(
                        seed,
                        600,
                        "^a/a<n>$",
                        "^\\$<x>$",
                        " ",
                        "[<b>]",
                        "\\[",
                        "[[t:b:1]]",
                        "[[ t:i:2; t:b:1 ]]",
                        "[[x\\/y]]",
                        "[[/]]",
                        "[[/]]",
                        "[[/]]")
                + "\0^b$";
        assertThat(Stages.run(BoundBlanks.ATTACH, stream))
                .isEqualTo(Native.run(release, stream, "apertium-wblank-attach"));
        assertThat(Stages.run(BoundBlanks.DETACH, stream))
                .isEqualTo(Native.run(release, stream, "apertium-wblank-detach"));
    }
}
