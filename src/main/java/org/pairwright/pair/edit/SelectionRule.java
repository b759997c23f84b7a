package org.pairwright.pair.edit;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.pairwright.source.TextFile;
import org.pairwright.source.Xml;

/** A lexical-selection rule, to be written. */
public record SelectionRule(String comment, BigDecimal weight, List<Word> words) {
    /** A lemma and a pattern of tags, such as {@code n.*}. What is null is left open. */
    public record Shape(@Nullable String lemma, @Nullable String tags) {
        String attributes() {
            return (lemma == null ? "" : DixMarkup.attribute("lemma", lemma))
                    + (tags == null ? "" : DixMarkup.attribute("tags", tags));
        }
    }

    /** One word that the rule matches; {@code action} is the element inside, or empty for a word of the context. */
    public record Word(Shape shape, String action) {
        public static Word context(Shape shape) {
            return new Word(shape, "");
        }

        public static Word selecting(Shape shape, Shape translation) {
            return new Word(shape, "<select" + translation.attributes() + "/>");
        }

        public static Word removing(Shape shape, Shape translation) {
            return new Word(shape, "<remove" + translation.attributes() + "/>");
        }

        String markup() {
            return "<match" + shape.attributes() + (action.isEmpty() ? "/>" : ">" + action + "</match>");
        }
    }

    public SelectionRule {
        words = List.copyOf(words);
    }

    /** Puts the rule after the file's others. */
    public Change addTo(Path file) {
        List<String> lines = new ArrayList<>();
        lines.add("<rule" + DixMarkup.attribute("c", comment) + DixMarkup.attribute("weight", weight.toPlainString())
                + ">");
        words.forEach(word -> lines.add("\t" + word.markup()));
        lines.add("</rule>");
        return Change.of(file, String.join("\n", lines).replace("\t", "  "), text -> {
            Xml.parse(TextFile.of(file, text));
            return RuleFile.with(text, lines);
        });
    }
}
