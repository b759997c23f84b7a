package org.pairwright.testing;

import java.util.Random;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded choices for generated test input. */
public final class Dice {
    private static final String[] BLANKS = {
        "",
        "  ",
        "\n",
        "[<b>]",
        " [[t:i:a1]]",
        "[[/]] ",
        " \\[ ",
        "\\/",
        " \\$ ",
        "[\\]\n]",
        " 😀 ",
        "\\\\",
        "\0",
        " \0 x"
    };

    private final Random random;

    public Dice(long seed) {
        // Neighbouring seeds would otherwise begin alike.
        random = new Random(new SplittableRandom(seed).nextLong());
    }

    public int below(int limit) {
        return random.nextInt(limit);
    }

    public boolean oneIn(int times) {
        return below(times) == 0;
    }

    public String pick(String... choices) {
        return choices[below(choices.length)];
    }

    /** Joins between {@code least} and {@code most} pieces. */
    public String some(int least, int most, String separator, Supplier<String> piece) {
        return Stream.generate(piece).limit(least + below(most - least + 1)).collect(Collectors.joining(separator));
    }

    /** What may stand between two words of a stream: mostly a space. */
    public String blank() {
        return oneIn(5) ? pick(BLANKS) : " ";
    }
}
