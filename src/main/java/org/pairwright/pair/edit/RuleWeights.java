package org.pairwright.pair.edit;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.pair.edit.SelectionRule.Shape;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/**
 * The weights that new selection rules need beside those of a file. Apertium knows no priorities, only sums of weights,
 * so a rule's place among the others is worked out here: above them all, above those that chose in a sentence, or
 * below the linguist's own.
 */
public final class RuleWeights {
    public static final RuleWeights NONE = new RuleWeights();

    /** A default's, which is lighter than any rule that a linguist writes with a context. */
    public static final BigDecimal OF_DEFAULT = new BigDecimal("0.1");

    /** The weights given to {@link #belowOwn} that match at once must add up to less than this power of ten. */
    public static final int CEILING_DIGITS = 3;

    /** What a rule with no context outweighs the others by. It stays below the rules for other contexts. */
    private static final BigDecimal MARGIN = new BigDecimal("0.2");

    private static final String ANY = "*";

    /**
     * One {@code select} or {@code remove}.
     *
     * @param standsAlone whether its rule selects, and asks for no other word
     * @param translation weights add up only where its lemma and tags are spelt alike
     */
    private record Action(int line, double weight, boolean isOwn, boolean standsAlone, Shape word, Shape translation) {
        boolean isDefaultOf(Shape other) {
            return standsAlone && weight > 0 && (ANY.equals(word.tags()) || Objects.equals(word.tags(), other.tags()));
        }
    }

    /** By the lemma in small letters. */
    private final Map<String, List<Action>> actions = new HashMap<>();

    private final Map<SourceLocation, Double> byPlace = new HashMap<>();

    private RuleWeights() {}

    /** The rules at the places that pass the test are learnt ones, and the others are the linguist's own. */
    public static RuleWeights of(XmlElement root, Predicate<SourceLocation> isLearnt) {
        RuleWeights weights = new RuleWeights();
        for (XmlElement rule : RuleFile.rulesIn(root)) {
            weights.byPlace.merge(rule.at(), of(rule), Math::max);
            DixMarkup.within(rule, "match").forEach(match -> weights.add(rule, match, !isLearnt.test(rule.at())));
        }
        return weights;
    }

    /** As Apertium takes it: 1 unless a number is given. */
    public static double of(XmlElement rule) {
        try {
            double weight = Double.parseDouble(rule.attribute("weight", "1"));
            return Double.isFinite(weight) ? weight : 1;
        } catch (NumberFormatException unweighted) {
            return 1;
        }
    }

    /** Whether any rule may act on the word. */
    public boolean touch(String lemma) {
        return Stream.concat(naming(lemma), naming(ANY)).findAny().isPresent();
    }

    /** How many rules choose for the word. Those for other capitals than the lemma's are left out. */
    public int count(String lemma) {
        return (int) matching(lemma).count();
    }

    /** The lines of the linguist's rules that name the word: its defaults, or else the others. */
    public List<Integer> lines(Shape word, boolean defaults) {
        return own(word.lemma())
                .filter(action -> action.isDefaultOf(word) == defaults)
                .map(Action::line)
                .distinct()
                .toList();
    }

    /** Outweighs all the word's rules, even where one of them matches it twice. */
    BigDecimal aboveAll(String lemma) {
        double others = Stream.concat(matching(lemma), naming(ANY))
                .mapToDouble(action -> Math.abs(action.weight))
                .sum();
        // A rule for "house" matches "House" too, and must yield to one for that spelling.
        return BigDecimal.valueOf(((long) (2 * others) + 1) * (lemma.equals(LetterCase.lower(lemma)) ? 1 : 3));
    }

    /** Outweighs these rules together. One that is not in the file counts 1. */
    public BigDecimal above(List<Optional<SourceLocation>> rules, boolean hasContext) {
        BigDecimal against = rules.stream()
                .map(at -> BigDecimal.valueOf(at.map(byPlace::get).orElse(1.0)))
                .reduce(BigDecimal.ZERO, BigDecimal::add);
        return hasContext ? against.setScale(0, RoundingMode.FLOOR).add(new BigDecimal("1.0")) : against.add(MARGIN);
    }

    /**
     * Scales a learnt weight, so that all of a word's together are lighter than the lightest of the linguist's rules for
     * it, or than one of weight 1 that is yet to be written.
     */
    public BigDecimal belowOwn(Shape word, double weight) {
        return BigDecimal.valueOf(weight)
                .setScale(2, RoundingMode.HALF_EVEN)
                .scaleByPowerOfTen(magnitude(word))
                .stripTrailingZeros();
    }

    /**
     * The weight that brings a translation to just under the linguist's default for the word, so that any learnt rule
     * tips the balance, while a heavier rule of the linguist's still wins. Empty if none is needed.
     */
    public Optional<BigDecimal> levelling(Shape word, String translation) {
        BigDecimal shortfall = BigDecimal.valueOf(defaultWeight(word))
                .subtract(BigDecimal.valueOf(defaults(word).getOrDefault(new Shape(translation, ANY), 0.0)))
                .subtract(BigDecimal.ONE.scaleByPowerOfTen(magnitude(word) - 3));
        return Optional.of(shortfall.stripTrailingZeros()).filter(weight -> weight.signum() > 0);
    }

    /** The power of ten that learnt weights are multiplied by. */
    private int magnitude(Shape word) {
        double usual = defaultWeight(word);
        double room = Stream.concat(own(word.lemma()), own(ANY))
                .mapToDouble(action -> action.weight > usual ? action.weight - usual : action.weight)
                .filter(weight -> weight > 0)
                .reduce(1, Math::min);
        return (int) Math.floor(Math.log10(room) + 1e-9) - CEILING_DIGITS;
    }

    private double defaultWeight(Shape word) {
        return defaults(word).values().stream().reduce(0.0, Math::max);
    }

    private Map<Shape, Double> defaults(Shape word) {
        return own(word.lemma())
                .filter(action -> action.isDefaultOf(word))
                .collect(Collectors.toMap(Action::translation, Action::weight, Double::sum));
    }

    private Stream<Action> own(@Nullable String lemma) {
        return naming(Objects.requireNonNullElse(lemma, ANY)).filter(Action::isOwn);
    }

    private Stream<Action> matching(String lemma) {
        return naming(lemma)
                .filter(action -> lemma.equals(action.word.lemma())
                        || LetterCase.lower(lemma).equals(action.word.lemma()));
    }

    private Stream<Action> naming(String lemma) {
        return actions.getOrDefault(LetterCase.lower(lemma), List.of()).stream();
    }

    private void add(XmlElement rule, XmlElement match, boolean isOwn) {
        for (XmlElement child : match.children()) {
            boolean standsAlone = child.is("select") && rule.children().equals(List.of(match));
            actions.computeIfAbsent(LetterCase.lower(match.attribute("lemma", ANY)), none -> new ArrayList<>())
                    .add(new Action(rule.at().line(), of(rule), isOwn, standsAlone, shapeOf(match), shapeOf(child)));
        }
    }

    private static Shape shapeOf(XmlElement element) {
        return new Shape(element.attribute("lemma", ANY), element.attribute("tags", ANY));
    }
}
