package org.pairwright.app.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.pairwright.learn.registry.CandidateKinds;
import org.pairwright.learn.review.Accuracy;
import org.pairwright.learn.review.Candidate;
import org.pairwright.learn.review.CandidateList;
import org.pairwright.learn.review.Decision;
import org.pairwright.learn.review.DecisionPlan;
import org.pairwright.learn.review.Review;
import org.pairwright.source.InputException;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The commands that decide about candidates. */
abstract class EntriesDecideCommand implements Callable<Integer> {
    private final Console console;
    private final Decision decision;

    @Mixin
    private ReviewOptions options = new ReviewOptions();

    @Mixin
    private SharedOption shared = new SharedOption();

    @Mixin
    private ListOptions lists = new ListOptions();

    @Parameters(
            index = "1..*",
            paramLabel = "ID|WORD",
            split = ",",
            hideParamSyntax = true,
            description = "Candidates by id, by source word, or as SOURCE=TARGET.")
    private List<String> names = new ArrayList<>();

    @Option(names = "--all", description = "All that are pending; for take-back, all that are accepted.")
    private boolean all;

    @Option(names = "--recommended", description = "Of those, the ones that are recommended.")
    private boolean recommended;

    @Option(
            names = "--note",
            paramLabel = "TEXT",
            description = "A note for your colleagues. An empty one removes yours.")
    private Optional<String> note = Optional.empty();

    EntriesDecideCommand(Console console, Decision decision) {
        this.console = console;
        this.decision = decision;
    }

    @Override
    public Integer call() {
        Usage.require(!names.isEmpty() || all || recommended, "Name candidates, or give --recommended or --all.");
        return options.run(console, List.of(), review -> {
            shared.applyTo(review.snapshot().pair());
            review.importOffered();
            if (recommended
                    && review.corpus().isEmpty()
                    && review.candidates().stream()
                            .allMatch(each -> each.effect().isEmpty())) {
                throw new InputException("Nothing is recommended without a corpus.", "Name one with --corpus.");
            }
            if ((recommended || (all && decision == Decision.ACCEPTED))
                    && review.corpus().isPresent()) {
                String state = review.state();
                Measuring.score(
                        review,
                        review.candidates().stream()
                                .filter(each -> each.decision() == Decision.PENDING
                                        && lists.chosen().contains(CandidateList.of(each)))
                                .filter(each -> !recommended || each.needsRecommending(state))
                                .toList(),
                        Accuracy.ESTIMATE,
                        console);
            }
            Map<Long, Decision> wanted = Review.all(chosen(review.candidates()), decision);
            Map<Long, String> notes = new HashMap<>();
            note.ifPresent(text -> wanted.keySet().forEach(id -> notes.put(id, text)));
            return report(writing(review).decide(wanted, notes, review.reviewer()), console);
        });
    }

    /** Tells what was done, and gives the exit status. */
    static int report(DecisionPlan plan, Console console) {
        plan.decided()
                .forEach(candidate -> console.out()
                        .println(plan.decisionOn(candidate).pastTense() + " " + candidate.id() + ": "
                                + candidate.proposal().readable()));
        plan.remarks().forEach(console.out()::println);
        plan.kept().forEach(console.out()::println);
        plan.refusals().forEach(console::warn);
        if (plan.decided().isEmpty() && plan.remarks().isEmpty()) {
            console.out().println("Nothing changed.");
        }
        return plan.refusals().isEmpty() ? 0 : 1;
    }

    /** The review that carries the decision out. */
    Review writing(Review review) {
        return review;
    }

    private List<Candidate> chosen(List<Candidate> candidates) {
        Decision open = decision == Decision.PENDING ? Decision.ACCEPTED : Decision.PENDING;
        // Taking everything back leaves no fragment behind.
        List<CandidateList> wanted =
                open == Decision.ACCEPTED && !lists.isGiven() ? CandidateKinds.LISTS : lists.chosen();
        return Stream.concat(
                        CandidateNames.named(names, candidates).stream()
                                .filter(candidate -> !lists.isGiven() || wanted.contains(CandidateList.of(candidate))),
                        candidates.stream()
                                .filter(candidate -> wanted.contains(CandidateList.of(candidate)))
                                .filter(candidate -> candidate.decision() == open
                                        && (recommended ? candidate.isRecommended() : all)))
                .toList();
    }

    @Command(name = "accept", description = "Writes entries and rules into the pair.")
    static final class Accept extends EntriesDecideCommand {
        @Option(names = "--both-directions", description = "Let the entries serve the other direction too.")
        private boolean bothWays;

        Accept(Console console) {
            super(console, Decision.ACCEPTED);
        }

        @Override
        Review writing(Review review) {
            return bothWays ? review.bothWays() : review;
        }
    }

    @Command(name = "reject", description = "Rejects candidates, and takes them out of the pair if they were accepted.")
    static final class Reject extends EntriesDecideCommand {
        Reject(Console console) {
            super(console, Decision.REJECTED);
        }
    }

    @Command(
            name = "unsure",
            description =
                    "Marks candidates as needing another opinion, and takes them out of the pair if they were accepted.")
    static final class Unsure extends EntriesDecideCommand {
        Unsure(Console console) {
            super(console, Decision.UNSURE);
        }
    }

    @Command(name = "take-back", aliases = "undo", description = "Undoes a decision.")
    static final class TakeBack extends EntriesDecideCommand {
        TakeBack(Console console) {
            super(console, Decision.PENDING);
        }
    }
}
