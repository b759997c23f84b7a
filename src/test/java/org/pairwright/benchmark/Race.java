package org.pairwright.benchmark;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.ToDoubleFunction;

/** The rounds of one piece of work, done by native Apertium and by us. */
final class Race {
    private record Round(Cost theirs, Cost ours) {}

    private final String name;
    private final List<Round> rounds = new ArrayList<>();

    Race(String name) {
        this.name = name;
    }

    /** Takes a round only if both wrote the same. */
    void add(Cost theirs, String theirOutput, Cost ours, String ourOutput) {
        if (theirOutput.isBlank() || !theirOutput.equals(ourOutput)) {
            throw new IllegalStateException(name + ": the outputs differ.");
        }
        rounds.add(new Round(theirs, ours));
    }

    void print() {
        System.out.println(name + ", " + rounds.size() + " rounds, identical output");
        print("wall", "%.2f s", Cost::wall);
        print("CPU", "%.2f s", Cost::cpu);
        print("memory", "%.0f MB", Cost::memory);
    }

    private void print(String measure, String unit, ToDoubleFunction<Cost> of) {
        int middle = (rounds.size() - 1) / 2;
        double[] ratios = sorted(round -> of.applyAsDouble(round.theirs()) / of.applyAsDouble(round.ours()));
        System.out.printf(
                Locale.ROOT,
                "  %-7s native %s, ours %s; native/ours %.2f (%.2f to %.2f)%n",
                measure,
                String.format(Locale.ROOT, unit, sorted(round -> of.applyAsDouble(round.theirs()))[middle]),
                String.format(Locale.ROOT, unit, sorted(round -> of.applyAsDouble(round.ours()))[middle]),
                ratios[middle],
                ratios[0],
                ratios[ratios.length - 1]);
    }

    private double[] sorted(ToDoubleFunction<Round> of) {
        return rounds.stream().mapToDouble(of).sorted().toArray();
    }
}
