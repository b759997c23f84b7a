package org.pairwright.corpus.align;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.pairwright.testing.Dice;

class TrellisTest {
    /** It has held other sentences before, as in real use. */
    private static final Trellis TRELLIS = new Trellis();

    @Property(tries = 60, seed = "1")
    void posteriorsAreThoseOfSummingEveryPath(@ForAll long seed) {
        Dice dice = new Dice(seed);
        int words = 1 + dice.below(3);
        int places = 1 + dice.below(12);
        double[][] suits = new double[words][places + 1];
        for (int word = 0; word < words; word++) {
            Arrays.setAll(suits[word], place -> (1 + dice.below(100)) / 100.0);
            System.arraycopy(suits[word], 0, TRELLIS.cells[word], Trellis.FIRST, places);
            TRELLIS.alone[word] = suits[word][places];
        }
        TRELLIS.chooseInChain(words, places, Jumps.FIRST_GUESS, null);

        double[][] sums = new double[words][places + 1];
        double total = sumPaths(suits, 0, -1, 1, sums);
        for (int word = 0; word < words; word++) {
            for (int place = 0; place < places; place++) {
                assertThat(TRELLIS.cells[word][Trellis.FIRST + place])
                        .isCloseTo(sums[word][place] / total, within(1e-9));
            }
        }
    }

    /** The last choice of each word is to have no link. */
    private static double sumPaths(double[][] suits, int word, int from, double weight, double[][] sums) {
        int places = suits[0].length - 1;
        if (word == suits.length) {
            return weight * jump(from, places, places);
        }
        double total = 0;
        for (int choice = 0; choice <= places; choice++) {
            boolean links = choice < places;
            double step = suits[word][choice] * (links ? jump(from, choice, places) : 1);
            double paths = sumPaths(suits, word + 1, links ? choice : from, weight * step, sums);
            sums[word][choice] += paths;
            total += paths;
        }
        return total;
    }

    private static double jump(int from, int to, int places) {
        return Jumps.FIRST_GUESS.weight(to - from)
                / IntStream.rangeClosed(0, places)
                        .mapToDouble(place -> Jumps.FIRST_GUESS.weight(place - from))
                        .sum();
    }
}
