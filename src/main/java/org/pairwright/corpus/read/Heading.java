package org.pairwright.corpus.read;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * What the heading of a corpus column says: {@code es-419}, {@code Source (English)} or {@code targetLang}.
 *
 * @param language the code of the language that it names, or empty
 */
record Heading(Role role, String language) {
    private static final Heading OTHER = new Heading(Role.NONE, "");
    private static final Pattern BETWEEN_WORDS =
            Pattern.compile("[^\\p{L}\\p{M}]+|(?<=\\p{Ll})(?=\\p{Lu})|(?i:(?<=^source|^target))");
    private static final Pattern CODE = Pattern.compile("(?i)[a-z]{2,3}([-_]([a-z]{2}|\\d{2,3}|latn|cyrl|han[st]))*");
    private static final Pattern BRACKETS = Pattern.compile("\\s*\\((.*)\\)$");
    private static final Set<String> SOURCE = Set.of("source", "src", "original", "origen", "origem", "msgid");
    private static final Set<String> TARGET = Set.of(
            "target",
            "tgt",
            "trg",
            "translation",
            "translated",
            "reference",
            "ref",
            "msgstr",
            "destino",
            "traduccion",
            "traduccio",
            "traduction",
            "traducao",
            "cible");
    private static final Set<String> LANGUAGE = Set.of("lang", "language", "locale");
    private static final Set<String> FILLERS =
            Set.of("", "text", "texto", "texte", "string", "sentence", "segment", "term", "phrase", "word", "code");
    /** As headings these mean "identifier" and "number" far more often than Indonesian and Norwegian. */
    private static final Set<String> NOT_LANGUAGES = Set.of("id", "no", "nr");

    enum Role {
        SOURCE,
        TARGET,
        /** The column gives each row's source language. */
        SOURCE_LANGUAGE,
        TARGET_LANGUAGE,
        NONE
    }

    static Heading of(String cell, Sides sides) {
        if (CODE.matcher(cell).matches() && !SOURCE.contains(Table.key(cell)) && isCode(cell, sides)) {
            return new Heading(Role.NONE, cell);
        }
        Heading whole = ofWords(cell, sides);
        // Brackets may hold a region, as in "Spanish (Mexico)".
        return whole.equals(OTHER) ? ofWords(BRACKETS.matcher(cell).replaceFirst(""), sides) : whole;
    }

    private static Heading ofWords(String cell, Sides sides) {
        List<String> words = BETWEEN_WORDS.splitAsStream(cell).map(Table::key).toList();
        Set<String> languages = new HashSet<>();
        for (String word : words) {
            if (Stream.of(SOURCE, TARGET, LANGUAGE, FILLERS).noneMatch(known -> known.contains(word))) {
                languages.add(Languages.language(language(word, sides)));
            }
        }
        if (languages.contains("") || languages.size() > 1) {
            return OTHER;
        }
        boolean namesLanguages = languages.isEmpty() && !Collections.disjoint(words, LANGUAGE);
        String language = languages.stream().findFirst().orElse("");
        if (!Collections.disjoint(words, TARGET)) {
            return new Heading(namesLanguages ? Role.TARGET_LANGUAGE : Role.TARGET, language);
        }
        if (!Collections.disjoint(words, SOURCE)) {
            return new Heading(namesLanguages ? Role.SOURCE_LANGUAGE : Role.SOURCE, language);
        }
        return new Heading(Role.NONE, language);
    }

    private static String language(String word, Sides sides) {
        if (isCode(word, sides)) {
            return word;
        }
        return word.length() > 3 ? Languages.named(word).orElse("") : "";
    }

    private static boolean isCode(String word, Sides sides) {
        return Languages.same(word, sides.sourceLanguage())
                || Languages.same(word, sides.targetLanguage())
                || (Languages.isListed(word) && !NOT_LANGUAGES.contains(word.toLowerCase(Locale.ROOT)));
    }
}
