package org.pairwright.engine.cg.run;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.model.Tag;
import org.pairwright.engine.cg.model.TagSet;
import org.pairwright.engine.stage.ApertiumRelease;

/** The rules that add, remove, merge and split words, and the one that ends a window. */
final class CohortActions {
    static final int MOST_COHORTS = 2000;

    private static final Pattern TREE_TAG = Pattern.compile("([0-9]{1,4}|[cd])->([0-9]{1,4}|[pm])");

    private final GrammarRunState state;
    private final SetMatcher sets;
    private final LinkActions links;
    private final MoveActions moves;
    private final boolean isOld;

    CohortActions(GrammarRunState state, SetMatcher sets, LinkActions links) {
        this.state = state;
        this.sets = sets;
        this.links = links;
        moves = new MoveActions(state, sets, links);
        isOld = state.plan.release == ApertiumRelease.V3_8;
    }

    /** Gives the position at which the rule goes on, or 0 if that does not change, or -1 if it did nothing. */
    int apply(PreparedRule step, MatchScope scope) {
        Cohort subject = scope.subject();
        if (subject.position == 0 || subject.isRemoved()) {
            return -1;
        }
        boolean done = switch (step.type) {
            case ADDCOHORT_AFTER, ADDCOHORT_BEFORE -> add(step, subject, scope);
            case REMCOHORT -> remove(subject);
            case MERGECOHORTS -> merge(step, subject, scope);
            case SPLITCOHORT -> split(step, subject, scope);
            default -> moves.move(step, scope.target, scope);
        };
        if (!done) {
            return -1;
        }
        if (subject.window.size > MOST_COHORTS) {
            throw state.endless("it makes more than " + MOST_COHORTS + " words");
        }
        state.counts = true;
        state.rearranged();
        // After a move or a removal, CG-3 does not try again what it has tried.
        if (step.type != RuleType.REMCOHORT && !step.type.moves()) {
            state.changes++;
            state.forgetting.reset(state.window);
        }
        if (isOld && step.type == RuleType.REMCOHORT && subject.word.list[0].has("<<<")) {
            return Integer.MAX_VALUE;
        }
        if (step.type == (isOld ? RuleType.SPLITCOHORT : RuleType.MERGECOHORTS)) {
            // It looks for its place by the word that now stands there, and gives up if that does not call for the
            // rule.
            CohortWindow window = subject.window;
            boolean found =
                    subject.position < window.size && state.forgetting.callsFor(window.cohorts[subject.position], step);
            return found ? subject.position + 1 : Integer.MAX_VALUE;
        }
        return step.type.moves()
                ? 0
                : subject.isRemoved() && (isOld || step.type == RuleType.REMCOHORT)
                        ? subject.position
                        : subject.position + 1;
    }

    boolean delimit(Cohort cohort) {
        CohortWindow window = cohort.window;
        CohortWindow rest = state.newWindow();
        window.cut(cohort.position + 1, window.size).forEach(rest::add);
        window.precede(rest);
        cohort.become(state.vocabulary.ended(cohort.word).result());
        return true;
    }

    private boolean add(PreparedRule step, Cohort subject, MatchScope scope) {
        Cohort added = make(sets.tags().symbols(requireNonNull(step.rule.tags()), scope), subject, List.of(subject));
        if (state.plan.grammar.settings().attachesAdded()) {
            LinkActions.attach(added, subject);
        }
        List<Cohort> group = moves.subtree(subject, step.rule.children(), scope);
        group.remove(added);
        boolean before = step.type == RuleType.ADDCOHORT_BEFORE;
        insert(added, group.get(before ? 0 : group.size() - 1), before);
        moveEnd(subject.window, added);
        return true;
    }

    /** A {@code *} in the list stands for the tags of the model's first reading. */
    private Cohort make(List<InternedTag> tags, Cohort model, List<Cohort> sources) {
        if (tags.isEmpty() || !tags.get(0).isWordform) {
            throw state.failure(
                    "does not begin its new word with a word form", "Write it as (\"<form>\" \"lemma\" tags).");
        }
        WordDraft word = new WordDraft(tags.get(0));
        List<InternedTag> rest = new ArrayList<>();
        InternedTag[] inherited = model.word.list[0].tags;
        for (InternedTag tag : tags) {
            if (tag.isWordform) {
                word.wordform = tag;
            } else if (tag.text.equals("*") && inherited.length > 2) {
                Stream.of(inherited)
                        .skip(2)
                        .filter(own -> !InputLinks.isDependency(own))
                        .forEach(rest::add);
            } else {
                rest.add(tag);
            }
        }
        for (List<InternedTag> own : ReadingActions.byBaseform(rest, state)) {
            ReadingDraft reading = word.begin();
            word.addAll(reading, own, false);
            word.readings.add(reading);
        }
        Cohort made = state.newCohort(state.finish(word), model.window);
        for (Cohort source : sources) {
            made.origin = made.origin.with(source.origin);
        }
        if (state.tracer != null) {
            made.inputWords = sources.stream()
                    .flatMap(source -> source.inputWords.stream())
                    .distinct()
                    .sorted()
                    .toList();
            state.tracer.involve(made);
        }
        return made;
    }

    private void insert(Cohort added, Cohort beside, boolean before) {
        beside.window.insert(before ? Math.max(1, beside.position) : beside.position + 1, List.of(added));
        if (!before && !isOld && !beside.isPlain()) {
            // It comes before the blanks of words that were removed there.
            added.rest().gone.addAll(beside.rest().gone);
            beside.rest().gone.clear();
        }
    }

    /** If the cohort is now the last, it takes over the tag {@code <<<}. */
    private void moveEnd(CohortWindow window, Cohort cohort) {
        if (window.last() == cohort) {
            Cohort before = window.cohorts[window.size - 2];
            WordDraft word = new WordDraft(before.word);
            word.readings.forEach(reading -> reading.remove(state.vocabulary.endTag));
            before.become(state.finish(word));
            cohort.become(state.vocabulary.ended(cohort.word).result());
        }
    }

    private boolean remove(Cohort subject) {
        takeOut(subject);
        Cohort last = subject.window.last();
        if (subject.word.list[0].has("<<<")) {
            state.changes++;
            WordState.Change ended = state.vocabulary.ended(last.word);
            state.forgetting.note(last, ended.added(), true);
            last.become(ended.result());
        }
        return true;
    }

    /** Its blank stays where it was, and its children go to its parent. */
    private void takeOut(Cohort cohort) {
        if (cohort.position == 0 || cohort.isRemoved()) {
            return;
        }
        CohortWindow window = cohort.window;
        Cohort.Rest rest = cohort.rest();
        Cohort.Rest before = window.cohorts[cohort.position - 1].rest();

        Cohort parent = rest.parent == null ? state.window.cohorts[0] : rest.parent;
        List.copyOf(rest.children).forEach(child -> LinkActions.attach(child, parent == cohort ? null : parent));
        LinkActions.attach(cohort, null);
        rest.isRemoved = true;
        state.lastChanged = state.lastChanged == cohort ? window.cohorts[cohort.position - 1] : state.lastChanged;

        before.gone.add(cohort);
        // 1.3.9 loses the blanks of the words that were removed after it.
        before.gone.addAll(isOld ? List.of() : rest.gone);
        before.enclosed.addAll(rest.enclosed);
        rest.gone.clear();
        rest.enclosed.clear();
        window.cut(cohort.position, cohort.position + 1);
    }

    private boolean merge(PreparedRule step, Cohort subject, MatchScope scope) {
        Set<Cohort> merged = new TreeSet<>(Cohort::compare);
        merged.add(subject);
        Cohort place = subject;
        for (PreparedTest test : step.destination) {
            scope.mark = subject;
            Cohort found = links.seek(test, subject, scope);
            if (found == null) {
                state.changes++;
                return false;
            }
            place = scope.attached == null ? place : found;
            if (scope.with != null || scope.attached == null) {
                merged.add(scope.with == null ? found : scope.with);
            }
        }
        if (state.hasDependencies) {
            throw state.failure(
                    "would merge words that have dependencies, which Pairwright cannot do",
                    "Merge them in a stage before the dependencies are made.");
        }
        List<Cohort> all = List.copyOf(merged);
        Cohort made = make(sets.tags().symbols(requireNonNull(step.rule.tags()), scope), place, all);
        insert(made, place, false);

        long spaces = isOld ? 0 : spacesIn(step.rule.tags(), scope);
        for (Cohort cohort : all) {
            for (; spaces > 0 && cohort.blank.indexOf(' ') >= 0; spaces--) {
                cohort.blank = cohort.blank.replaceFirst(" ", "");
            }
            if (state.tracer != null && cohort != subject) {
                state.tracer.involve(cohort);
            }
            takeOut(cohort);
        }
        if (state.window.size > 1 && !state.window.last().word.list[0].has("<<<")) {
            moveEnd(state.window, state.window.last());
        }
        return true;
    }

    /** So many spaces go from the merged words' blanks. Those in what fills in {@code "<$1>"v} do not count. */
    private long spacesIn(TagSet recipe, MatchScope scope) {
        return sets.tags().listed(recipe, scope).stream()
                .map(tag -> tag.text().startsWith(Tag.VSTR) ? sets.tags().resolved(tag, scope) : tag)
                .filter(tag -> Tag.isWordform(tag.text()))
                .mapToLong(tag -> tag.text().chars().filter(c -> c == ' ').count())
                .reduce(0, (earlier, later) -> later);
    }

    private static void takeRelations(Cohort heir, Cohort from) {
        heir.rest().relations.addAll(from.rest().relations);
        for (int i = 0; i < heir.window.size; i++) {
            if (!heir.window.cohorts[i].isPlain()) {
                heir.window
                        .cohorts[i]
                        .rest()
                        .relations
                        .replaceAll(old -> old.to() == from ? new Cohort.Relation(old.name(), heir) : old);
            }
        }
    }

    /** The parts form a chain, unless tags such as {@code c->2} and {@code 2->p} say otherwise. */
    private boolean split(PreparedRule step, Cohort subject, MatchScope scope) {
        List<List<InternedTag>> recipes = new ArrayList<>();
        for (InternedTag tag : sets.tags().symbols(requireNonNull(step.rule.tags()), scope)) {
            if (tag.isWordform || recipes.isEmpty()) {
                recipes.add(new ArrayList<>());
            }
            recipes.get(recipes.size() - 1).add(tag);
        }
        List<Cohort> parts = new ArrayList<>();
        int[] parents = IntStream.range(0, recipes.size()).toArray();
        int heir = -1;
        boolean lastIsPlaced = false;
        int relationsHeir = -1;
        for (List<InternedTag> recipe : recipes) {
            for (InternedTag tag : List.copyOf(recipe)) {
                Matcher tree = TREE_TAG.matcher(tag.text);
                if (tree.matches()) {
                    heir = heir < 0 && Character.isLetter(tree.group(1).charAt(0)) ? parts.size() : heir;
                    lastIsPlaced = parts.size() == recipes.size() - 1;
                    parents[parts.size()] =
                            Character.isLetter(tree.group(2).charAt(0)) ? 0 : Integer.parseInt(tree.group(2));
                }
                relationsHeir = tag.text.equals("R:*") ? parts.size() : relationsHeir;
                if (tree.matches() || tag.text.equals("R:*")) {
                    recipe.remove(tag);
                }
            }
            parts.add(make(recipe, subject, List.of(subject)));
        }
        if (parts.isEmpty()) {
            return false;
        }
        for (int i = 0; i < parts.size(); i++) {
            insert(parts.get(i), i == 0 ? subject : parts.get(i - 1), false);
        }
        parts.get(parts.size() - 1).blank = subject.blank;
        subject.blank = "";
        Cohort last = parts.get(parts.size() - 1);
        for (Cohort child : List.copyOf(subject.children())) {
            LinkActions.attach(child, heir >= 0 ? parts.get(heir) : lastIsPlaced ? null : last);
        }
        for (int i = 0; i < parts.size(); i++) {
            LinkActions.attach(
                    parts.get(i),
                    parents[i] == 0 || parents[i] > parts.size() ? subject.parent() : parts.get(parents[i] - 1));
        }
        takeRelations(relationsHeir >= 0 ? parts.get(relationsHeir) : heir >= 0 ? parts.get(heir) : last, subject);
        takeOut(subject);
        return true;
    }
}
