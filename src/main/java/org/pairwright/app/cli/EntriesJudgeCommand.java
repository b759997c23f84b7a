package org.pairwright.app.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Blinding;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.Judgement;
import org.pairwright.learn.review.Judgement.Cause;
import org.pairwright.learn.review.Judgement.Outcome;
import org.pairwright.learn.review.JudgementCounts;
import org.pairwright.learn.review.Judgements;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.review.RunningEffect;
import org.pairwright.learn.table.Column;
import org.pairwright.pair.effect.SentenceChange;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
        name = "judge",
        description =
                "Lists the changed sentences that await a judgement, or records judgements; then prints the totals.")
final class EntriesJudgeCommand implements Callable<Integer> {
    /** {@code A} and {@code B} name the better translation of a blind listing. */
    enum Answer {
        BETTER,
        WORSE,
        EQUAL,
        A,
        B,
        NONE
    }

    private final Console console;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Parameters(
            index = "1",
            arity = "0..1",
            paramLabel = "ID|WORD",
            description = "The candidate. Default: all that are accepted, together.")
    private Optional<String> name = Optional.empty();

    @Option(
            names = "--as",
            paramLabel = "N=ANSWER",
            split = ",",
            description =
                    "Judge sentence N better, worse or equal; after --blind, A or B for the better one; none withdraws.")
    private Map<Integer, Answer> answers = new LinkedHashMap<>();

    @Option(
            names = "--cause",
            paramLabel = "CAUSE",
            description =
                    "What is wrong with the poorer one: category, syntax, entry, context, interaction, untranslated or other.")
    private Optional<Cause> cause = Optional.empty();

    @Option(
            names = "--blind",
            description = "Shuffle the sentences, and hide the scores and which translation is which.")
    private boolean blind;

    EntriesJudgeCommand(Console console) {
        this.console = console;
    }

    @Override
    public Integer call() {
        Usage.require(cause.isEmpty() || !answers.isEmpty(), "--cause goes with --as.");
        return options.run(console, List.of(), review -> {
            review.importOffered();
            if (name.isEmpty()) {
                RunningEffect effect = Measuring.runningEffect(review, console);
                judge(review, RunningEffect.SUBJECT, effect.changes(), effect.readable());
                return 0;
            }
            long id = CandidateNames.one(name.get(), review.candidates()).id();
            // An answer is about the sentences as they were listed.
            if (answers.isEmpty()
                    || review.store().candidates(List.of(id)).get(0).effect().isEmpty()) {
                Measuring.score(review, review.store().candidates(List.of(id)), Accuracy.AS_WRITTEN, console);
            }
            Candidate candidate = review.store().candidates(List.of(id)).get(0);
            judge(
                    review,
                    Judgements.subjectOf(candidate.proposal()),
                    review.changes(candidate),
                    candidate.proposal().readable()
                            + candidate
                                    .effect()
                                    .map(effect -> ": BLEU " + Column.bleu(effect))
                                    .orElse(""));
            return 0;
        });
    }

    private void judge(Review review, String subject, List<SentenceChange> changes, String score) {
        Judgements judgements = review.judgements();
        Map<SentenceChange, Answer> given = new LinkedHashMap<>();
        answers.forEach((number, answer) -> given.put(numbered(number, changes), answer));
        given.forEach((change, answer) -> judgements.put(
                subject,
                change,
                outcome(change, answer)
                        .map(outcome -> new Judgement(outcome, outcome == Outcome.EQUAL ? Optional.empty() : cause))));
        Map<SentenceChange, Judgement> judged = judgements.find(changes);
        CandidateReport report = new CandidateReport(review, console.out());
        if (answers.isEmpty()) {
            List<SentenceChange> waiting = changes.stream()
                    .filter(change -> !judged.containsKey(change))
                    .toList();
            if (blind) {
                report.blindSentences(waiting);
            } else {
                report.sentences(waiting);
            }
            console.out().println();
        }
        console.out()
                .println("Awaiting a judgement: " + (changes.size() - judged.size()) + " of " + changes.size() + ".");
        if (!blind) {
            console.out().println(score);
            report.tally(new JudgementCounts(List.copyOf(judged.values())));
        }
    }

    private static Optional<Outcome> outcome(SentenceChange change, Answer answer) {
        return switch (answer) {
            case A, B -> Optional.of(Blinding.outcome(change, answer == Answer.A));
            case NONE -> Optional.empty();
            default -> Optional.of(Outcome.valueOf(answer.name()));
        };
    }

    private static SentenceChange numbered(int number, List<SentenceChange> changes) {
        return changes.stream()
                .filter(change -> change.number() == number)
                .findFirst()
                .orElseThrow(() -> new InputException(
                        "Sentence " + number + " is not among those that change.", "List them without --as."));
    }
}
