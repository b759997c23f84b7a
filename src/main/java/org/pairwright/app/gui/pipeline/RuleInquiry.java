package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ObjectProperty;
import javafx.beans.property.SimpleObjectProperty;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.Job;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageRule;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.source.SourceLocation;

/** The one question about a rule that is open. It is asked again of each new trace, so its answer follows the edits. */
final class RuleInquiry {
    /** The steps of one run of a rule; none if an edit has stopped it from running there. */
    record RuleSteps(RuleUse use, List<RuleStep> steps) {}

    /**
     * Why a rule did not fire.
     *
     * @param rules all those of its stage
     * @param rule null until one is chosen
     * @param about the picked word; empty for the whole sentence
     */
    record WhyNotAnswers(
            int stage, List<RuleRef> rules, @Nullable RuleRef rule, String about, List<RuleAnswer> answers) {}

    private final Session session;
    private final PipelineViewModel model;
    private final Job work;
    final ObjectProperty<@Nullable RuleSteps> steps = new SimpleObjectProperty<>();
    final ObjectProperty<@Nullable WhyNotAnswers> whyNot = new SimpleObjectProperty<>();
    private Consumer<Trace> question = trace -> {};

    RuleInquiry(Session session, PipelineViewModel model) {
        this.session = session;
        this.model = model;
        work = session.newJob();
        session.signals().whyNotAsked().listen(this::askWhyNot);
        session.modeProperty().subscribe((was, now) -> close());
        session.pairProperty().subscribe((was, now) -> close());
        session.sentenceProperty().subscribe((was, now) -> closeSteps());
        model.linesBefore.subscribe((was, now) -> closeSteps());
        model.shown.subscribe((was, now) -> ask());
        model.picked.subscribe((was, now) -> ask());
    }

    void stepThrough(int stage, RuleUse use) {
        close();
        model.pickNothing();
        question = trace -> work.submit(() -> steps(trace, stage, use), steps::set);
        ask();
    }

    /** Rules are numbered from 1; with no such rule, the stage's rules are offered and none is asked. */
    void askWhyNot(int stage, int number) {
        closeSteps();
        question = trace -> {
            Optional<LexicalUnit> word = model.pickedWord().map(PickedWord::word);
            work.submit(() -> answers(trace, stage, number, word), whyNot::set);
        };
        ask();
    }

    void close() {
        work.cancel();
        question = trace -> {};
        steps.set(null);
        whyNot.set(null);
    }

    private void closeSteps() {
        if (steps.get() != null) {
            close();
        }
    }

    private void askWhyNot(SourceLocation at) {
        Trace trace = model.shown.get().trace();
        if (trace == null) {
            session.warn(null, "There is no sentence to ask the rule about.", "Type one first.");
            return;
        }
        StageRule.at(trace, file -> file.normalize().equals(at.file().normalize()), at.line())
                .ifPresentOrElse(
                        rule -> askWhyNot(rule.stageIndex(), rule.rule().number()),
                        () -> session.warn(
                                at,
                                "This mode runs no rule from here.",
                                "Put the caret in a rule of a stage that has a \"why not?\" button."));
    }

    private void ask() {
        model.currentTrace().ifPresent(question);
    }

    private static RuleSteps steps(Trace trace, int stage, RuleUse use) {
        Optional<StageRule> rule = rule(trace, stage, use.rule().number());
        return new RuleSteps(use, rule.map(found -> found.steps(use)).orElse(List.of()));
    }

    private static WhyNotAnswers answers(Trace trace, int stage, int number, Optional<LexicalUnit> word) {
        List<StageRule> rules = StageRule.in(trace, stage);
        Optional<StageRule> asked = rule(trace, stage, number);
        Origin here = word.map(LexicalUnit::origin).orElse(Origin.NONE);
        return new WhyNotAnswers(
                stage,
                rules.stream().map(StageRule::rule).toList(),
                asked.map(StageRule::rule).orElse(null),
                word.map(WordText::headline).orElse(""),
                asked.map(rule -> rule.whyNot(here)).orElse(List.of()));
    }

    private static Optional<StageRule> rule(Trace trace, int stage, int number) {
        return StageRule.in(trace, stage).stream()
                .filter(each -> each.rule().number() == number)
                .findFirst();
    }
}
