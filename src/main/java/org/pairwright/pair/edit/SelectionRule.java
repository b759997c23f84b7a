package org.pairwright.pair.edit;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.stream.Reading;
import org.pairwright.source.XmlElement;

/** A lexical-selection rule, to be written. */
public record SelectionRule(String comment, BigDecimal weight, List<Word> words) {

    /** A lemma and a pattern of tags, such as {@code n.*}. What is null is left open. */
    public record Shape(@Nullable String lemma, @Nullable String tags) {
        /** Any form of the lemma, or of any word if it is null, in the category that these tags begin with. */
        public static Shape ofCategory(@Nullable String lemma, List<String> tags) {
            return new Shape(lemma, tags.isEmpty() ? "" : tags.get(0) + (tags.size() > 1 ? ".*" : ""));
        }

        /** The translation's lemma, and as many tags as tell it from the others with that lemma. */
        public static Shape telling(Reading translation, List<Reading> others) {
            List<String> tags = translation.tags();
            int needed = others.stream()
                    .filter(other -> other.lemma().equals(translation.lemma()) && !other.equals(translation))
                    .mapToInt(other ->
                            1 + Arrays.mismatch(tags.toArray(), other.tags().toArray()))
                    .reduce(0, Math::max);
            String pattern = String.join(".", tags.subList(0, Math.min(needed, tags.size())))
                    + (needed < tags.size() ? ".*" : "");
            return new Shape(translation.lemma(), needed == 0 ? null : pattern);
        }

        String attributes() {
            return (lemma == null ? "" : DixMarkup.attribute("lemma", lemma))
                    + (tags == null ? "" : DixMarkup.attribute("tags", tags));
        }
    }

    /**
     * One word that the rule matches.
     *
     * @param shapes it has any one of them
     * @param action the element inside, or empty for a word of the context
     * @param upTo if above 0, the word may be absent or occur up to so many times
     */
    public record Word(List<Shape> shapes, String action, int upTo) {
        private Word(Shape shape, String action) {
            this(List.of(shape), action, 0);
        }

        public static Word gap(int upTo) {
            return new Word(List.of(new Shape(null, null)), "", upTo);
        }

        public static Word context(Shape shape) {
            return new Word(shape, "");
        }

        static Word anyOf(List<Shape> shapes) {
            return new Word(shapes, "", 0);
        }

        public static Word selecting(Shape shape, Shape translation) {
            return new Word(shape, "<select" + translation.attributes() + "/>");
        }

        public static Word removing(Shape shape, Shape translation) {
            return new Word(shape, "<remove" + translation.attributes() + "/>");
        }

        static String gapName(int upTo) {
            return DixMarkup.attribute("n", "up-to-" + upTo + "-words");
        }

        String markup() {
            String each = shapes.stream()
                    .map(shape -> "<match" + shape.attributes() + (action.isEmpty() ? "/>" : ">" + action + "</match>"))
                    .collect(Collectors.joining());
            String match = shapes.size() == 1 ? each : "<or>" + each + "</or>";
            return upTo == 0 ? match : "<repeat from=\"0\" upto=\"" + upTo + "\">" + match + "</repeat>";
        }
    }

    public SelectionRule {
        words = List.copyOf(words);
    }

    /** Keeps a word's present translation where no other rule speaks. */
    public static SelectionRule byDefault(String lemma, Shape word, String translation) {
        return new SelectionRule(
                defaultComment(lemma, translation),
                RuleWeights.OF_DEFAULT,
                List.of(Word.selecting(word, new Shape(translation, null))));
    }

    /** Whether it is such a rule, as it was written. The lemmas have no {@code #}. */
    static boolean isDefault(XmlElement rule, String lemma, String translation) {
        return rule.attribute("c", "").replace("#", "").equals(defaultComment(lemma, translation))
                && rule.attribute("weight", "").equals(RuleWeights.OF_DEFAULT.toPlainString())
                && rule.children().size() == 1;
    }

    private static String defaultComment(String lemma, String translation) {
        return lemma + ": " + translation + " by default";
    }

    /** Its XML, with a tab for each level of indentation. */
    public List<String> lines() {
        return lines(Word::markup);
    }

    /**
     * The same, with each gap as the name of a sequence that {@link RuleFile#withGap} defines. {@code lrx-comp} copies all
     * that it has compiled so far at every {@code <repeat>}, so that a thousand of them take it minutes.
     */
    public List<String> linesNamingGaps() {
        return lines(word -> word.upTo == 0 ? word.markup() : "<seq" + Word.gapName(word.upTo) + "/>");
    }

    private List<String> lines(Function<Word, String> markup) {
        List<String> lines = new ArrayList<>();
        lines.add("<rule" + DixMarkup.attribute("c", comment) + DixMarkup.attribute("weight", weight.toPlainString())
                + ">");
        words.forEach(word -> lines.add("\t" + markup.apply(word)));
        lines.add("</rule>");
        return lines;
    }
}
