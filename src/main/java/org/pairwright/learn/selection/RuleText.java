package org.pairwright.learn.selection;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.pairwright.engine.selection.SelectionOptions;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.edit.RuleFile;
import org.pairwright.pair.edit.SelectionRule;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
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
                 edited, which it knows by the check digits after "#", and keeps all others. -->
            <lrx>
              <rules>
              </rules>
            </lrx>
            """;

    private RuleText() {}

    static SelectionRule written(LearntRule rule, OwnRules own, String comment) {
        return new SelectionRule(
                comment,
                own.scaled(rule.word(), rule.weight()),
                rule.context().selecting(rule.word(), rule.translation()));
    }

    /** The rule that lets learnt rules for this translation outweigh the linguist's default, if there is one. */
    static Optional<SelectionRule> levelling(Headword word, String translation, OwnRules own, String mark) {
        Optional<BigDecimal> weight = own.levelling(word, translation);
        return weight.map(
                level -> new SelectionRule(mark + LEVELLING, level, Context.ANYWHERE.selecting(word, translation)));
    }

    static String adding(String text, List<SelectionRule> rules) {
        return RuleFile.with(
                text, rules.stream().flatMap(rule -> rule.lines().stream()).toList());
    }

    /** For more rules than {@code lrx-comp} should be given with their gaps spelt out. */
    static String addingMany(String text, List<SelectionRule> rules) {
        String defined = text;
        for (int gap : rules.stream()
                .flatMap(rule -> rule.words().stream())
                .mapToInt(SelectionRule.Word::upTo)
                .filter(upTo -> upTo > 0)
                .distinct()
                .sorted()
                .toArray()) {
            defined = RuleFile.withGap(defined, gap);
        }
        return RuleFile.with(
                defined,
                rules.stream().flatMap(rule -> rule.linesNamingGaps().stream()).toList());
    }

    /** A stage of these rules alone, read back from their text so that it is what a file would do. */
    static SelectionStage stage(List<SelectionRule> rules) {
        return stage(Xml.parse(TextFile.of(Path.of("learnt.lrx"), adding("<rules></rules>", rules))));
    }

    static SelectionStage stage(XmlElement root) {
        return new SelectionStage(SelectionRules.compile(root), new SelectionOptions(false));
    }

    static SelectionStage alone(List<LearntRule> rules) {
        return stage(
                rules.stream().map(rule -> written(rule, OwnRules.NONE, "")).toList());
    }
}
