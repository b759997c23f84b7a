package org.pairwright.engine.report;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.TraceEvent;

/**
 * A reading that disambiguation dropped, or a translation that selection dropped.
 *
 * @param form the whole word as the stage would have written it, had it kept this alone
 * @param why a clause that can follow "because"
 */
public record Discarded(Reading reading, String form, String why) {
    /** By the place of their word among the stage's output words. */
    public static Map<Integer, List<Discarded>> in(StageTrace stage) {
        if (!stage.has(StageTrait.DROPS_READINGS)) {
            return Map.of();
        }
        List<Token> input = stage.input().stream().filter(Token::isWord).toList();
        List<Token> output = stage.output().stream().filter(Token::isWord).toList();
        List<Origin> origins = input.stream().map(Token::origin).toList();
        Map<Integer, List<Discarded>> byWord = new HashMap<>();
        for (int i = 0; i < output.size(); i++) {
            int source = input.size() == output.size()
                    ? i
                    : origins.indexOf(output.get(i).origin());
            if (source >= 0) {
                byWord.put(
                        i,
                        between(input.get(source).text(), output.get(i).text(), field -> reason(stage, source, field)));
            }
        }
        return byWord;
    }

    public static Map<String, List<Discarded>> byReason(List<Discarded> all) {
        return all.stream().collect(Collectors.groupingBy(Discarded::why, LinkedHashMap::new, Collectors.toList()));
    }

    private static List<Discarded> between(String before, String after, UnaryOperator<String> reason) {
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
                .map(field -> new Discarded(Reading.parse(field), source + field, reason.apply(field)))
                .toList();
    }

    /** Constraint Grammar adds its own tags, and restores the case of the surface form. */
    private static boolean isSame(Reading kept, Reading offered) {
        return kept.readable().replaceAll("\\.[@#][^. ]*", "").equalsIgnoreCase(offered.readable());
    }

    private static String reason(StageTrace stage, int word, String field) {
        Set<String> rules = new LinkedHashSet<>();
        for (TraceEvent event : stage.events()) {
            if (event instanceof TraceEvent.Dropped dropped
                    && dropped.word() == word
                    && dropped.translation().equals(field)) {
                return dropped.why();
            }
            if (event instanceof TraceEvent.RuleApplied use && use.from() <= word && word < use.to()) {
                rules.add(RuleUse.name(use.rule()));
            }
        }
        if (!rules.isEmpty()) {
            return String.join(" and ", rules) + " acted on the word";
        }
        return stage.has(StageTrait.HAS_RULES) ? "the stage kept another" : "the tagger preferred another reading";
    }
}
