package org.pairwright.engine.tagger;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.source.InputException;
import org.pairwright.source.SourceLocation;

/**
 * A trained tagger. Its states are the tagset's <em>labels</em>, each of which covers many readings, and it observes a
 * word's <em>ambiguity class</em>: the labels of its readings.
 */
public final class TaggerModel {
    /** The file leaves out emissions that are this small. */
    private static final double LEAST_EMISSION = 1e-10;

    private final Path file;
    private final Map<String, Integer> labelOfName;
    private final int sentenceEnd;
    private final int streamEnd;
    private final AmbiguityClasses classes;
    private final double[][] transitionsTo;
    private final double[][] emissionsOf;
    private final LabelPatterns patterns;
    private final List<Pattern> preferred;
    private final List<Discard> discards = new ArrayList<>();

    /** Readings with these tags are dropped from an ambiguous word. */
    record Discard(String tags, Pattern pattern) {}

    /**
     * The file holds the open class, forbidden pairs, labels by number and by name, enforced successors, preferences,
     * constants, ambiguity classes, the two tables of probabilities, the labels' patterns and, if it is recent enough,
     * the discards.
     */
    private TaggerModel(Path file, BinaryInput in) {
        this.file = file;
        int[] open = readNumbers(in);
        for (int i = 1; i < open.length; i++) {
            open[i] += open[i - 1];
        }
        repeat(in, () -> {
            in.readNumber();
            in.readNumber();
        });
        readStrings(in);
        labelOfName = readNamedNumbers(in);
        sentenceEnd = labelOfName.getOrDefault("TAG_SENT", 0);
        streamEnd = labelOfName.getOrDefault("TAG_kEOF", 0);
        repeat(in, () -> {
            in.readNumber();
            readNumbers(in);
        });
        preferred = readStrings(in).stream().map(this::tagPattern).toList();
        readNamedNumbers(in);
        List<int[]> seen = new ArrayList<>();
        repeat(in, () -> seen.add(readNumbers(in)));
        classes = new AmbiguityClasses(seen, open);
        int labels = in.readCount();
        int trainedClasses = in.readBelow(seen.size() + 1);
        boolean consistent = labels > 0
                && classes.areAllBelow(labels)
                && labelOfName.values().stream().allMatch(label -> label < labels);
        if (!consistent) {
            throw in.damaged();
        }
        transitionsTo = readTransitions(in, labels);
        emissionsOf = readEmissions(in, labels, trainedClasses);
        patterns = LabelPatterns.read(in, labels);
        if (!in.atEnd()) {
            readStrings(in).forEach(tags -> discards.add(new Discard(tags, tagPattern(tags))));
        }
    }

    /** Reads a {@code .prob} file of the HMM tagger. */
    public static TaggerModel read(Path file) {
        return new TaggerModel(file, BinaryInput.open(file));
    }

    Path file() {
        return file;
    }

    int sentenceEnd() {
        return sentenceEnd;
    }

    int streamEnd() {
        return streamEnd;
    }

    /** The label of readings that the tagset does not cover. */
    int undefined() {
        return labelOfName.getOrDefault("TAG_kUNDEF", 0);
    }

    String labelName(int label) {
        return labelOfName.entrySet().stream()
                .filter(named -> named.getValue() == label)
                .map(named -> named.getKey().replaceFirst("^TAG_", ""))
                .sorted()
                .collect(Collectors.joining("/"));
    }

    AmbiguityClasses classes() {
        return classes;
    }

    /** The probability of the label after each other one. */
    double[] transitionsTo(int label) {
        return transitionsTo[label];
    }

    /** The probability of the class under each label. */
    double[] emissionsOf(int ambiguityClass) {
        return emissionsOf[ambiguityClass];
    }

    /** Whether a word of this one label gets it after any other. Failed training can leave NaNs that deny it. */
    boolean alwaysReaches(int label, int ambiguityClass) {
        for (double transition : transitionsTo[label]) {
            if (!(transition * emissionsOf[ambiguityClass][label] >= 0)) {
                return false;
            }
        }
        return true;
    }

    LabelPatterns patterns() {
        return patterns;
    }

    /** Whether the reading displaces an earlier one of the same label. */
    boolean prefers(String reading) {
        return preferred.stream().anyMatch(tags -> tags.matcher(reading).find());
    }

    List<Discard> discards() {
        return discards;
    }

    /** Rows are made as they are read, so that a damaged size meets the end of the file before that of memory. */
    private static double[][] readTransitions(BinaryInput in, int labels) {
        double[][] from = new double[labels][];
        for (int label = 0; label < labels; label++) {
            from[label] = new double[labels];
            for (int next = 0; next < labels; next++) {
                from[label][next] = Double.longBitsToDouble(in.readLong());
            }
        }
        double[][] to = new double[labels][labels];
        for (int label = 0; label < labels; label++) {
            for (int next = 0; next < labels; next++) {
                to[next][label] = from[label][next];
            }
        }
        return to;
    }

    private double[][] readEmissions(BinaryInput in, int labels, int trainedClasses) {
        double[] least = new double[labels];
        Arrays.fill(least, LEAST_EMISSION);
        double[][] emissions = new double[Math.max(trainedClasses, classes.count())][];
        Arrays.fill(emissions, least);
        for (int count = in.readCount(); count > 0; count--) {
            int label = in.readBelow(labels);
            int ambiguityClass = in.readBelow(trainedClasses);
            if (emissions[ambiguityClass] == least) {
                emissions[ambiguityClass] = least.clone();
            }
            emissions[ambiguityClass][label] = Double.longBitsToDouble(in.readLong());
        }
        return emissions;
    }

    /** Native takes the tags as a regular expression, in which {@code <*>} stands for one tag or more. */
    private Pattern tagPattern(String tags) {
        try {
            return Pattern.compile(
                    tags.replace("<*>", "(<[^>]+>)+"),
                    Pattern.DOTALL | Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE);
        } catch (PatternSyntaxException e) {
            throw new InputException(
                    SourceLocation.of(file),
                    "The tagger prefers or discards \"" + tags + "\", which is not a valid pattern of tags.",
                    "Mend it in the .tsx file and train the tagger again.");
        }
    }

    private static void repeat(BinaryInput in, Runnable readItem) {
        for (int count = in.readCount(); count > 0; count--) {
            readItem.run();
        }
    }

    private static int[] readNumbers(BinaryInput in) {
        int[] numbers = new int[in.readCount()];
        Arrays.setAll(numbers, i -> in.readNumber());
        return numbers;
    }

    private static List<String> readStrings(BinaryInput in) {
        List<String> strings = new ArrayList<>();
        repeat(in, () -> strings.add(in.readString()));
        return strings;
    }

    private static Map<String, Integer> readNamedNumbers(BinaryInput in) {
        Map<String, Integer> numbers = new HashMap<>();
        repeat(in, () -> numbers.put(in.readString(), in.readNumber()));
        return numbers;
    }
}
