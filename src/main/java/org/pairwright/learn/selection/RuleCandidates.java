package org.pairwright.learn.selection;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.learn.entries.coding.Entries;
import org.pairwright.learn.heldout.HeldOut;
import org.pairwright.learn.review.Finding;
import org.pairwright.learn.review.LearningRun;
import org.pairwright.learn.review.Proposal;
import org.pairwright.learn.review.Review;
import org.pairwright.learn.selection.Word.Headword;
import org.pairwright.pair.effect.CorpusChoice;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.Progress;
import org.pairwright.source.Quantity;

/**
 * Puts learnt rules to the linguist. Each candidate must make sense alone, so a rule is offered if it overturns the
 * word's default by itself, and a new default comes with the contexts in which today's choice stays.
 */
public final class RuleCandidates {
    public static final String LEARNER = "selection";

    /** So many places of a word show what the pair chooses for it. */
    static final int SAMPLE = 50;

    /** Survives the rounding of weights. */
    private static final double LEAST_LEAD = 0.02;

    /** One example is not worth the linguist's time. */
    private static final double LEAST_SEEN = 2;

    private RuleCandidates() {}

    /** The review shows the effect of accepted rules on its dev set, so they must not be learnt from that. */
    public static HeldOut heldOutBy(Review review, Consumer<Diagnostic> warnings) {
        return new HeldOut(List.of(), review.store().dev().pairs(), warnings);
    }

    /**
     * Replaces the pending candidates of earlier runs, and says what was found. They are measured when looked at. If there
     * is nothing to offer the review stays as it was, and if nothing was learnt either, this throws.
     *
     * @param taughtBy becomes the review's corpus
     */
    public static String propose(
            LearntRules learnt, Review review, Optional<CorpusChoice> taughtBy, Progress progress) {
        String origin = "selection rules (" + learnt.method().label() + ")";
        Map<Headword, List<Example>> examples = Example.byHeadword(learnt.examples());
        List<Finding> rules = new ArrayList<>();
        for (List<LearntRule> own : learnt.byWord()) {
            List<Example> seen = examples.getOrDefault(own.get(0).word(), List.of());
            if (!seen.isEmpty()) {
                rules.addAll(findings(own, today(learnt.mode(), seen), origin));
            }
        }
        List<Finding> missing = learnt.corpus()
                .map(corpus -> new MissingTranslations(learnt.mode(), corpus)
                        .find(new Entries(review.snapshot()), origin, progress))
                .orElse(List.of());
        if (rules.isEmpty() && missing.isEmpty()) {
            learnt.requireRules("Review");
            return "No rule would change a choice, so Review is as it was.";
        }
        return review.store().inTurn(progress, () -> {
            taughtBy.ifPresent(review::chooseCorpus);
            Set<Proposal.Key> keys = new HashSet<>();
            LearningRun run = review.store().run(LEARNER, origin).withDevHeldOut();
            run.save(Stream.concat(rules.stream(), missing.stream())
                    .filter(finding -> keys.add(finding.proposal().key()))
                    .toList());
            run.finish();
            String summary = "Review has " + Quantity.of(rules.size(), "rule") + " that would change a choice, and "
                    + Quantity.of(missing.size(), "translation") + " that the dictionary lacks.";
            review.store().set(LEARNER + ".summary", learnt.summary() + " " + summary);
            return summary;
        });
    }

    /**
     * The widest contexts that overturn the default with no help from others, each with the weight that it takes to do so
     * alone. A word's first rule is its default.
     */
    static List<LearntRule> decisive(List<LearntRule> rules) {
        List<LearntRule> defaults =
                rules.stream().filter(rule -> rule.context().isAnywhere()).toList();
        // A context implies only the defaults, and others that name the same words.
        return rules.stream()
                .filter(rule -> !rule.context().isAnywhere())
                .collect(
                        Collectors.groupingBy(rule -> rule.context().shapes(), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .flatMap(alike -> decisive(defaults, alike).stream())
                .toList();
    }

    private static List<LearntRule> decisive(List<LearntRule> defaults, List<LearntRule> alike) {
        LearntRule usual = defaults.get(0);
        List<LearntRule> rules =
                Stream.concat(defaults.stream(), alike.stream()).toList();
        List<LearntRule> decisive = new ArrayList<>();
        for (LearntRule rule : alike) {
            double lead = score(rules, rule.translation(), rule.context())
                    - score(rules, usual.translation(), rule.context());
            if (lead > 0 && rule.right() >= LEAST_SEEN) {
                decisive.add(rule.withWeight(usual.weight() + LEAST_LEAD + lead));
            }
        }
        return decisive.stream()
                .filter(rule -> decisive.stream().noneMatch(other -> isWider(other, rule)))
                .toList();
    }

    static String today(CutMode mode, List<Example> examples) {
        return Example.commonest(examples.stream()
                .limit(SAMPLE)
                .map(each -> new Example(
                        each.sentence(),
                        each.place(),
                        mode.select(mode.selection(), each.sentence())
                                .get(each.place())
                                .firstChoice(),
                        1))
                .toList());
    }

    static Finding finding(RuleGroup offer, String context, String origin) {
        return Finding.unmeasured(offer.proposal(context, origin), (int)
                Math.round(offer.rules().get(0).right()));
    }

    private static List<Finding> findings(List<LearntRule> rules, String today, String origin) {
        LearntRule usual = rules.get(0);
        List<LearntRule> newDefault = new ArrayList<>(List.of(usual));
        List<Finding> findings = new ArrayList<>();
        for (LearntRule rule : decisive(rules)) {
            if (rule.translation().equals(today)) {
                newDefault.add(rule);
            } else {
                findings.add(finding(
                        RuleGroup.of(List.of(rule), today), rule.context().readable(), origin));
            }
        }
        if (!usual.translation().equals(today)) {
            findings.add(0, finding(RuleGroup.of(newDefault, today), "", origin));
        }
        return findings;
    }

    private static boolean isWider(LearntRule one, LearntRule other) {
        return !one.equals(other)
                && one.translation().equals(other.translation())
                && other.context().implies(one.context());
    }

    private static double score(List<LearntRule> rules, String translation, Context context) {
        return rules.stream()
                .filter(rule -> rule.translation().equals(translation) && context.implies(rule.context()))
                .mapToDouble(LearntRule::weight)
                .sum();
    }
}
