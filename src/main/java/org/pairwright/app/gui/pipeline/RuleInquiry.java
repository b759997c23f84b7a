package org.pairwright.app.gui.pipeline;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import javafx.beans.property.ReadOnlyObjectProperty;
import javafx.beans.property.ReadOnlyObjectWrapper;
import org.jspecify.annotations.Nullable;
import org.pairwright.app.gui.session.LatestWork;
import org.pairwright.app.gui.session.Session;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.StageRule;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.trace.RuleAnswer;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleStep;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.source.Diagnostic;
import org.pairwright.source.SourceLocation;

/** The one question about a rule that is open. It is asked again of each new trace, so its answer follows the edits. */
final class RuleInquiry {
    /** The steps of one run of a rule; none if an edit has stopped it from running there. */
    record Walk(RuleUse use, List<RuleStep> steps) {}

    /**
     * Why a rule did not fire.
     *
     * @param rules all those of its stage
     * @param rule null until one is chosen
     * @param about the picked word; empty for the whole sentence
     */
    record Verdict(int stage, List<RuleRef> rules, @Nullable RuleRef rule, String about, List<RuleAnswer> answers) {}

    private final Session session;
    private final PipelineViewModel model;
    private final LatestWork work;
    private final ReadOnlyObjectWrapper<@Nullable Walk> walk = new ReadOnlyObjectWrapper<>();
    private final ReadOnlyObjectWrapper<@Nullable Verdict> verdict = new ReadOnlyObjectWrapper<>();
    private Consumer<Trace> question = trace -> {};

    RuleInquiry(Session session, PipelineViewModel model) {
        this.session = session;
        this.model = model;
        work = new LatestWork(session.threads());
        session.signals().whyNotAsked().listen(this::askWhyNot);
        session.modeProperty().addListener((property, was, now) -> close());
        session.pairProperty().addListener((property, was, now) -> close());
        session.sentenceProperty().addListener((property, was, now) -> closeWalk());
        model.linesBeforeProperty().addListener((property, was, now) -> closeWalk());
        model.shownProperty().addListener((property, was, now) -> ask());
        model.pickedProperty().addListener((property, was, now) -> ask());
    }

    ReadOnlyObjectProperty<@Nullable Walk> walkProperty() {
        return walk.getReadOnlyProperty();
    }

    ReadOnlyObjectProperty<@Nullable Verdict> verdictProperty() {
        return verdict.getReadOnlyProperty();
    }

    void stepThrough(int stage, RuleUse use) {
        close();
        model.pickNothing();
        question = trace -> work.submit(
                () -> new Walk(
                        use,
                        rule(trace, stage, use.rule().number())
                                .map(rule -> rule.steps(use))
                                .orElse(List.of())),
                walk::set,
                session::report);
        ask();
    }

    void chooseRuleOf(int stage) {
        askWhyNot(stage, 0);
    }

    /** Rules are numbered from 1; with no such rule, the stage's rules are offered and none is asked. */
    void askWhyNot(int stage, int number) {
        closeWalk();
        question = trace -> {
            Optional<LexicalUnit> word = model.pickedWord().map(PickedWord::word);
            work.submit(() -> verdict(trace, stage, number, word), verdict::set, session::report);
        };
        ask();
    }

    void close() {
        work.cancel();
        question = trace -> {};
        walk.set(null);
        verdict.set(null);
    }

    private void closeWalk() {
        if (walk.get() != null) {
            close();
        }
    }

    private void askWhyNot(SourceLocation at) {
        Trace trace = model.shownProperty().get().trace();
        if (trace == null) {
            session.report(List.of(
                    Diagnostic.warning(null, "There is no sentence to ask the rule about.", "Type one first.")));
            return;
        }
        StageRule.at(trace, file -> file.normalize().equals(at.file().normalize()), at.line())
                .ifPresentOrElse(
                        rule -> askWhyNot(rule.stageIndex(), rule.rule().number()),
                        () -> session.report(List.of(Diagnostic.warning(
                                at,
                                "This mode runs no rule from here.",
                                "Put the caret in a rule of a stage that has a \"why not?\" button."))));
    }

    private void ask() {
        Optional.ofNullable(model.shownProperty().get().trace()).ifPresent(question);
    }

    private static Verdict verdict(Trace trace, int stage, int number, Optional<LexicalUnit> word) {
        List<StageRule> rules = StageRule.in(trace, stage);
        Optional<StageRule> asked = rule(trace, stage, number);
        Origin here = word.map(LexicalUnit::origin).orElse(Origin.NONE);
        return new Verdict(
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
