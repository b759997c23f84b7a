package org.pairwright.pair.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.pairwright.pair.edit.SelectionRule.Shape;

/**
 * All that one entry adds to a pair.
 *
 * @param mark a line that says where it came from, which is written on every part and finds them again; empty for a
 *     linguist's own entry
 * @param analysed the source word, if the analyser lacks it
 * @param analysable the forms that the running analyser gains. Where it is trimmed, they are those that the
 *     translations let through, of a new word or of one that trimming has hidden
 * @param choice present when the new translation has rivals that it is to replace
 * @param generated the target word, if the generator lacks it
 */
public record Additions(
        String mark,
        Optional<NewWord> analysed,
        List<WordForm> analysable,
        List<Translation> translations,
        Optional<Choice> choice,
        Optional<NewWord> generated,
        Scope scope) {
    /** What the marks of accepted entries begin with. */
    public static final String MARK = "Pairwright ";

    /** A bilingual entry; both sides are stream text. */
    public record Translation(String source, String target) {}

    /** A variant of a language, as the bilingual dictionary marks it: {@code v="br"}, say. */
    public record Variant(String attribute, String name) {}

    /**
     * Which other modes the entries serve.
     *
     * @param isBothWays whether the two words serve the other direction too
     * @param back the bilingual entries for that direction, with this mode's source word as their source all the same
     * @param variant the only one that the translations are for
     */
    public record Scope(boolean isBothWays, List<Translation> back, Optional<Variant> variant) {
        public static final Scope ONE_WAY = new Scope(false, List.of(), Optional.empty());
    }

    /**
     * That a word takes one translation, always or in a context. Where the mode has no selection rules to write in, the word's other
     * bilingual entries are switched off in this direction instead.
     *
     * @param tagPatterns as in a selection rule, such as {@code n.*}
     * @param isNew whether the word lacks the translation, which must then be ruled out outside the context
     */
    public record Choice(
            String source,
            String category,
            List<String> tagPatterns,
            String target,
            WordContext context,
            boolean isNew) {
        public Choice {
            tagPatterns = List.copyOf(tagPatterns);
        }

        List<SelectionRule> rules(String comment, RuleWeights others) {
            BigDecimal weight = others.aboveAll(source);
            Shape translation = new Shape(target, null);
            List<SelectionRule> rules = new ArrayList<>();
            for (String tags : tagPatterns) {
                Shape word = new Shape(source, tags);
                rules.add(new SelectionRule(
                        comment,
                        context.isAnywhere() ? weight : weight.add(weight),
                        context.around(SelectionRule.Word.selecting(word, translation))));
                if (isNew && !context.isAnywhere()) {
                    rules.add(new SelectionRule(
                            comment, weight, List.of(SelectionRule.Word.removing(word, translation))));
                }
            }
            return rules;
        }
    }

    public Additions {
        analysable = List.copyOf(analysable);
        translations = List.copyOf(translations);
    }

    public Additions with(Scope other) {
        return new Additions(mark, analysed, analysable, translations, choice, generated, other);
    }

    public boolean isEmpty() {
        return analysed.isEmpty() && translations.isEmpty() && choice.isEmpty() && generated.isEmpty();
    }
}
