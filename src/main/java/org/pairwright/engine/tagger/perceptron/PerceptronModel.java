package org.pairwright.engine.tagger.perceptron;

import it.unimi.dsi.fastutil.ints.IntArrayList;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.fst.BinaryInput;
import org.pairwright.engine.tagger.SerialInput;

/** A {@code .prob} file of the perceptron tagger, ready to score readings. */
public final class PerceptronModel {
    private static final int WIDEST_BEAM = 1000;

    /**
     * @param start the node of the weights for its number
     * @param parts places among the model's parts
     */
    @SuppressWarnings("ArrayRecordComponent")
    private record Feature(int start, FeatureExpression[] conditions, int[] parts) {}

    final int beamWidth;
    final int variables;
    final Described.Word before;
    final Described.Word after;
    final Described.Word unknown;
    private final @Nullable FeatureExpression precondition;
    /** Features share their parts, so that each is worked out once for a reading. */
    private final List<FeatureExpression> parts = new ArrayList<>();

    private final Feature[] features;
    private final FeatureWeights weights;

    /** Stored as the beam's width, texts, sets, features, shared values, a condition, a tagset and the weights. */
    private PerceptronModel(Path file, SerialInput in) {
        long width = in.readNumber();
        List<String> texts = in.readList(in::readBytes);
        List<Set<String>> sets = in.readList(() -> new HashSet<>(in.readList(in::readBytes)));
        List<String> programs = in.readList(in::readBytes);
        List<String> globals = in.readList(in::readBytes);
        String condition = in.readBytes();
        CoarseTags coarseTags = in.readNumber() == 1 ? new CoarseTags(in) : null;
        weights = new FeatureWeights(in);
        FeatureProgram compiler = new FeatureProgram(file, in, new FeatureOperations(texts, sets, coarseTags));
        if (width < 1 || width > WIDEST_BEAM) {
            throw width < 1 ? in.damaged() : compiler.unsupported("a beam wider than " + WIDEST_BEAM);
        }
        beamWidth = (int) width;
        precondition = condition.isEmpty() ? null : value(compiler, condition);
        if (precondition != null && precondition.type() != FeatureExpression.ValueType.TRUTH) {
            throw in.damaged();
        }
        globals.forEach(global -> compiler.globals.add(value(compiler, global)));
        IdentityHashMap<FeatureExpression, Integer> places = new IdentityHashMap<>();
        List<Feature> weighed = new ArrayList<>();
        for (int i = 0; i < programs.size(); i++) {
            FeatureProgram.Result result = compiler.compile(programs.get(i));
            int start = weights.step(FeatureWeights.ROOT, weights.numberOf(String.valueOf((char) (i & 0xff))));
            result.parts().stream()
                    .filter(part -> places.putIfAbsent(part, parts.size()) == null)
                    .forEach(parts::add);
            if (start != FeatureWeights.NONE) {
                weighed.add(new Feature(
                        start,
                        result.conditions().toArray(FeatureExpression[]::new),
                        result.parts().stream().mapToInt(places::get).toArray()));
            }
        }
        features = weighed.toArray(Feature[]::new);
        variables = compiler.variables;
        before = Described.Word.standIn("!SURF_UNDERFLOW!", "!TOK_UNDERFLOW!", "!TUF!", parts.size());
        after = Described.Word.standIn("!SURF_OVERFLOW!", "!TOK_OVERFLOW!", "!TOF!", parts.size());
        unknown = Described.Word.standIn("", "!UNTAGGED!", "!UT!", parts.size());
    }

    public static PerceptronModel read(Path file) {
        return new PerceptronModel(file, new SerialInput(BinaryInput.open(file)));
    }

    int partCount() {
        return parts.size();
    }

    /** The weights of the morpheme's features, added in native's order so that ties fall alike. */
    double score(FeatureContext context) {
        if (precondition != null && !precondition.holds(context)) {
            return 0;
        }
        int[][] values = new int[parts.size()][];
        double sum = 0;
        for (Feature feature : features) {
            if (allHold(feature.conditions, context)) {
                sum = add(feature, values, context, sum);
            }
        }
        return sum;
    }

    private static FeatureExpression value(FeatureProgram compiler, String program) {
        return Optional.ofNullable(compiler.compile(program).value()).orElseThrow(compiler.in::damaged);
    }

    private static boolean allHold(FeatureExpression[] conditions, FeatureContext context) {
        for (FeatureExpression condition : conditions) {
            if (!condition.holds(context)) {
                return false;
            }
        }
        return true;
    }

    private double add(Feature feature, int[][] values, FeatureContext context, double sum) {
        int node = feature.start;
        for (int i = 0; i < feature.parts.length && node != FeatureWeights.NONE; i++) {
            int[] numbers = numbers(feature.parts[i], values, context);
            if (numbers.length != 1) {
                return addAll(feature, i, IntArrayList.of(node), values, context, sum);
            }
            node = weights.step(node, numbers[0]);
        }
        return node == FeatureWeights.NONE ? sum : sum + weights.weight(node);
    }

    /** Goes on from a part that is a list, which makes several features of one. */
    private double addAll(
            Feature feature, int from, IntArrayList start, int[][] values, FeatureContext context, double sum) {
        IntArrayList nodes = start;
        for (int i = from; i < feature.parts.length; i++) {
            IntArrayList next = new IntArrayList();
            for (int number : numbers(feature.parts[i], values, context)) {
                nodes.intStream()
                        .map(node -> weights.step(node, number))
                        .filter(node -> node != FeatureWeights.NONE)
                        .forEach(next::add);
            }
            nodes = next;
        }
        double total = sum;
        for (int i = 0; i < nodes.size(); i++) {
            total += weights.weight(nodes.getInt(i));
        }
        return total;
    }

    private int[] numbers(int part, int[][] values, FeatureContext context) {
        if (values[part] == null) {
            FeatureExpression expression = parts.get(part);
            Described subject = expression.subject() == null
                    ? null
                    : (Described) expression.subject().apply(context);
            Described.Values known = subject == null ? null : subject.known[part];
            if (known == null) {
                known = new Described.Values(numbersOf(expression.value(context)));
                if (subject != null) {
                    subject.known[part] = known;
                }
            }
            values[part] = known.numbers();
        }
        return values[part];
    }

    private int[] numbersOf(Object value) {
        return value instanceof List<?> texts
                ? texts.stream()
                        .mapToInt(text -> weights.numberOf(text.toString()))
                        .toArray()
                : new int[] {weights.numberOf(value instanceof Boolean truth ? (truth ? "t" : "f") : value.toString())};
    }
}
