package org.pairwright.engine.anaphora;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.source.XmlElement;

/**
 * What an {@code .arx} file says. Parameters or markables of one name count as one rule, at the first of them.
 *
 * @param parameters in the order in which native tries them on a word
 * @param markables only those with a score, since the others have no effect
 * @param categories those that patterns name, of which an undefined one has no tests
 */
public record AnaphoraRules(
        List<Parameter> parameters,
        List<WordCondition> delimiters,
        List<Markable> markables,
        List<Category> categories) {
    /** A kind of anaphor, and the words that it can refer to. */
    record Parameter(RuleRef ref, String name, List<WordCondition> anaphors, List<WordCondition> antecedents) {}

    record Category(String name, List<WordCondition> tests) {}

    /**
     * Patterns whose words score more, or less, as antecedents.
     *
     * @param score for any anaphor
     * @param scoreByParameter what is added for the anaphors of the named parameters
     */
    record Markable(RuleRef ref, List<Sequence> patterns, int score, Map<String, Integer> scoreByParameter) {
        int scoreFor(Parameter parameter) {
            return score + scoreByParameter.getOrDefault(parameter.name(), 0);
        }
    }

    /** A pattern's items as places among the categories, and the items whose words take the markable's score. */
    record Sequence(List<Integer> categories, List<Integer> scored) {}

    /** Throws an {@link InputException} for what native cannot read. It passes over any other slip, and so do we. */
    public static AnaphoraRules read(XmlElement root) {
        return new ArxReader().read(root);
    }

    /** In the file's order. */
    List<RuleRef> refs() {
        return Stream.concat(
                        parameters.stream().map(Parameter::ref),
                        markables.stream().map(Markable::ref))
                .sorted(Comparator.comparingInt(RuleRef::number))
                .toList();
    }

    /** Equal for rules that do the same, wherever they stand in their files. */
    Object meaning() {
        return List.of(
                parameters.stream()
                        .map(each -> List.of(each.name, each.anaphors, each.antecedents))
                        .toList(),
                delimiters,
                markables.stream()
                        .map(each -> List.of(each.patterns, each.score, each.scoreByParameter))
                        .toList(),
                categories);
    }
}
