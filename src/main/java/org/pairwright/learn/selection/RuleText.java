package org.pairwright.learn.selection;

import java.math.BigDecimal;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.Mark;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.RuleWeights;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.source.SourceLocation;
import org.pairwright.source.XmlElement;

/** Learnt rules as they are written. A rule's comment begins with a mark, by which it is found again. */
final class RuleText {
    static final String LEARNT = "Learnt: ";
    static final String ACCEPTED = "Accepted: ";
    static final String LEVELLING = "brings this translation to just under the weight of your default";

    static final String EMPTY_FILE = """
            <?xml version="1.0" encoding="UTF-8"?>
            <!-- Lexical-selection rules learnt by Pairwright. "12 of 13" says how often the corpus has a rule's
                 translation in its context. The weights of matching rules add up, and are so small that any rule of
                 your own here outweighs them all. Learning again replaces the learnt rules that you have not
                 edited, which it knows by the checksum in brackets, and keeps all others. -->
            <lrx>
              <rules>
              </rules>
            </lrx>
            """;

    /** In a method's scale, where the rules that match at once must add up to less than the ceiling. */
    private static final double HEAVIEST = (Math.pow(10, RuleWeights.CEILING_DIGITS) - 1) / ContextTemplates.MOST;

    private static final double LIGHTEST = 0.01;

    private RuleText() {}

    /** A learnt weight as it is written. */
    static BigDecimal scaled(Headword word, double weight, RuleWeights own) {
        return own.belowOwn(word.shape(), Math.max(LIGHTEST, Math.min(HEAVIEST, weight)));
    }

    /**
     * The places of the rules that were learnt or accepted, and not edited since. The first release wrote no checksums, so
     * only a weight that no method gives shows an edit of its rules. Beside learnt rules that have them, a learnt rule
     * that has none was kept as edited.
     */
    static Set<SourceLocation> unedited(List<XmlElement> rules) {
        boolean wasLearntAgain = rules.stream().anyMatch(RuleText::isLearntWithChecksum);
        return rules.stream()
                .filter(rule ->
                        Stream.of(LEARNT, ACCEPTED).anyMatch(Mark.of(rule).text()::startsWith))
                .filter(rule -> Mark.isUnchanged(rule)
                        || (!Mark.hasChecksum(rule)
                                && !(wasLearntAgain && Mark.of(rule).text().startsWith(LEARNT))
                                && (RuleWeights.of(rule) < 1
                                        || Mark.of(rule).text().endsWith(LEVELLING))))
                .map(XmlElement::at)
                .collect(Collectors.toSet());
    }

    static boolean isLearntWithChecksum(XmlElement rule) {
        return Mark.of(rule).text().startsWith(LEARNT) && Mark.hasChecksum(rule);
    }

    static SelectionRule written(LearntRule rule, RuleWeights own, String comment) {
        return new SelectionRule(
                comment,
                scaled(rule.word(), rule.weight(), own),
                rule.context().selecting(rule.word(), rule.translation()));
    }

    /** The rule that lets learnt rules for this translation outweigh the linguist's default, if there is one. */
    static Optional<SelectionRule> levelling(Headword word, String translation, RuleWeights own, String mark) {
        Optional<BigDecimal> weight = own.levelling(word.shape(), translation);
        return weight.map(
                level -> new SelectionRule(mark + LEVELLING, level, Context.ANYWHERE.selecting(word, translation)));
    }

    static String adding(String text, List<SelectionRule> rules) {
        return RuleFile.with(
                text, rules.stream().flatMap(rule -> rule.lines().stream()).toList());
    }

    /**
     * With their checksums.
     *
     * @param namesGaps for more rules than {@code lrx-comp} should be given with their gaps spelt out
     */
    static String addingSigned(String text, List<SelectionRule> rules, boolean namesGaps) {
        String defined = text;
        for (int gap : rules.stream()
                .flatMap(rule -> rule.words().stream())
                .mapToInt(SelectionRule.Word::upTo)
                .filter(upTo -> upTo > 0 && namesGaps)
                .distinct()
                .sorted()
                .toArray()) {
            defined = RuleFile.withGap(defined, gap);
        }
        return RuleFile.with(
                defined,
                rules.stream()
                        .flatMap(rule -> Mark.signed(
                                        String.join("\n", namesGaps ? rule.linesNamingGaps() : rule.lines()))
                                .lines())
                        .toList());
    }

    /** For comparing methods, which is done under one release so that its figures hold for any pair. */
    static SelectionStage alone(List<LearntRule> rules) {
        return RuleFile.stage(
                rules.stream().map(rule -> written(rule, RuleWeights.NONE, "")).toList(), ApertiumRelease.V3_8);
    }
}
