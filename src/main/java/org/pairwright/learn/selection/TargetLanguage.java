package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.Lexicon;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.Reading;

/**
 * Finds lemmas in target text by reading the mode's generator backwards, so the pair needs no other direction. Where
 * another program generates, words are known by their stems. Threads share it.
 */
final class TargetLanguage {
    private static final int LEAST_STEM = 3;
    private static final int LONGEST_ENDING_LOST = 2;

    /** A reading's first lemma, as it is compared, and its category. */
    record Analysis(String plain, String category) {}

    private final Optional<Lexicon> analyser;
    private final Map<String, List<Analysis>> analyses = new ConcurrentHashMap<>();
    private final Map<String, List<String>> lemmaTokens = new ConcurrentHashMap<>();

    TargetLanguage(Pipeline pipeline) {
        analyser = pipeline.lexicon(StageRole.GENERATION).map(Lexicon::inverse);
    }

    /** Runs of letters and digits, and every other visible character alone. */
    static List<String> tokens(String text) {
        List<String> tokens = new ArrayList<>();
        int start = 0;
        for (int i = 0; i < text.length(); ) {
            int c = text.codePointAt(i);
            int next = i + Character.charCount(c);
            if (!isInWord(c)) {
                if (start < i) {
                    tokens.add(text.substring(start, i));
                }
                if (!Character.isWhitespace(c) && !Character.isSpaceChar(c)) {
                    tokens.add(c == '’' ? "'" : text.substring(i, next));
                }
                start = next;
            }
            i = next;
        }
        if (start < text.length()) {
            tokens.add(text.substring(start));
        }
        return tokens;
    }

    List<Analysis> analyses(String surface) {
        List<Analysis> known = analyses.get(surface);
        return known != null ? known : analyses.computeIfAbsent(surface, this::analyse);
    }

    /** One spelling for all the forms of a word, as far as that can be told without context. */
    String alignedAs(String token) {
        List<Analysis> all = analyses(token);
        return all.isEmpty() ? token.toLowerCase(Locale.ROOT) : all.get(0).plain();
    }

    /** The lemmas that the token may be a form of. */
    List<String> lemmas(String token) {
        List<Analysis> all = analyses(token);
        return all.isEmpty()
                ? List.of(token.toLowerCase(Locale.ROOT))
                : all.stream().map(Analysis::plain).distinct().toList();
    }

    static String firstWord(String lemma) {
        return tokens(plain(lemma)).stream().findFirst().orElse("");
    }

    /** Whether the token at this place is a form of the lemma, or part of one. */
    boolean isAt(String lemma, List<String> sentence, int place) {
        List<String> parts = parts(lemma);
        if (parts.size() == 1) {
            return isForm(parts.get(0), sentence.get(place)) && !isNounAndNotThisVerb(parts.get(0), sentence, place);
        }
        int last = Math.min(place, sentence.size() - parts.size());
        for (int start = Math.max(0, place - parts.size() + 1); start <= last && !parts.isEmpty(); start++) {
            if (spells(parts, sentence.subList(start, start + parts.size()))) {
                return true;
            }
        }
        return false;
    }

    /** In tokens. */
    int length(String lemma) {
        return parts(lemma).size();
    }

    private List<String> parts(String lemma) {
        List<String> known = lemmaTokens.get(lemma);
        return known != null ? known : lemmaTokens.computeIfAbsent(lemma, key -> tokens(plain(key)));
    }

    private boolean spells(List<String> lemma, List<String> tokens) {
        for (int i = 0; i < lemma.size(); i++) {
            if (!isForm(lemma.get(i), tokens.get(i)) && !sharesStem(lemma.get(i), tokens.get(i))) {
                return false;
            }
        }
        return true;
    }

    /** The one ambiguity that a tagger is missed for: after "un" or "de", "acuerdo" is no form of the verb "acordar". */
    private boolean isNounAndNotThisVerb(String lemma, List<String> sentence, int place) {
        String token = sentence.get(place);
        if (place == 0 || lemma.equalsIgnoreCase(token) || !canBe("n", token)) {
            return false;
        }
        String before = sentence.get(place - 1);
        return (canBe("det", before) || canBe("pr", before))
                && !canBe("prn", before)
                && analyses(token).stream()
                        .filter(analysis -> analysis.plain().equals(lemma))
                        .allMatch(analysis -> analysis.category().startsWith("v"));
    }

    private boolean canBe(String category, String token) {
        return analyses(token).stream().anyMatch(analysis -> analysis.category().equals(category));
    }

    private boolean isForm(String lemma, String token) {
        for (Analysis analysis : analyses(token)) {
            if (analysis.plain().equals(lemma)) {
                return true;
            }
        }
        return lemma.equalsIgnoreCase(token) || (analyser.isEmpty() && sharesStem(lemma, token));
    }

    private static boolean sharesStem(String lemma, String token) {
        int stem = Math.max(LEAST_STEM, lemma.length() - LONGEST_ENDING_LOST);
        return lemma.regionMatches(true, 0, token, 0, stem);
    }

    private List<Analysis> analyse(String surface) {
        return analyser.stream()
                .flatMap(lexicon -> Stream.of(surface, "~" + surface)
                        .flatMap(spelling -> lexicon.analyses(Escapes.escape(spelling)).stream()))
                .map(Reading::parse)
                .filter(reading -> !reading.tags().isEmpty())
                .map(reading -> new Analysis(plain(reading.lemma()), reading.category()))
                .distinct()
                .toList();
    }

    /** Without the mark before a multiword's fixed part. */
    private static String plain(String lemma) {
        return Word.lemmaOf(lemma).replace("#", "");
    }

    private static boolean isInWord(int c) {
        int type = Character.getType(c);
        return Character.isLetterOrDigit(c)
                || type == Character.NON_SPACING_MARK
                || type == Character.COMBINING_SPACING_MARK
                || type == Character.OTHER_NUMBER;
    }
}
