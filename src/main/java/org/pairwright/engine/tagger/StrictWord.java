package org.pairwright.engine.tagger;

import java.util.ArrayList;
import java.util.List;
import org.pairwright.engine.stage.ApertiumRelease;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.source.InputException;

/**
 * A word as the perceptron and unigram taggers read it. They stop at any word that is not well formed, and write the
 * chosen reading with its queue moved before its tags.
 *
 * @param readings none for an unknown word
 */
public record StrictWord(String surface, List<List<Morpheme>> readings) {
    /** The lemma has its escapes and its queue, and the tags have no angle brackets. */
    public record Morpheme(String lemma, List<String> tags) {}

    /** Throws an {@link InputException} where native would stop. */
    public static StrictWord parse(String form, ApertiumRelease release) {
        int slash = Escapes.indexOf(form, '/', 0);
        Parser parser = new Parser(form, release.isAtLeast(ApertiumRelease.V3_9) ? "</" : "</+");
        if (slash <= 0 || slash == form.length() - 1) {
            throw parser.refusal(slash == 0 ? "it has no surface form" : "it has no readings");
        }
        List<List<Morpheme>> readings = new ArrayList<>();
        parser.at = slash;
        while (form.charAt(slash + 1) != '*' && parser.skip('/')) {
            List<Morpheme> reading = new ArrayList<>();
            do {
                reading.add(parser.morpheme());
            } while (parser.skip('+'));
            readings.add(List.copyOf(reading));
        }
        if (!readings.isEmpty() && parser.at < form.length()) {
            throw parser.refusal("a reading goes on after its tags, with neither + nor a queue");
        }
        return new StrictWord(form.substring(0, slash), List.copyOf(readings));
    }

    /** The word as it is written with this reading chosen; for an unknown word, any number will do. */
    public String written(int chosen, TaggerOptions options) {
        String before = options.showSurface() ? surface + "/" : "";
        if (readings.isEmpty()) {
            return before + "*" + surface;
        }
        StringBuilder form = new StringBuilder(options.markAmbiguous() && readings.size() > 1 ? "=" : "");
        form.append(before).append(text(chosen));
        for (int other = 0; options.allReadings() && other < readings.size(); other++) {
            form.append(readings.get(other).equals(readings.get(chosen)) ? "" : "/" + text(other));
        }
        return form.toString();
    }

    /** One reading as stream text. */
    public String text(int reading) {
        StringBuilder text = new StringBuilder();
        for (Morpheme morpheme : readings.get(reading)) {
            text.append(text.isEmpty() ? "" : "+").append(morpheme.lemma);
            for (String tag : morpheme.tags) {
                text.append('<').append(tag).append('>');
            }
        }
        return text.toString();
    }

    private static final class Parser {
        private final String form;
        /** Since 3.9, a lemma may hold a plus. */
        private final String lemmaEnds;

        private int at;

        Parser(String form, String lemmaEnds) {
            this.form = form;
            this.lemmaEnds = lemmaEnds;
        }

        Morpheme morpheme() {
            String lemma = upTo(lemmaEnds);
            List<String> tags = new ArrayList<>();
            while (skip('<')) {
                tags.add(upTo(">"));
                if (!skip('>') || tags.get(tags.size() - 1).isEmpty()) {
                    throw refusal("a tag is empty or left open");
                }
            }
            if (lemma.isEmpty() || tags.isEmpty()) {
                throw refusal(
                        form.startsWith("+", at)
                                ? "a lemma has a +, which only Apertium 3.9 takes"
                                : lemma.isEmpty() ? "a reading has no lemma" : "a reading has no tags");
            }
            return new Morpheme(form.startsWith("#", at) ? lemma + upTo("</+") : lemma, List.copyOf(tags));
        }

        boolean skip(char wanted) {
            boolean found = at < form.length() && form.charAt(at) == wanted;
            at += found ? 1 : 0;
            return found;
        }

        InputException refusal(String why) {
            return new InputException(
                    "The tagger stops at ^" + form + "$, as Apertium's does: " + why + ".",
                    "Mend the dictionary entry or the rule that gives this word.");
        }

        private String upTo(String ends) {
            int start = at;
            while (at < form.length() && ends.indexOf(form.charAt(at)) < 0) {
                at = Math.min(form.length(), at + (form.charAt(at) == '\\' ? 2 : 1));
            }
            return form.substring(start, at);
        }
    }
}
