package org.pairwright.learn.selection;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.source.XmlElement;

/**
 * The linguist's rules in a file that learnt rules are to share, and the weights that keep the learnt ones below them.
 *
 * <p>Apertium knows no priorities, only sums of weights. So a word's learnt weights are scaled until all of them together
 * are lighter than the lightest of the linguist's rules for it, or than one of weight 1 that is yet to be written.
 */
final class OwnRules {
    static final OwnRules NONE = new OwnRules();

    private static final String ANY_WORD = "*";
    /** In a method's scale, where the rules that match at once add up to less than the ceiling. */
    private static final int CEILING_DIGITS = 3;

    private static final double HEAVIEST = (Math.pow(10, CEILING_DIGITS) - 1) / Clues.MOST;
    private static final double LIGHTEST = 0.01;

    /**
     * One {@code select} or {@code remove}.
     *
     * @param standsAlone whether its rule selects, and asks for no other word
     * @param tags asked of the word
     * @param translationTags asked of the translation; weights add up only where these are spelt alike
     */
    private record Deed(
            int line, double weight, boolean standsAlone, String tags, String translation, String translationTags) {
        boolean isDefaultOf(Headword word) {
            return standsAlone && weight > 0 && (tags.equals("*") || tags.equals(word.tags()));
        }
    }

    private final Map<String, List<Deed>> byLemma = new HashMap<>();

    private OwnRules() {}

    /** Rules whose comments begin with one of the marks are not the linguist's. */
    static OwnRules of(XmlElement root, Collection<String> marks) {
        OwnRules own = new OwnRules();
        rules(root)
                .filter(rule -> marks.stream().noneMatch(rule.attribute("c", "")::startsWith))
                .forEach(rule -> own.add(rule, rule));
        return own;
    }

    static Stream<XmlElement> rules(XmlElement element) {
        return element.is("rule")
                ? Stream.of(element)
                : element.children().stream().flatMap(OwnRules::rules);
    }

    /** Whether any rule may act on the word. */
    boolean touch(Headword word) {
        return deeds(word).findAny().isPresent();
    }

    /** The lines of the rules that name the word: its defaults, or else the others. */
    List<Integer> lines(Headword word, boolean defaults) {
        return byLemma.getOrDefault(word.lemma(), List.of()).stream()
                .filter(deed -> deed.isDefaultOf(word) == defaults)
                .map(Deed::line)
                .distinct()
                .toList();
    }

    /** A learnt weight as it is written. */
    BigDecimal scaled(Headword word, double weight) {
        return BigDecimal.valueOf(Math.max(LIGHTEST, Math.min(HEAVIEST, weight)))
                .setScale(2, RoundingMode.HALF_EVEN)
                .scaleByPowerOfTen(magnitude(word))
                .stripTrailingZeros();
    }

    /**
     * The weight that brings a translation to just under the linguist's default for the word, so that any learnt rule
     * tips the balance, while a heavier rule of the linguist's still wins. Empty if none is needed.
     */
    Optional<BigDecimal> levelling(Headword word, String translation) {
        BigDecimal shortfall = BigDecimal.valueOf(defaultWeight(word))
                .subtract(BigDecimal.valueOf(defaults(word).getOrDefault(List.of(translation, "*"), 0.0)))
                .subtract(BigDecimal.ONE.scaleByPowerOfTen(magnitude(word) - 3));
        return Optional.of(shortfall.stripTrailingZeros()).filter(weight -> weight.signum() > 0);
    }

    /** The power of ten that a method's weights are multiplied by. */
    private int magnitude(Headword word) {
        double usual = defaultWeight(word);
        double room = deeds(word)
                .mapToDouble(deed -> deed.weight > usual ? deed.weight - usual : deed.weight)
                .filter(weight -> weight > 0)
                .reduce(1, Math::min);
        return (int) Math.floor(Math.log10(room) + 1e-9) - CEILING_DIGITS;
    }

    private double defaultWeight(Headword word) {
        return defaults(word).values().stream().reduce(0.0, Math::max);
    }

    private Map<List<String>, Double> defaults(Headword word) {
        return byLemma.getOrDefault(word.lemma(), List.of()).stream()
                .filter(deed -> deed.isDefaultOf(word))
                .collect(Collectors.toMap(
                        deed -> List.of(deed.translation, deed.translationTags), Deed::weight, Double::sum));
    }

    private Stream<Deed> deeds(Headword word) {
        return Stream.of(word.lemma(), ANY_WORD).flatMap(lemma -> byLemma.getOrDefault(lemma, List.of()).stream());
    }

    private void add(XmlElement rule, XmlElement element) {
        for (XmlElement child : element.children()) {
            if (Set.of("select", "remove").contains(child.name())) {
                boolean standsAlone = child.is("select") && rule.children().equals(List.of(element));
                byLemma.computeIfAbsent(Word.lemmaOf(element.attribute("lemma", ANY_WORD)), none -> new ArrayList<>())
                        .add(new Deed(
                                rule.at().line(),
                                RuleFile.weightOf(rule),
                                standsAlone,
                                element.attribute("tags", "*"),
                                child.attribute("lemma", ANY_WORD),
                                child.attribute("tags", "*")));
            }
            add(rule, child);
        }
    }
}
