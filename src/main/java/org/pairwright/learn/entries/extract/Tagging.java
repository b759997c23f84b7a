package org.pairwright.learn.entries.extract;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.Pipeline;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.Escapes;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Memo;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.learn.entries.coding.Language;

/** How the pair reads source sentences: where its units lie among their words, and what its tagger chooses. */
final class Tagging {
    /** One sentence, by the places of its words. */
    static final class Units {
        private final boolean[] continues;
        private final @Nullable Reading[] chosen;

        private final List<String> unknown = new ArrayList<>();

        private Units(int length) {
            continues = new boolean[length + 1];
            chosen = new Reading[length];
        }

        /** What the analyser does not know, as it cuts it. */
        List<String> unknown() {
            return unknown;
        }

        Stream<Reading> chosen() {
            return Arrays.stream(chosen).filter(Objects::nonNull);
        }

        /** Whether no unit reaches over either edge. The analyser takes the longest match, so no entry could fire. */
        boolean isWhole(int start, int end) {
            return !continues[start] && !continues[end];
        }

        /** The tagger's choice, if these words are one known unit. */
        Optional<Reading> unit(int start, int end) {
            return isWhole(start, end) && IntStream.range(start + 1, end).allMatch(i -> continues[i])
                    ? Optional.ofNullable(chosen[start])
                    : Optional.empty();
        }

        /** That of the unit which has the word; empty if it is unknown, or outside the sentence. */
        String category(int place) {
            return readingAt(place).map(Reading::category).orElse("");
        }

        /** The same, as a selection rule asks for it. */
        String tagPattern(int place) {
            return readingAt(place)
                    .map(reading -> reading.category() + (reading.tags().size() > 1 ? ".*" : ""))
                    .orElse("");
        }

        private Optional<Reading> readingAt(int place) {
            int start = place;
            while (start > 0 && start < chosen.length && continues[start]) {
                start--;
            }
            return Optional.ofNullable(start < 0 || start >= chosen.length ? null : chosen[start]);
        }
    }

    private final Language language;
    private final Pipeline analysis;
    private final Pipeline disambiguation;
    private final Memo<String> surfaces =
            new Memo<>(form -> Escapes.unescape(LexicalUnit.fields(form).get(0)));
    private final Memo<Reading> readings =
            new Memo<>(form -> LexicalUnit.parse(form, Origin.NONE).first());

    Tagging(Pipeline pipeline, Language language) {
        this.language = language;
        analysis = pipeline.segment(StageRole.ANALYSIS);
        disambiguation = pipeline.segment(StageRole.DISAMBIGUATION);
    }

    Units of(String sentence) {
        TokenList analysed = new TokenList();
        analysis.sendLine(sentence, analysed);
        TokenList tagged = new TokenList();
        TokenSink tagger = disambiguation.start(tagged);
        analysed.tokens().forEach(token -> token.sendTo(tagger));
        tagger.end();
        List<String> units = wordsOf(analysed);
        List<String> choices = wordsOf(tagged);
        return placed(sentence, units, choices.size() == units.size() ? choices : units);
    }

    private Units placed(String sentence, List<String> units, List<String> choices) {
        List<Language.Piece> words = language.cut(sentence);
        Units placed = new Units(words.size());
        int end = 0;
        int word = 0;
        for (int i = 0; i < units.size(); i++) {
            String surface = surfaces.get(units.get(i));
            int start = sentence.indexOf(surface, end);
            if (start < 0) {
                continue;
            }
            end = start + surface.length();
            while (word < words.size() && words.get(word).start() < start) {
                word++;
            }
            int first = word;
            for (; word < words.size() && words.get(word).start() < end; word++) {
                placed.continues[word] = words.get(word).start() > start;
            }
            Reading reading = readings.get(choices.get(i));
            if (reading.tags().isEmpty()) {
                placed.unknown.add(surface);
            }
            if (word > first
                    && words.get(first).start() == start
                    && words.get(word - 1).end() == end
                    && !reading.tags().isEmpty()) {
                placed.chosen[first] = reading;
            }
        }
        return placed;
    }

    private static List<String> wordsOf(TokenList list) {
        return list.tokens().stream().filter(Token::isWord).map(Token::text).toList();
    }
}
