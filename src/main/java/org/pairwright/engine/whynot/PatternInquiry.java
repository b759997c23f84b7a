package org.pairwright.engine.whynot;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.pairwright.engine.stage.RuleStage;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.stream.TokenList;
import org.pairwright.engine.stream.TokenSink;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;

/** Answers "why did you not fire here?" for one rule, in plain words. */
public abstract class PatternInquiry {

    private static final int MOST_MISSES = 3;

    private final RuleRef rule;

    private final List<LexicalUnit> words;
    private final RuleStage stage;
    private final List<Token> input;
    private final IdentityHashMap<PatternAttempt, List<PatternItem>> patternTried = new IdentityHashMap<>();
    private final List<RuleUse> uses = new ArrayList<>();

    protected PatternInquiry(RuleStage stage, RuleRef rule, List<Token> input) {
        this.stage = stage;
        this.rule = rule;
        this.input = input;
        words = input.stream()
                .filter(Token::isWord)
                .map(word -> LexicalUnit.parse(word.text(), word.origin()))
                .toList();
        // An experiment keeps no events for the stage that it edits, so the stage is asked again.
        TokenSink run = stage.start(new TokenList(), event -> {
            if (event instanceof TraceEvent.RuleMatched match) {
                uses.add(RuleUse.of(match, words));
            }
        });
        input.forEach(token -> token.sendTo(run));
        run.end();
    }

    /** The rule's patterns, ready to be tried on these words. One is empty if it exists only compiled. */
    protected abstract List<List<PatternItem>> patterns(RuleRef rule, List<String> words);

    /** A clause that says why nothing came of a pattern that fits these words, given all the matches of the run. */
    protected abstract String whyPassedOver(RuleRef rule, int from, int to, List<RuleUse> uses);

    /** Whether a match of the rule is the one that a fit of its pattern on these words stands for. */
    protected boolean accountsFor(RuleUse use, int from, int to) {
        return use.from() == from;
    }

    /** Tells of each place where the rule's pattern fits or, if there is none, of the places where it comes nearest. */
    public final List<RuleAnswer> answers(Predicate<Origin> isAsked) {
        List<String> forms =
                input.stream().filter(Token::isWord).map(Token::text).toList();
        // One, unless a macro or a repeat has made several rules of it.
        List<List<PatternItem>> patterns = stage.rules().stream()
                .filter(other -> other.number() == rule.number())
                .flatMap(other -> patterns(other, forms).stream())
                .toList();
        List<RuleUse> own = uses.stream()
                .filter(use -> use.rule().number() == rule.number())
                .toList();
        List<PatternAttempt> attempts = patterns.stream()
                .flatMap(this::attempts)
                .filter(attempt -> isAsked.test(origin(attempt)))
                .toList();
        List<RuleAnswer> answers = Stream.concat(
                        own.stream()
                                .filter(use -> isAsked.test(use.origin()))
                                .map(use -> new RuleAnswer(
                                        use.applied(),
                                        "It " + (use.applied() ? "was " : "") + use.outcome() + ".",
                                        use.origin())),
                        attempts.stream()
                                .filter(attempt -> attempt.failure() == null
                                        && own.stream()
                                                .noneMatch(use -> accountsFor(use, attempt.from(), attempt.to())))
                                .map(this::passedOver)
                                .distinct())
                .sorted(Comparator.comparing(
                        answer -> answer.origin().words().stream().findFirst().orElse(0)))
                .toList();
        return answers.isEmpty() ? misses(attempts, patterns) : answers;
    }

    private Stream<PatternAttempt> attempts(List<PatternItem> pattern) {
        List<PatternAttempt> attempts = PatternAttempt.everywhere(pattern, words.size());
        attempts.forEach(attempt -> patternTried.put(attempt, pattern));
        return attempts.stream();
    }

    private RuleAnswer passedOver(PatternAttempt attempt) {
        return new RuleAnswer(
                false,
                "It fits " + RuleUse.quoted(words.subList(attempt.from(), attempt.to())) + ", but "
                        + whyPassedOver(rule, attempt.from(), attempt.to(), uses) + ".",
                origin(attempt));
    }

    private List<RuleAnswer> misses(List<PatternAttempt> attempts, List<List<PatternItem>> patterns) {
        if (attempts.isEmpty()) {
            return List.of(new RuleAnswer(false, noAttempt(patterns), Origin.NONE));
        }
        int best = attempts.stream().mapToInt(PatternAttempt::score).max().orElseThrow();
        return attempts.stream()
                .filter(attempt -> attempt.score() == best)
                .map(attempt -> new RuleAnswer(
                        false, miss(attempt, Objects.requireNonNull(attempt.failure())), origin(attempt)))
                .distinct()
                .limit(MOST_MISSES)
                .toList();
    }

    private String noAttempt(List<List<PatternItem>> patterns) {
        if (patterns.stream().anyMatch(pattern -> !pattern.isEmpty())) {
            return "No word here reaches its stage.";
        }
        return rule.at() == null
                ? "It had no say on any word here. It exists only compiled, so its pattern cannot be shown."
                : "It has no pattern or no action, so it never fires.";
    }

    private String miss(PatternAttempt attempt, PatternAttempt.Failure failure) {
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
        return place + words.get(mismatch.word()).head().readable() + " does not fit " + item + ": " + mismatch.reason()
                + ".";
    }

    private Origin origin(PatternAttempt attempt) {
        return words.subList(attempt.from(), attempt.to()).stream()
                .map(LexicalUnit::origin)
                .reduce(Origin.NONE, Origin::with);
    }
}
