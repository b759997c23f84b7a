package org.pairwright.engine.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;

/**
 * Neighbouring words of a stage's output, with the rules that made them; most words stand alone, with none.
 *
 * @param first the place of its first word in that output
 */
public record WordGroup(int first, List<LexicalUnit> words, List<RuleUse> rules) {
    public WordGroup {
        words = List.copyOf(words);
        rules = List.copyOf(rules);
    }

    /** The source words behind its words, and behind those that its rules matched. */
    Origin origin() {
        return Stream.concat(
                        words.stream().map(LexicalUnit::origin), rules.stream().map(RuleUse::origin))
                .reduce(Origin.NONE, Origin::with);
    }

    /** A group's words all have the same rules, so where rules overlap, each is named under every part of its words. */
    static List<WordGroup> of(StageTrace stage) {
        // Where rules nest, the words name the outermost, which comes last, and the tree shows the others.
        boolean nests = stage.has(StageTrait.BUILDS_TREES);
        List<LexicalUnit> words = stage.words();
        Map<Integer, List<RuleUse>> rulesOfWord = new HashMap<>();
        Map<Integer, List<RuleUse>> wroteNothing = new HashMap<>();
        for (RuleOutput band : RuleOutput.in(stage)) {
            for (int word : band.words()) {
                List<RuleUse> rules = rulesOfWord.computeIfAbsent(word, none -> new ArrayList<>());
                if (nests) {
                    rules.clear();
                }
                rules.add(band.use());
            }
            if (band.words().isEmpty() && !nests) {
                wroteNothing
                        .computeIfAbsent(band.place(), none -> new ArrayList<>())
                        .add(band.use());
            }
        }
        List<WordGroup> groups = new ArrayList<>();
        for (int at = 0, end; at <= words.size(); at = end) {
            for (RuleUse rule : wroteNothing.getOrDefault(at, List.of())) {
                groups.add(new WordGroup(at, List.of(), List.of(rule)));
            }
            List<RuleUse> rules = rulesOfWord.getOrDefault(at, List.of());
            end = at + 1;
            while (rules.equals(rulesOfWord.get(end)) && !wroteNothing.containsKey(end)) {
                end++;
            }
            if (at < words.size()) {
                Set<RuleRef> named = new HashSet<>();
                groups.add(new WordGroup(
                        at,
                        words.subList(at, end),
                        rules.stream().filter(use -> named.add(use.rule())).toList()));
            }
        }
        return groups;
    }
}
