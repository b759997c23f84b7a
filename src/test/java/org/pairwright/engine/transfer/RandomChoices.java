package org.pairwright.engine.transfer;

import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Seeded choices, and the small vocabulary that generated rules and streams share. */
final class RandomChoices {
    static final List<String> LEMMAS =
            List.of("casa", "gat", "l'home", "sud-est", "a b", "straße", "𐐨x", "ος", "3r", "é_u");
    static final List<String> TAGS = List.of("n", "adj", "sg", "pl", "m", "f", "SN", "sn", "p+");

    private final Random random;

    RandomChoices(long seed) {
        random = new Random(seed);
    }

    int between(int least, int most) {
        return least + random.nextInt(most - least + 1);
    }

    boolean oneIn(int times) {
        return random.nextInt(times) == 0;
    }

    String of(String... options) {
        return of(List.of(options));
    }

    String of(List<String> options) {
        return options.get(random.nextInt(options.size()));
    }

    String some(int least, int most, String separator, Supplier<String> item) {
        return Stream.generate(item).limit(between(least, most)).collect(Collectors.joining(separator));
    }

    String some(int least, int most, Supplier<String> item) {
        return some(least, most, "", item);
    }

    String sometimes(int times, String text) {
        return oneIn(times) ? text : "";
    }
}
