package org.pairwright.pair.explain;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;

/** Picks stages and words out of a trace. */
final class TraceWords {
    private TraceWords() {}

    /** The stage after which each word has the reading that it keeps. */
    static Optional<StageTrace> disambiguation(Trace trace) {
        return trace.lastToChoose(StageRole.DISAMBIGUATION).or(() -> trace.stage(StageRole.ANALYSIS));
    }

    /** The stage after which each word has, first, the translation that it keeps. */
    static Optional<StageTrace> choice(Trace trace) {
        return trace.lastToChoose(StageRole.SELECTION).or(() -> trace.stage(StageRole.BILINGUAL));
    }

    static Stream<Token> inputWords(Optional<StageTrace> stage) {
        return stage.stream().flatMap(found -> found.input().stream()).filter(Token::isWord);
    }

    static Stream<Token> outputWords(Optional<StageTrace> stage) {
        return stage.stream().flatMap(found -> found.output().stream()).filter(Token::isWord);
    }

    static Stream<Token> outputWords(Optional<StageTrace> stage, Origin origin) {
        return outputWords(stage).filter(word -> word.origin().overlaps(origin));
    }

    /** The rules that the stage applied to words of this origin. */
    static Stream<RuleRef> rulesOn(Trace trace, StageTrace stage, Origin origin) {
        return trace.ruleUses(stage).stream()
                .filter(use -> use.applied() && use.origin().overlaps(origin))
                .map(RuleUse::rule);
    }

    /** What stands between the word's slashes, as stream text. */
    static List<String> fields(Token word) {
        return LexicalUnit.fields(word.text());
    }

    /** A lemma without its queue. */
    static String head(String lemma) {
        return lemma.indexOf('#') > 0 ? lemma.substring(0, lemma.indexOf('#')) : lemma;
    }
}
