package org.pairwright.engine.cg;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.pairwright.engine.cg.model.ContextCondition;
import org.pairwright.engine.cg.model.Notation;
import org.pairwright.engine.cg.model.Position;
import org.pairwright.engine.cg.model.Rule;
import org.pairwright.engine.cg.model.RuleType;
import org.pairwright.engine.cg.run.GrammarListener;
import org.pairwright.engine.stream.Origin;
import org.pairwright.engine.stream.Reading;
import org.pairwright.engine.trace.RuleAnswer;

/** Listens to a run, and answers "why did you not fire here?" for one rule. */
final class GrammarInquiry implements GrammarListener {
    private static final int MOST_ANSWERS = 12;

    /** An added word has the number of the rule's target, and a form of its own. */
    private record Place(List<Integer> words, String form) {
        static Place of(Word word) {
            return new Place(word.words(), word.form());
        }
    }

    /** @param earlier the rules that had acted on the word by then */
    private record Try(Miss miss, List<Rule> earlier) {}

    private final LoadedGrammar loaded;
    private final Rule asked;
    private final Predicate<Origin> isAsked;
    private final Map<Place, Word> applied = new LinkedHashMap<>();
    private final Map<Place, Try> tries = new LinkedHashMap<>();
    private final Map<Place, List<Rule>> actedOn = new HashMap<>();

    GrammarInquiry(LoadedGrammar loaded, Rule asked, Predicate<Origin> isAsked) {
        this.loaded = loaded;
        this.asked = asked;
        this.isAsked = isAsked;
    }

    @Override
    public boolean wantsWitnesses() {
        return false;
    }

    @Override
    public boolean asksAbout(Rule rule) {
        return rule.number() == asked.number();
    }

    @Override
    public void fired(Firing firing) {
        Place place = Place.of(firing.before());
        actedOn.computeIfAbsent(place, none -> new ArrayList<>()).add(firing.rule());
        if (asksAbout(firing.rule()) && isAsked.test(firing.before().origin())) {
            applied.put(place, firing.before());
        }
    }

    /** A rule is tried again after a change. Its last try that got as far as the tests says most, or else its first. */
    @Override
    public void missed(Miss miss) {
        Place place = Place.of(miss.word());
        Try known = tries.get(place);
        boolean saysMore = known == null || miss.reason() == Reason.TEST || (isFar(known.miss) && !isFar(miss));
        if (saysMore && isAsked.test(miss.word().origin())) {
            tries.put(place, new Try(miss, List.copyOf(actedOn.getOrDefault(place, List.of()))));
        }
    }

    List<RuleAnswer> answers() {
        tries.keySet().removeAll(applied.keySet());
        boolean isOneWord = tries.size() == 1 && applied.isEmpty();
        List<RuleAnswer> answers = Stream.concat(
                        applied.values().stream()
                                .map(word ->
                                        new RuleAnswer(true, "It was applied to " + quoted(word) + ".", word.origin())),
                        tries.values().stream()
                                .filter(one -> isOneWord || !isFar(one.miss))
                                .sorted(Comparator.comparing(one -> one.miss.reason() != Reason.TEST))
                                .limit(MOST_ANSWERS)
                                .map(one -> new RuleAnswer(
                                        false,
                                        "At " + quoted(one.miss.word()) + ", " + why(one) + ".",
                                        one.miss.word().origin())))
                .sorted(Comparator.comparing(
                        answer -> answer.origin().words().stream().findFirst().orElse(0)))
                .toList();
        return answers.isEmpty() ? List.of(new RuleAnswer(false, whyNowhere(), Origin.NONE)) : answers;
    }

    private static boolean isFar(Miss miss) {
        return miss.reason() == Reason.TARGET || miss.reason() == Reason.WORDFORM;
    }

    private String whyNowhere() {
        if (tries.isEmpty()) {
            return asked.section() == Rule.NULL_SECTION
                    ? "It was not tried here: it is in the NULL-SECTION, or within a WITH that did not apply."
                    : "It was not tried on any word here.";
        }
        return tries.values().stream().allMatch(one -> one.miss.reason() == Reason.WORDFORM)
                ? "No word here has the form " + wordform() + "."
                : "No word here has a reading that fits its target " + loaded.target(asked) + ".";
    }

    private String why(Try one) {
        String target = "its target " + loaded.target(asked);
        String earlier = one.earlier.stream()
                .map(rule -> loaded.ref(rule).readable())
                .distinct()
                .collect(Collectors.joining(" and "));
        String since = earlier.isEmpty() ? "" : ", after " + earlier + " had acted on the word";
        Failure failure = one.miss.failure();
        return switch (one.miss.reason()) {
            case WORDFORM -> "the rule is only for the form " + wordform();
            case TARGET -> "no reading fits " + target;
            case TARGET_GONE -> "no reading fits " + target + " any more" + since;
            case CLOSED_READING -> "the readings that fit " + target + " are mapped or protected" + since;
            case LAST_READING -> "there is only one reading, and so nothing to choose" + since;
            case ALL_READINGS -> "all the readings fit, so there is nothing to choose" + since;
            case OPTION ->
                asked.type() == RuleType.DELIMIT
                        ? "the sentence ends anyway"
                        : "the rule's options, or the word's parent or lack of one, keep it from the word";
            case NOT_TRIED_AGAIN ->
                "the word did not fit when the rule was first tried, and the rule is not tried again" + since;
            case NO_EFFECT -> "the tests held, but there was nothing to change, or no word to attach or move to";
            case TEST -> failure == null ? "a test failed" : why(failure);
        };
    }

    private String why(Failure failure) {
        String test = loaded.text(loaded.asWritten(asked, failure.test()));
        ContextCondition link = failure.link();
        Word word = failure.word();
        String name = word == null ? "" : described(word);
        boolean scans = link.has(Position.SCAN) || link.has(Position.SCAN_ALL);
        String cause = word == null && failure.cause() != Cause.FORBIDDEN_MATCH
                ? "there is no word there"
                : switch (failure.cause()) {
                    case NO_WORD -> "there is no word there";
                    case NO_MATCH -> scans ? "no word fits as far as " + name : name + " does not fit";
                    case NOT_CAREFUL -> "only some readings of " + name + " fit, and C asks for all";
                    case FORBIDDEN_MATCH -> (word == null ? "something" : name) + " fits, and must not";
                    case BARRIER -> "the scan stopped at " + name;
                };
        return "the test " + test + " failed" + (link.equals(failure.test()) ? "" : " in its part " + loaded.text(link))
                + ": " + cause;
    }

    private String wordform() {
        return Notation.of(requireNonNull(asked.wordform()));
    }

    private static String quoted(Word word) {
        return "\"" + word.form() + "\"";
    }

    private static String described(Word word) {
        return word.words().isEmpty()
                ? "the start of the sentence"
                : word.readings().stream()
                        .map(reading -> Reading.parse(reading).readable())
                        .collect(Collectors.joining(", ", quoted(word) + " (", ")"));
    }
}
