package org.pairwright.engine.stream;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * A lexical form as a linguist reads it, without escapes. {@code de<pr>+el<det><def>} has two morphemes, and the
 * queue of {@code take<vblex># place} stays with its lemma.
 */
public record Reading(Mark mark, List<Morpheme> morphemes) {
    /** A lemma and its tags, which have no angle brackets here. */
    public record Morpheme(String lemma, List<String> tags) {
        public Morpheme {
            tags = List.copyOf(tags);
        }
    }

    /** What a stage puts before a word that it could not handle. */
    public enum Mark {
        NONE("", ""),
        UNKNOWN("*", "not in the source dictionary"),
        UNTRANSLATED("@", "not in the bilingual dictionary"),
        UNGENERATED("#", "not in the target dictionary");

        private final String sign;
        private final String meaning;

        Mark(String sign, String meaning) {
            this.sign = sign;
            this.meaning = meaning;
        }

        public String sign() {
            return sign;
        }

        public String meaning() {
            return meaning;
        }
    }

    public Reading {
        morphemes = List.copyOf(morphemes);
    }

    public static Reading parse(String form) {
        Mark mark = markOf(form);
        List<Morpheme> morphemes = new ArrayList<>();
        StringBuilder lemma = new StringBuilder();
        List<String> tags = new ArrayList<>();
        int i = mark.sign().length();
        boolean closes = true;
        while (i < form.length()) {
            char c = form.charAt(i++);
            int close = c == '<' && closes ? Escapes.indexOf(form, '>', i) : -1;
            closes &= c != '<' || close >= 0;
            if (close >= 0) {
                tags.add(Escapes.unescape(form.substring(i, close)));
                i = close + 1;
            } else if (c == '+' && !tags.isEmpty()) {
                morphemes.add(new Morpheme(lemma.toString(), tags));
                lemma.setLength(0);
                tags.clear();
            } else {
                lemma.append(c == '\\' && i < form.length() ? form.charAt(i++) : c);
            }
        }
        morphemes.add(new Morpheme(lemma.toString(), tags));
        return new Reading(mark, morphemes);
    }

    /** The first morpheme's lemma. */
    public String lemma() {
        return morphemes.get(0).lemma();
    }

    /** The first morpheme's tags. */
    public List<String> tags() {
        return morphemes.get(0).tags();
    }

    /** The first tag; empty if there is none. */
    public String category() {
        return tags().isEmpty() ? "" : tags().get(0);
    }

    /** Gives, say, {@code de.pr + el.det.def}. */
    public String readable() {
        return morphemes.stream()
                .map(part -> part.tags().isEmpty() ? part.lemma() : part.lemma() + "." + String.join(".", part.tags()))
                .collect(Collectors.joining(" + ", mark.sign(), ""));
    }

    private static Mark markOf(String form) {
        // A sign with nothing but tags after it is a lemma itself.
        boolean hasLemma = form.length() > 1 && form.charAt(1) != '<';
        return Stream.of(Mark.UNKNOWN, Mark.UNTRANSLATED, Mark.UNGENERATED)
                .filter(mark -> hasLemma && form.startsWith(mark.sign()))
                .findFirst()
                .orElse(Mark.NONE);
    }
}
