package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.selection.MetaMacros;
import org.pairwright.engine.selection.SelectionOptions;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.trace.Stage;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.pair.recipe.Tool;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The selection rules that run first in a mode, where the linguist writes them. */
final class RuleFile {
    private static final String ANY_WORD = "*";

    private final Path path;

    /** By lemma in lower case, the weight of each rule that chooses for it. */
    private final Map<String, List<Double>> weights = new HashMap<>();

    RuleFile(TextFile file, Recipe recipe) {
        path = file.path();
        XmlElement root = Xml.parse(file);
        weigh(recipe.steps().anyMatch(step -> step.tool() == Tool.METALRX) ? MetaMacros.expand(root) : root, 1);
    }

    Path path() {
        return path;
    }

    int rulesFor(String lemma) {
        return weightsOf(lemma).size();
    }

    /** Rules that outweigh all others for the word, even where one of those matches it twice. */
    List<String> rules(Additions.Choice choice, String mark) {
        double others = Stream.concat(weightsOf(choice.source()).stream(), weightsOf(ANY_WORD).stream())
                .mapToDouble(Math::abs)
                .sum();
        return rules(choice, mark, (long) (2 * others) + 1);
    }

    /** A stage that makes the choice and no other. */
    static Stage alone(Additions.Choice choice) {
        String xml = "<rules>" + String.join("", rules(choice, "", 1)) + "</rules>";
        return new SelectionStage(
                SelectionRules.compile(Xml.parse(TextFile.of(Path.of("trial.lrx"), xml))), new SelectionOptions(false));
    }

    static String with(String text, List<String> rules) {
        XmlText xml = new XmlText(text);
        xml.append(xml.last("<rules\\b[^>]*>").orElseThrow(), "rules", rules);
        return xml.text();
    }

    static String without(String text, Set<String> marks) {
        XmlText xml = new XmlText(text);
        xml.remove("rule", DixText.marked(xml, "rule", marks));
        return xml.text();
    }

    private static List<String> rules(Additions.Choice choice, String mark, long weight) {
        return choice.tagPatterns().stream()
                .flatMap(tags -> Stream.of(
                        "<rule" + DixMarkup.attribute("c", mark) + " weight=\"" + weight + "\">",
                        "\t<match" + DixMarkup.attribute("lemma", choice.source()) + DixMarkup.attribute("tags", tags)
                                + "><select" + DixMarkup.attribute("lemma", choice.target()) + "/></match>",
                        "</rule>"))
                .toList();
    }

    private List<Double> weightsOf(String lemma) {
        return weights.getOrDefault(lemma.toLowerCase(Locale.ROOT), List.of());
    }

    private void weigh(XmlElement element, double ruleWeight) {
        double weight = element.is("rule") ? weightOf(element) : ruleWeight;
        if (element.is("match") && !element.children().isEmpty()) {
            weights.computeIfAbsent(
                            element.attribute("lemma", ANY_WORD).toLowerCase(Locale.ROOT), lemma -> new ArrayList<>())
                    .add(weight);
        }
        element.children().forEach(child -> weigh(child, weight));
    }

    private static double weightOf(XmlElement rule) {
        try {
            return Double.parseDouble(rule.attribute("weight", "1"));
        } catch (NumberFormatException unweighted) {
            return 1;
        }
    }
}
