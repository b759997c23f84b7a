package org.pairwright.pair.edit;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.selection.MetaMacros;
import org.pairwright.engine.selection.SelectionOptions;
import org.pairwright.engine.selection.SelectionRules;
import org.pairwright.engine.selection.SelectionStage;
import org.pairwright.engine.selection.SelectionType;
import org.pairwright.engine.stage.Stage;
import org.pairwright.pair.recipe.Recipe;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;
import org.pairwright.source.XmlElement;

/** The selection rules that run first in a mode, where the linguist writes them. */
public final class RuleFile {
    private static final String ANY_WORD = "*";
    private static final String RULES = "<rules\\b[^>]*>";

    private final Path path;

    /** By lemma, the weight of each rule that chooses for it. */
    private final Map<String, List<Double>> weights = new HashMap<>();

    RuleFile(TextFile file, Recipe recipe) {
        path = file.path();
        XmlElement root = Xml.parse(file);
        weigh(
                recipe.steps().anyMatch(step -> step.tool() == SelectionType.METALRX) ? MetaMacros.expand(root) : root,
                1);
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
        return rules(choice, mark, ((long) (2 * others) + 1) * precedenceOf(choice));
    }

    /** A stage that makes the choices and no others. */
    static Stage alone(List<Additions.Choice> choices) {
        String xml = choices.stream()
                .flatMap(choice -> rules(choice, "", precedenceOf(choice)).stream())
                .collect(Collectors.joining("", "<rules>", "</rules>"));
        return new SelectionStage(
                SelectionRules.compile(Xml.parse(TextFile.of(Path.of("trial.lrx"), xml))), new SelectionOptions(false));
    }

    /** The text with these lines after its rules. */
    public static String with(String text, List<String> rules) {
        if (rules.isEmpty()) {
            return text;
        }
        XmlText xml = withRulesElement(text);
        xml.append(xml.last(RULES).orElseThrow(), "rules", rules);
        return xml.text();
    }

    /** The text with the sequence that stands for a gap of up to so many words, if it lacks it. */
    public static String withGap(String text, int upTo) {
        XmlText xml = withRulesElement(text);
        String start = "<def-seq" + SelectionRule.Word.gapName(upTo) + ">";
        if (xml.last(Pattern.quote(start)).isEmpty()) {
            if (xml.last("<def-seqs\\b").isEmpty()) {
                xml.last("<lrx\\b[^>]*>")
                        .ifPresent(root -> xml.addAfter(root, List.of("\t<def-seqs>", "\t</def-seqs>")));
            }
            String parent = xml.last("<def-seqs\\b").isPresent() ? "def-seqs" : "rules";
            xml.append(
                    xml.find("<" + parent + "\\b[^>]*>").findFirst().orElseThrow(),
                    parent,
                    List.of(start + SelectionRule.Word.gap(upTo).markup() + "</def-seq>"));
        }
        return xml.text();
    }

    /** The text without the rules whose comments begin with any of these. */
    public static String withoutBeginning(String text, Collection<String> beginnings) {
        List<String> escaped = beginnings.stream().map(Xml::escape).toList();
        XmlText xml = new XmlText(text);
        xml.removeCommented("rule", comment -> escaped.stream().anyMatch(comment::startsWith));
        return xml.text();
    }

    /** A file without rules may be an empty {@code <lrx>}. */
    private static XmlText withRulesElement(String text) {
        XmlText xml = new XmlText(text);
        if (xml.last(RULES).isEmpty()) {
            MatchResult root = xml.find("<(\\w+)[^>]*>").findFirst().orElseThrow();
            xml.append(root, root.group(1), List.of("<rules>", "</rules>"));
        }
        return xml;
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

    /** A rule for "house" matches "House" too, and must yield to one for that spelling. */
    private static int precedenceOf(Additions.Choice choice) {
        return choice.source().equals(choice.source().toLowerCase(Locale.ROOT)) ? 1 : 3;
    }

    /** Those for other capitals than the lemma's are left out. */
    private List<Double> weightsOf(String lemma) {
        return Stream.of(lemma, lemma.toLowerCase(Locale.ROOT))
                .distinct()
                .flatMap(spelling -> weights.getOrDefault(spelling, List.of()).stream())
                .toList();
    }

    private void weigh(XmlElement element, double ruleWeight) {
        double weight = element.is("rule") ? weightOf(element) : ruleWeight;
        if (element.is("match") && !element.children().isEmpty()) {
            weights.computeIfAbsent(element.attribute("lemma", ANY_WORD), lemma -> new ArrayList<>())
                    .add(weight);
        }
        element.children().forEach(child -> weigh(child, weight));
    }

    /** As Apertium takes it: 1 unless a number is given. */
    public static double weightOf(XmlElement rule) {
        try {
            return Double.parseDouble(rule.attribute("weight", "1"));
        } catch (NumberFormatException unweighted) {
            return 1;
        }
    }
}
