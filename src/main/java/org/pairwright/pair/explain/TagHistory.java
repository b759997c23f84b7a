package org.pairwright.pair.explain;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.pairwright.engine.pipeline.StageTrace;
import org.pairwright.engine.pipeline.Trace;
import org.pairwright.engine.report.RuleOutput;
import org.pairwright.engine.stage.StageRole;
import org.pairwright.engine.stage.StageTrait;
import org.pairwright.engine.stream.LexicalUnit;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.stream.Token;
import org.pairwright.engine.trace.RuleRef;
import org.pairwright.engine.trace.RuleUse;
import org.pairwright.engine.trace.TraceEvent;
import org.pairwright.engine.trace.TreeNode;

/** The tags that a target word had after each stage, from bilingual look-up to the generator. */
final class TagHistory {
    /** A source form and its chosen translation, as stream text, and the fix that chooses another. */
    record Translation(String source, String target, Fix.Choose other) {}

    private final Trace trace;
    private final MarkedWord word;
    private final List<StageTrace> stages;

    TagHistory(Trace trace, MarkedWord word) {
        this.trace = trace;
        this.word = word;
        stages = trace.segments(StageRole.BILINGUAL, StageRole.TRANSFER);
    }

    /** Empty if a rule made the word. */
    Optional<Translation> translation() {
        List<Token> words = TraceWords.outputWords(TraceWords.choice(trace)).toList();
        for (int i = 0; i < words.size(); i++) {
            List<String> fields = TraceWords.fields(words.get(i));
            if (words.get(i).origin().overlaps(word.origin())
                    && fields.size() > 1
                    && isThisWord(Reading.parse(fields.get(1)))) {
                return Optional.of(new Translation(fields.get(0), fields.get(1), Fix.Choose.of(trace, i)));
            }
        }
        return Optional.empty();
    }

    /** The stage from which on the word has had the tag. */
    Optional<StageTrace> writerOf(String tag) {
        return since(tags -> tags.isPresent() && tags.get().contains(tag));
    }

    /** The stage from which on the word has been without the tag. */
    Optional<StageTrace> dropperOf(String tag) {
        return since(tags -> tags.isPresent() && !tags.get().contains(tag));
    }

    /** Words that were split from one share an origin, so the lemma tells whose rule it is, if the stage has it yet. */
    Optional<RuleRef> ruleIn(StageTrace stage) {
        List<LexicalUnit> output = stage.words();
        return IntStream.range(0, output.size())
                .filter(i -> output.get(i)
                        .leaves()
                        .anyMatch(unit -> tagsOf(unit, List.of()).findAny().isPresent()))
                .boxed()
                .findFirst()
                .map(place -> RuleOutput.in(stage).stream()
                        .filter(band -> band.words().contains(place))
                        .map(band -> band.use().rule()))
                .orElseGet(() -> TraceWords.rulesOn(trace, stage, word.origin()))
                .findFirst();
    }

    /** A stage that builds trees, and put the word in none. */
    Optional<StageTrace> parserThatPassedItBy() {
        return stages.stream()
                .filter(stage ->
                        stage.has(StageTrait.BUILDS_TREES) && ruleIn(stage).isEmpty())
                .findFirst();
    }

    /** The shortest rule that matched the word without effect. */
    Optional<RuleUse> lostRule(StageTrace stage) {
        return trace.ruleUses(stage).stream()
                .filter(use -> !use.applied() && use.origin().overlaps(word.origin()))
                .min(Comparator.comparingInt(use -> use.matched().size()));
    }

    /**
     * A tag is handed down through the phrases above the word. The highest of them got it from the rule above it, or
     * else had it in the parse already, from the lowest phrase that had it there.
     */
    Optional<RuleRef> phraseRuleThatGave(String tag, StageTrace stage) {
        for (TraceEvent.Tree tree : stage.events(TraceEvent.Tree.class).toList()) {
            List<TreeNode> path = pathToWord(tree.output());
            int top = path.size() - 1;
            while (top > 0 && path.get(top - 1).features().contains(tag)) {
                top--;
            }
            if (top >= 0) {
                TreeNode highest = path.get(top);
                TreeNode parsed = inParse(highest, tree.roots(), tag);
                return Optional.ofNullable(
                        (parsed != null ? lowestWith(tag, parsed) : path.get(Math.max(0, top - 1))).rule());
            }
        }
        return Optional.empty();
    }

    private List<TreeNode> pathToWord(List<TreeNode> nodes) {
        for (TreeNode node : nodes) {
            List<TreeNode> path = new ArrayList<>(pathToWord(node.children()));
            boolean isWord = node.children().isEmpty()
                    && node.origin().overlaps(word.origin())
                    && isThisWord(Reading.parse(node.label()));
            if (isWord || !path.isEmpty()) {
                path.add(0, node);
                return path;
            }
        }
        return List.of();
    }

    private static @Nullable TreeNode inParse(TreeNode phrase, List<TreeNode> nodes, String tag) {
        for (TreeNode node : nodes) {
            boolean same = node.rule() != null
                    && node.rule().equals(phrase.rule())
                    && node.origin().equals(phrase.origin());
            TreeNode found = same && node.features().contains(tag) ? node : inParse(phrase, node.children(), tag);
            if (found != null) {
                return found;
            }
        }
        return null;
    }

    private static TreeNode lowestWith(String tag, TreeNode phrase) {
        return phrase.children().stream()
                .filter(child -> child.rule() != null && child.features().contains(tag))
                .findFirst()
                .map(child -> lowestWith(tag, child))
                .orElse(phrase);
    }

    Optional<RuleRef> firstTransferRule() {
        return trace.segment(StageRole.TRANSFER).stream()
                .flatMap(stage -> ruleIn(stage).stream())
                .findFirst();
    }

    private Optional<StageTrace> since(Predicate<Optional<List<String>>> holds) {
        int first = stages.size();
        while (first > 0 && holds.test(tagsAfter(stages.get(first - 1)))) {
            first--;
        }
        return first < stages.size() ? Optional.of(stages.get(first)) : Optional.empty();
    }

    /** Until selection is over, the translation that will be chosen stands for the word. */
    private Optional<List<String>> tagsAfter(StageTrace stage) {
        if (stages.indexOf(stage)
                < trace.segments(StageRole.BILINGUAL, StageRole.SELECTION).size()) {
            return translation().map(chosen -> Reading.parse(chosen.target()).tags());
        }
        return stage.words().stream()
                .flatMap(unit -> unit.isChunk()
                        ? unit.inside().stream()
                                .flatMap(inner -> tagsOf(inner, unit.first().tags()))
                        : tagsOf(unit, List.of()))
                .findFirst();
    }

    private Stream<List<String>> tagsOf(LexicalUnit unit, List<String> chunkTags) {
        if (!unit.origin().overlaps(word.origin()) || !isThisWord(unit.first())) {
            return Stream.empty();
        }
        return Stream.of(unit.first().morphemes().stream()
                .flatMap(part -> Stream.concat(Stream.of("+" + TraceWords.head(part.lemma())), part.tags().stream()))
                .map(tag -> resolved(tag, chunkTags))
                .toList());
    }

    /** Inside a chunk, a number stands for the chunk's tag at that place. */
    private static String resolved(String tag, List<String> chunkTags) {
        int place = tag.matches("[1-9]\\d?") ? Integer.parseInt(tag) : 0;
        return place > 0 && place <= chunkTags.size() ? chunkTags.get(place - 1) : tag;
    }

    private boolean isThisWord(Reading reading) {
        return TraceWords.head(reading.lemma())
                .equalsIgnoreCase(TraceWords.head(word.reading().lemma()));
    }
}
