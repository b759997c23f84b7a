package org.pairwright.engine.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.stage.StageKind;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.Mismatch;
import org.pairwright.engine.trace.PatternItem;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.TraceEvent;

/** Answers "why did you not fire here?" for one rule, in plain words. */
public final class WhyNot {
    /** A sentence, and the source words that it is about. */
    public record Answer(boolean fired, String text, Origin origin) {}

    private static final int MOST_MISSES = 3;

    private final RuleRef rule;
    private final boolean selects;
    private final List<LexicalUnit> words;
    /** One, unless a macro or a repeat has made several rules of it. */
    private final List<List<PatternItem>> patterns;

    private final IdentityHashMap<Attempt, List<PatternItem>> patternTried = new IdentityHashMap<>();
    private final List<RuleUse> uses = new ArrayList<>();

    private WhyNot(StageRule asked, StageTrace stage) {
        rule = asked.rule();
        selects = stage.kind() == StageKind.SELECTION;
        List<Token> tokens = stage.input().stream().filter(Token::isWord).toList();
        words = tokens.stream()
                .map(word -> LexicalUnit.parse(word.text(), word.origin()))
                .toList();
        List<String> forms = tokens.stream().map(Token::text).toList();
        patterns = asked.stage().rules().stream()
                .filter(other -> other.number() == rule.number())
                .map(other -> asked.stage().pattern(other, forms))
                .toList();
        // An experiment keeps no events for the stage that it edits, so the stage is asked again.
        TokenSink run = asked.stage().start(new TokenList(), event -> {
            if (event instanceof TraceEvent.RuleMatched match) {
                uses.add(RuleUse.of(match, words));
            }
        });
        stage.input().forEach(token -> token.sendTo(run));
        run.end();
    }

    /**
     * Tells of each place where the rule's pattern fits or, if there is none, of the places where it comes nearest.
     *
     * @param here the source words to ask about; none for the whole sentence
     */
    public static List<Answer> ask(StageRule rule, Trace trace, Origin here) {
        return new WhyNot(rule, trace.stages().get(rule.stageIndex()))
                .answers(origin -> here.isNone() ? !trace.isContext(origin) : origin.overlaps(here));
    }

    private List<Answer> answers(Predicate<Origin> isAsked) {
        List<RuleUse> own = uses.stream()
                .filter(use -> use.rule().number() == rule.number())
                .toList();
        List<Attempt> attempts = patterns.stream()
                .flatMap(this::attempts)
                .filter(attempt -> isAsked.test(origin(attempt)))
                .toList();
        List<Answer> answers = Stream.concat(
                        own.stream()
                                .filter(use -> isAsked.test(use.origin()))
                                .map(use -> new Answer(
                                        use.applied(),
                                        "It " + (use.applied() ? "was " : "") + use.outcome() + ".",
                                        use.origin())),
                        attempts.stream()
                                .filter(attempt -> attempt.failure() == null
                                        && own.stream().noneMatch(use -> accountsFor(use, attempt)))
                                .map(this::passedOver)
                                .distinct())
                .sorted(Comparator.comparing(
                        answer -> answer.origin.words().stream().findFirst().orElse(0)))
                .toList();
        return answers.isEmpty() ? misses(attempts) : answers;
    }

    private Stream<Attempt> attempts(List<PatternItem> pattern) {
        List<Attempt> attempts = Attempt.everywhere(pattern, words.size());
        attempts.forEach(attempt -> patternTried.put(attempt, pattern));
        return attempts.stream();
    }

    /** A selection rule counts once for each word that it ends at, however many ways it has to begin. */
    private boolean accountsFor(RuleUse use, Attempt attempt) {
        return use.from() == attempt.from()
                || (selects && use.from() + use.matched().size() == attempt.to());
    }

    private Answer passedOver(Attempt attempt) {
        String fits = "It fits " + RuleUse.quoted(words.subList(attempt.from(), attempt.to())) + ", but ";
        String reason = selects
                ? "there was nothing to choose: it acts on no word here that has several translations"
                : uses.stream()
                        .filter(use -> use.applied()
                                && use.from() <= attempt.from()
                                && attempt.from() < use.from() + use.matched().size())
                        .findFirst()
                        .flatMap(taker -> takenBy(taker, attempt))
                        .orElseGet(() -> notTried(attempt));
        return new Answer(false, fits + reason + ".", origin(attempt));
    }

    private Optional<String> takenBy(RuleUse taker, Attempt attempt) {
        String name = RuleUse.name(taker.rule());
        if (taker.from() < attempt.from()) {
            return Optional.of(name + " began further left, and had already taken " + RuleUse.quoted(taker.matched()));
        }
        int longer = taker.from() + taker.matched().size() - attempt.to();
        if (longer > 0) {
            return Optional.of(name + " matches more words: " + RuleUse.quoted(taker.matched()));
        }
        return longer == 0 && taker.rule().number() < rule.number()
                ? Optional.of(name + " is as long and comes first")
                : Optional.empty();
    }

    private String notTried(Attempt attempt) {
        return uses.stream()
                .filter(use -> use.ran() && !use.applied() && use.from() == attempt.from())
                .findFirst()
                .map(use -> RuleUse.name(use.rule())
                        + " rejected these words, and Apertium then tried no rule with the same pattern")
                .orElse("Apertium did not try it there; the compiled patterns may be older than the rule");
    }

    private List<Answer> misses(List<Attempt> attempts) {
        if (attempts.isEmpty()) {
            return List.of(new Answer(false, noAttempt(), Origin.NONE));
        }
        int best = attempts.stream().mapToInt(Attempt::score).max().orElseThrow();
        return attempts.stream()
                .filter(attempt -> attempt.score() == best)
                .map(attempt ->
                        new Answer(false, miss(attempt, Objects.requireNonNull(attempt.failure())), origin(attempt)))
                .distinct()
                .limit(MOST_MISSES)
                .toList();
    }

    private String noAttempt() {
        if (patterns.stream().anyMatch(pattern -> !pattern.isEmpty())) {
            return "No word here reaches its stage.";
        }
        return rule.at() == null
                ? "It had no say on any word here. It exists only compiled, so its pattern cannot be shown."
                : "It has no pattern or no action, so it never fires.";
    }

    private String miss(Attempt attempt, Attempt.Failure failure) {
        String item = "item " + (failure.item() + 1) + " ("
                + Objects.requireNonNull(patternTried.get(attempt))
                        .get(failure.item())
                        .name() + ")";
        String place = "At " + RuleUse.quoted(words.subList(attempt.from(), attempt.to())) + ", ";
        Mismatch mismatch = failure.mismatch();
        if (mismatch == null) {
            return place + "the text " + (failure.item() == 0 ? "has no word before" : "has no word left") + " for "
                    + item + ".";
        }
        return place + RuleUse.seenByRules(words.get(mismatch.word())).readable() + " does not fit " + item + ": "
                + mismatch.reason() + ".";
    }

    private Origin origin(Attempt attempt) {
        return words.subList(attempt.from(), attempt.to()).stream()
                .map(LexicalUnit::origin)
                .reduce(Origin.NONE, Origin::with);
    }
}
