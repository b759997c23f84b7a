package org.pairwright.engine.capitals;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stream.Blanks;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.whynot.Mismatch;
import org.pairwright.engine.whynot.PatternInquiry;
import org.pairwright.engine.whynot.PatternItem;
import org.pairwright.source.XmlElement;

/** Why a capitalisation rule did not fire. Each item is compiled alone, and tried on the words. */
final class CaseInquiry extends PatternInquiry {
    private final CaseRules rules;
    private final List<GeneratedWord> words = new ArrayList<>();

    CaseInquiry(RuleStage stage, RuleRef rule, List<Token> input, CaseRules rules) {
        super(stage, rule, input);
        this.rules = rules;
        String bound = "";
        for (Token token : input) {
            if (token.isWord()) {
                words.add(GeneratedWord.of(bound, token.text()));
            }
            bound = token.isWord() ? "" : Blanks.lastBound(token.text());
        }
    }

    @Override
    protected List<List<PatternItem>> patterns(RuleRef rule, List<String> forms) {
        return List.of(Stream.ofNullable(rules.all().get(rule.index() - 1).source())
                .flatMap(source -> source.children().stream())
                .<PatternItem>map(Item::new)
                .toList());
    }

    /** A rule counts once for each word that it ends at, however many ways it has to begin. */
    @Override
    protected boolean accountsFor(RuleUse use, int from, int to) {
        return use.from() == from || use.from() + use.matched().size() == to;
    }

    @Override
    protected String whyPassedOver(RuleRef rule, int from, int to, List<RuleUse> uses) {
        return "it selects a case for none of these words";
    }

    private final class Item implements PatternItem {
        private final XmlElement source;
        private final CaseAutomaton automaton;

        Item(XmlElement source) {
            this.source = source;
            automaton = CaseRuleCompiler.alone(source);
        }

        @Override
        public String name() {
            return CaseRuleCompiler.describe(source);
        }

        @Override
        public boolean isFocus() {
            return name().contains("→");
        }

        @Override
        public BitSet after(BitSet starts) {
            BitSet ends = new BitSet();
            Set<Integer> states = new HashSet<>(starts.get(0) ? automaton.afterTextStart() : Set.of());
            for (int place = starts.nextSetBit(0);
                    place >= 0 && (place < starts.length() || !states.isEmpty());
                    place++) {
                if (starts.get(place)) {
                    states.add(automaton.initial());
                }
                ends.set(
                        place,
                        states.stream()
                                .anyMatch(state -> !automaton.endingAt(state).isEmpty()));
                Set<Integer> next = new HashSet<>();
                for (int state : place < words.size() ? states : Set.<Integer>of()) {
                    automaton.moves(state, words.get(place)).forEach(move -> next.add(move.state()));
                }
                states = next;
            }
            return ends;
        }

        @Override
        public Mismatch mismatch(int word) {
            if (!source.is("match")) {
                return new Mismatch(
                        word,
                        0,
                        source.is("begin")
                                ? "only the first word of the whole text can follow <begin/>"
                                : "no way through it fits from here");
            }
            int fitting = 0;
            for (Map.Entry<String, String> condition :
                    CaseRuleCompiler.conditionsOf(source).entrySet()) {
                CaseAutomaton alone = CaseRuleCompiler.alone(XmlElement.of("match", List.of(), source.at())
                        .withAttribute(condition.getKey(), condition.getValue()));
                if (alone.moves(alone.initial(), words.get(word)).isEmpty()) {
                    return new Mismatch(
                            word,
                            fitting,
                            found(words.get(word), condition.getKey()) + ", where " + condition + " is wanted");
                }
                fitting++;
            }
            return new Mismatch(word, 0, "it is not one lemma with its tags, and a surface form");
        }

        private String found(GeneratedWord word, String attribute) {
            return switch (attribute) {
                case "srcsurf" ->
                    "its source was written as " + word.sourceCase().replaceAll("/.*", "");
                case "srclem" ->
                    "its source's lemma is written as " + word.sourceCase().replaceAll(".*/", "");
                case "surface", "trgsurf" -> "it is generated as \"" + word.surface() + "\"";
                default -> "its lexical form is " + word.lexicalForm();
            };
        }
    }
}
