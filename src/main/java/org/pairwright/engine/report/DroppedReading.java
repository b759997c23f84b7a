package org.pairwright.engine.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stream.LetterCase;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;

/**
 * A reading that disambiguation dropped, or a translation that selection dropped.
 *
 * @param form the whole word as the stage would have written it, had it kept this alone
 * @param why a clause that can follow "because"
 * @param rules those that dropped it, as far as the stage tells
 */
public record DroppedReading(Reading reading, String form, String why, List<RuleRef> rules) {
    /** By the place of their word among the stage's output words. */
    static Map<Integer, List<DroppedReading>> in(StageTrace stage) {
        if (!stage.has(StageTrait.DROPS_READINGS)) {
            return Map.of();
        }
        List<Token> input = stage.input().stream().filter(Token::isWord).toList();
        List<Token> output = stage.output().stream().filter(Token::isWord).toList();
        List<Origin> origins = input.stream().map(Token::origin).toList();
        Map<Integer, List<DroppedReading>> byWord = new HashMap<>();
        for (int i = 0; i < output.size(); i++) {
            int source = input.size() == output.size()
                    ? i
                    : origins.indexOf(output.get(i).origin());
            if (source >= 0) {
                byWord.put(
                        i,
                        between(
                                stage,
                                source,
                                input.get(source).text(),
                                output.get(i).text()));
            }
        }
        return byWord;
    }

    public static Map<String, List<DroppedReading>> byReason(List<DroppedReading> all) {
        return all.stream()
                .collect(Collectors.groupingBy(DroppedReading::why, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<DroppedReading> between(StageTrace stage, int word, String before, String after) {
        List<String> offered = LexicalUnit.fields(before);
        if (offered.size() <= 2) {
            return List.of();
        }
        List<String> written = LexicalUnit.fields(after);
        String source = written.size() > 1 ? written.get(0) + "/" : "";
        List<Reading> kept = LexicalUnit.parse(after, Origin.NONE).readings();
        return offered.stream()
                .skip(1)
                .distinct()
                .filter(field -> kept.stream().noneMatch(reading -> isSame(reading, Reading.parse(field))))
                .map(field -> explained(stage, word, field, source + field))
                .toList();
    }

    /** A grammar may add tags for function and dependency, and restore the case of the surface form. */
    private static boolean isSame(Reading kept, Reading offered) {
        return kept.readable().replaceAll("\\.[@#][^. ]*", "").equalsIgnoreCase(offered.readable());
    }

    private static DroppedReading explained(StageTrace stage, int word, String field, String form) {
        Reading reading = Reading.parse(field);
        return stage.events(TraceEvent.Dropped.class)
                .filter(told -> told.word() == word && isSame(Reading.parse(told.reading()), reading))
                .min(Comparator.comparing(told -> !told.reading().equals(field)))
                .map(told -> new DroppedReading(reading, form, told.why(), told.rules()))
                .orElseGet(() -> new DroppedReading(reading, form, untold(stage, word), List.of()));
    }

    private static String untold(StageTrace stage, int word) {
        String rules = stage.events(TraceEvent.RuleApplied.class)
                .filter(use -> use.from() <= word && word < use.to())
                .map(use -> use.rule().readable())
                .distinct()
                .collect(Collectors.joining(" and "));
        if (!rules.isEmpty()) {
            return rules + " acted on the word";
        }
        return stage.has(StageTrait.HAS_RULES)
                ? "the stage kept another"
                : "the " + LetterCase.lower(stage.step().description().title()) + " preferred another reading";
    }
}
