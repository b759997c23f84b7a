package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.report.DroppedReading;
import org.pairwright.engine.report.TagGlossary;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;

/** How a word is put into a few words. */
final class WordText {
    private WordText() {}

    /** A chip's first line: the surface form, the lemma, or a lemma and its translation. */
    static String headline(LexicalUnit word) {
        Reading source = word.source();
        if (source == null || word.first().mark() == Reading.Mark.UNKNOWN) {
            return lemmas(word.first());
        }
        if (isAnalysis(word)) {
            return source.lemma();
        }
        return lemmas(source).equals(lemmas(word.first()))
                ? lemmas(source)
                : lemmas(source) + " → " + lemmas(word.first());
    }

    /** A chip's second line: the first reading's tags, after its lemma where the headline differs from that. */
    static String detail(LexicalUnit word) {
        Reading first = word.first();
        boolean lemmaShown = !isAnalysis(word) || lemmas(first).equalsIgnoreCase(headline(word));
        return lemmaShown
                ? tags(first)
                : first.morphemes().stream()
                        .map(part -> part.lemma() + " " + String.join(".", part.tags()))
                        .collect(Collectors.joining(" + "));
    }

    /** A dropped reading, by what tells it from the one that was kept. */
    static String instead(Reading dropped, Reading kept) {
        if (tags(dropped).equals(tags(kept))) {
            return lemmas(dropped);
        }
        return lemmas(dropped).equalsIgnoreCase(lemmas(kept)) ? tags(dropped) : lemmas(dropped) + " " + tags(dropped);
    }

    /** What the pointer is told: the readings, what their tags mean, and why others were dropped. */
    static String explanation(LexicalUnit word, List<DroppedReading> dropped, TagGlossary glossary) {
        Stream<String> readings =
                word.isAmbiguous() ? word.readings().stream().map(Reading::readable) : Stream.of(description(word));
        Stream<String> tags = word.readings().stream()
                .flatMap(reading -> glossary.explain(reading).lines());
        Stream<String> reasons = DroppedReading.byReason(dropped).entrySet().stream()
                .map(reason -> reason.getValue().stream()
                        .map(each -> each.reading().readable())
                        .collect(Collectors.joining(", ", "Dropped because " + reason.getKey() + ": ", "")));
        return Stream.of(readings, tags.distinct(), reasons)
                .map(lines -> lines.collect(Collectors.joining("\n")))
                .filter(paragraph -> !paragraph.isEmpty())
                .collect(Collectors.joining("\n\n"));
    }

    /** Gives, say, {@code Noun, Feminine, Plural}. */
    static String meanings(Reading reading, TagGlossary glossary) {
        return reading.tags().stream()
                .flatMap(tag -> glossary.meaning(tag).stream())
                .collect(Collectors.joining(", "));
    }

    static String lemmas(Reading reading) {
        return reading.morphemes().stream()
                .map(part -> part.lemma().isEmpty() ? "∅" : part.lemma())
                .collect(Collectors.joining(" + ", reading.mark().sign(), ""));
    }

    static String tags(Reading reading) {
        return reading.morphemes().stream()
                .map(part -> String.join(".", part.tags()))
                .collect(Collectors.joining(" + "));
    }

    /** What the mark means, short enough for a chip. */
    static String mark(Reading.Mark mark) {
        return switch (mark) {
            case NONE -> "";
            case UNKNOWN -> "unknown";
            case UNTRANSLATED -> "no translation";
            case UNGENERATED -> "not generated";
        };
    }

    /** The whole word, for a tooltip or a screen reader. */
    static String description(LexicalUnit word) {
        Reading.Mark mark = word.first().mark();
        return word.readable() + (mark == Reading.Mark.NONE ? "" : ", " + mark.meaning());
    }

    private static boolean isAnalysis(LexicalUnit word) {
        return word.source() != null && word.source().tags().isEmpty();
    }
}
